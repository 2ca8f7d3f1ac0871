import { readdirSync } from 'node:fs';
import path from 'node:path';
import { channelStatusOf, UnitStatus } from '../../../model/channel/status';
import { AbstractTape } from '../../../suite/sequences/abstract-tape';
import { Code, MARK } from '../../../suite/sequences/sequence';
import type { Ccw, Medium, Outcome, Target } from '../../../targets/target';
import { presents, type Wrapper } from '../wrapper';

/** To add some, write a file NAME.bugs.ts here that exports `BUGS: Bug[]`. Any wrapper will do; `hooking` may help. */
export interface Bug {
  readonly name: string;
  /** 3410, 3420, stc3800 or 3480. */
  readonly device: string;
  readonly wrapper: Wrapper;
}

export async function allBugs(): Promise<Bug[]> {
  const files = readdirSync(__dirname).filter((name) => name.endsWith('.bugs.ts'));
  const modules = await Promise.all(files.sort().map((name) => import(path.join(__dirname, name))));
  return modules.flatMap(({ BUGS }) => BUGS);
}

/** What a unit has been through since its mount. */
export interface Unit {
  readonly medium: Medium;
  /** Where the model's tape really is, with each block as its bytes. */
  readonly tape: AbstractTape<Uint8Array>;
  /** The host's earlier commands. */
  readonly history: number[];
  /** The unit as it was when this tape was mounted. */
  readonly former?: Unit;
}

/** One command of a channel program, which the model has not seen yet. */
export interface Call extends Unit {
  readonly code: number;
  /** Several, if it chains data. */
  readonly ccws: readonly Ccw[];
  readonly count: number;
  readonly chained: boolean;
  readonly other?: Unit;
  /** For the bug's own use, until the next power-on. */
  readonly memory: Record<string, unknown>;
  /** Whether the latest commands were these. */
  follows(...codes: number[]): boolean;
  /** Has the model perform the command, or other CCWs in its place. */
  run(ccws?: readonly Ccw[]): Promise<Outcome>;
  /** A command behind the host's back, perhaps on the other unit. */
  issue(code: number, options?: { data?: Uint8Array; other?: boolean }): Promise<Outcome>;
}

/** If it returns no outcome, the model performs the command, unless the hook has had it do so. */
export type Hook = (call: Call) => unknown;

const CODES: readonly number[] = Object.values(Code);
/** Data Security Erase, and a 3480's Mode Set that sets something, work only in their chain, which the hooks take apart. */
const isPlain = ({ command, count, data }: Ccw) =>
  CODES.includes(command) &&
  count > 0 &&
  command !== Code.dataSecurityErase &&
  !(command === Code.modeSet3480 && data?.[0]);
const REFUSAL = UnitStatus.unitCheck | UnitStatus.busy;
const BREAKS_A_CHAIN = REFUSAL | UnitStatus.unitException;

/** Gives the hook each command of each program of data and motion commands, as an emulator's device code gets them. */
export const hooking =
  (hook: Hook): Wrapper =>
  (inner) => {
    let [units, memory] = [new Map<number, Unit>(), {}];
    const perform = async (unit: number, program: readonly Ccw[]) => {
      const outcome = await inner.start({ path: 'A', unit, program });
      if (units.has(unit)) follow(units.get(unit).tape, program, outcome);
      return outcome;
    };

    async function command(unit: number, ccws: Ccw[], chained: boolean): Promise<Outcome> {
      const own = units.get(unit);
      let outcome: Outcome;
      const returned = (await hook({
        ...own,
        code: ccws[0].command,
        ccws,
        count: ccws.reduce((sum, { count }) => sum + count, 0),
        chained,
        other: units.get(1 - unit),
        memory,
        follows: (...codes) => own.history.slice(-codes.length).join() === codes.join(),
        run: async (program = ccws) => (outcome = await perform(unit, program)),
        issue: (code, { data = new Uint8Array(1), other } = {}) =>
          perform(other ? 1 - unit : unit, [{ command: code, data, count: data.length, suppressLength: true }]),
      })) as Outcome | undefined;
      own.history.push(ccws[0].command);
      return returned?.csws ? returned : (outcome ?? perform(unit, ccws));
    }

    return {
      configure: (configuration) => (([units, memory] = [new Map(), {}]), inner.configure(configuration)),
      mount({ unit, medium }) {
        const tape = new AbstractTape(medium.records.map((record) => ('data' in record ? record.data : MARK)));
        const former = units.has(unit) ? { ...units.get(unit), former: undefined } : undefined;
        units.set(unit, { medium, tape, history: [], former });
        return inner.mount({ unit, medium });
      },
      async start(request) {
        const { unit, program, until, path: channel } = request;
        const plain = program.every(isPlain);
        if (program.some(({ command }) => command === Code.dataSecurityErase)) units.get(unit)?.tape.write();
        if (!plain || until || channel !== 'A' || !units.has(unit)) return inner.start(request);
        return chain(program, (ccws, chained) => command(unit, ccws, chained));
      },
    } satisfies Partial<Target>;
  };

/** Does the channel's command chaining. */
async function chain(program: readonly Ccw[], command: (ccws: Ccw[], chained: boolean) => Promise<Outcome>) {
  const storage = program.map(({ data, count }) => ({ data: data ? Uint8Array.from(data) : new Uint8Array(count) }));
  for (let first = 0, last = 0; ; first = ++last) {
    while (program[last].chainData && last < program.length - 1) last++;
    const ccws = program.slice(first, last + 1).map((ccw) => ({ ...ccw, chainCommand: false }));
    const outcome = await command(ccws, first > 0);
    storage.splice(first, ccws.length, ...ccws.map((_, index) => outcome.storage[index] ?? storage[first + index]));
    const broken = presents(outcome, BREAKS_A_CHAIN) || channelStatusOf(outcome.csws) || outcome.conditionCode > 1;
    if (!broken && program[last].chainCommand && last < program.length - 1) continue;
    // A first command that chains has started the program, unless the device refused it outright.
    const started =
      program[last].chainCommand && !(outcome.csws[0]?.unitStatus & REFUSAL) && outcome.conditionCode === 1;
    if (first === 0 && !started) return { ...outcome, storage };
    const csws = outcome.csws.map((csw, index) =>
      index > 0 ? csw : { residual: 0, ...csw, ccw: first + (csw.ccw ?? 0) },
    );
    return { conditionCode: 0 as const, csws, storage };
  }
}

function follow(tape: Unit['tape'], program: readonly Ccw[], outcome: Outcome) {
  const [{ command, data }] = program;
  const backward = [Code.readBackward, Code.backspaceBlock, Code.backspaceFile].some((code) => code === command);
  if (presents(outcome, UnitStatus.unitCheck)) return backward ? tape.rewind() : undefined;
  if (command === Code.write) tape.write(Buffer.concat(program.map((ccw) => ccw.data ?? new Uint8Array(ccw.count))));
  if (command === Code.writeTapeMark) tape.write(MARK);
  if (command === Code.eraseGap) tape.write();
  if (command === Code.rewind) tape.rewind();
  if (command === Code.read || command === Code.forwardSpaceBlock) tape.moveTo(tape.head + 1);
  if (command === Code.readBackward || command === Code.backspaceBlock) tape.moveTo(tape.head - 1);
  if (command === Code.forwardSpaceFile || command === Code.backspaceFile)
    tape.moveTo(tape.beyondMark(backward ? -1 : 1) ?? tape.head);
  if (command === Code.locateBlock && data?.length >= 4) tape.moveTo(Buffer.from(data).readUInt32BE() & 0xfffff);
}
