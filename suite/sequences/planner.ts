import { BEYOND_THE_MARKER_INCHES } from '../../model/media/medium';
import { AbstractTape } from './abstract-tape';
import { type Block, BlockNames } from './blocks';
import { COMMANDS, presents, type Ruling } from './commands';
import { LARGEST_COUNT, type Rulebook, type Rules } from './rules';
import {
  Code,
  type Command,
  isMount,
  MARK,
  MODE_SETS,
  type Mount,
  type Move,
  type Sequence,
  WRITE_TYPE,
} from './sequence';
import { type CommandStep, endsNormally, isMountStep, type Step } from './step';
import { sum } from './transfers';

/** May leave a command out, or excuse some of its checks. */
export type Screen = (step: CommandStep, earlier: readonly Step[]) => CommandStep | undefined;

export interface Drive {
  readonly mount: Mount;
  readonly tape: AbstractTape<Block>;
  unloaded: boolean;
  /** Data Security Erase has taken the tape far beyond its records, and only Rewind is sure to bring it back. */
  erasedToEnd: boolean;
  erasures: number;
}

/** More than any of the devices takes at 1600 bpi, the least density that one starts in. */
const ROOM = { bytesPerInch: 1600, gapInches: 0.7, erasureInches: 5, spareInches: 30 };

/** So that a channel program fits the storage of a small guest. */
const CHAIN = { mostCcws: 32, mostBytes: 0x10000 };

/** Follows a sequence on abstract tapes, and says what each move must bring. No answer of a device has a part in it. */
export class Planner {
  readonly steps: Step[] = [];
  readonly drives = new Map<number, Drive>();
  private readonly names = new BlockNames();

  constructor(
    readonly rulebook: Rulebook,
    private readonly screen: Screen = (step) => step,
  ) {}

  /** The moves that were taken, as a sequence. */
  get sequence(): Sequence {
    return this.steps.map(({ move }) => move);
  }

  /** Whether the move can be judged here. If not, it is left out. */
  add(move: Move): boolean {
    if (this.mixesDensities(move)) return false;
    const step = isMount(move) ? this.mount(move) : this.command(move);
    if (step) this.steps.push(step);
    return step !== undefined;
  }

  /** Short tapes are taken to hold as much as one another, so a sequence has either those or mode sets. */
  private mixesDensities(move: Move): boolean {
    const rival = isModeSet(move) ? isShortMount : isShortMount(move) && isModeSet;
    return rival && this.sequence.some(rival);
  }

  private mount(move: Mount): Step {
    const records = (move.short ? [] : move.records).map((shape) =>
      shape === MARK ? MARK : { ...shape, data: this.names.fill(shape).flat() },
    );
    this.drives.set(move.unit, {
      mount: move,
      tape: new AbstractTape<Block>([...records]),
      unloaded: false,
      erasedToEnd: false,
      erasures: 0,
    });
    return { move, records };
  }

  private command(move: Command): Step | undefined {
    const drive = this.drives.get(move.unit);
    const ruling = drive && this.rule(move, drive);
    if (!drive || !ruling) return undefined;
    const before = this.steps.at(-1);
    const mayChain = before && !isMountStep(before) && before.move.unit === move.unit && this.mayChainFrom(before);
    const chained = Boolean(move.chained && mayChain) && move.code !== Code.rewindUnload && this.chainHasRoom(ruling);
    if (move.code === Code.dataSecurityErase && !(chained && isEraseGap(before))) return undefined;
    const step = this.screen(
      {
        ...ruling,
        move: { ...move, chained },
        traits: [...ruling.traits, ...(chained ? ['chained'] : [])],
      },
      this.steps,
    );
    if (!step) return undefined;
    ruling.move?.();
    if (move.code === Code.rewindUnload) drive.unloaded = true;
    if (move.code === Code.eraseGap) drive.erasures++;
    drive.erasedToEnd = move.code === Code.dataSecurityErase;
    return step;
  }

  private mayChainFrom(step: CommandStep): boolean {
    return endsNormally(step) && !step.excused?.includes('status');
  }

  private chainHasRoom(next: Ruling): boolean {
    const first = this.steps.findLastIndex((step) => isMountStep(step) || !step.move.chained);
    const areas = [...this.steps.slice(first), next].flatMap((step) => ('areas' in step ? step.areas : []));
    return areas.length <= CHAIN.mostCcws && sum(areas.map(({ count }) => count)) <= CHAIN.mostBytes;
  }

  private rule(move: Command, drive: Drive): (Ruling & Pick<CommandStep, 'nearMarker'>) | undefined {
    const { rules } = this.rulebook;
    const { tape, mount, unloaded, erasedToEnd } = drive;
    const writes = WRITE_TYPE.includes(move.code);
    if (unloaded && !writes && move.code !== Code.read) return undefined;
    if (erasedToEnd && move.code !== Code.rewind) return undefined;
    const ruling = COMMANDS[move.code](move, { tape, rules, names: this.names });
    if (!ruling) return undefined;
    // Whether a channel takes so long a block is another matter than whether the unit refuses it.
    if ((unloaded || mount.writeProtected) && (move.block?.lengthBytes ?? 0) > LARGEST_COUNT) return undefined;
    if (unloaded) return refusal(ruling, rules.rewindUnload, 'unloaded');
    if (writes && mount.writeProtected) return refusal(ruling, rules.fileProtection, 'protected');
    if (mount.writeProtected) {
      const requirement = move.code === Code.synchronize ? rules.synchronizeProtected : ruling.requirement;
      return { ...ruling, requirement, traits: [...ruling.traits, 'protected'] };
    }
    if (!writes) return ruling;
    if (!mount.short) return afterLongBlock(ruling, tape, rules);
    if (!this.hasRoom(drive, move)) return undefined;
    const open = [...(ruling.open ?? []), 'unit exception' as const];
    return { ...ruling, open, nearMarker: tape.head, traits: [...ruling.traits, 'short tape'] };
  }

  /** Keeps clear of the physical end, where a reel runs off its hub. */
  private hasRoom({ tape, erasures }: Drive, { block }: Command): boolean {
    const inches = [...tape.records.slice(0, tape.head), block ?? MARK].map((record) =>
      record === MARK ? ROOM.erasureInches : record.lengthBytes / ROOM.bytesPerInch + ROOM.gapInches,
    );
    const needed = sum(inches) + erasures * ROOM.erasureInches + ROOM.spareInches;
    return needed < this.rulebook.shortTapeInches + BEYOND_THE_MARKER_INCHES;
  }
}

function isEraseGap(step: Step | undefined): boolean {
  return step !== undefined && !isMountStep(step) && step.move.code === Code.eraseGap;
}

function isModeSet(move: Move): boolean {
  return !isMount(move) && MODE_SETS.includes(move.code);
}

function isShortMount(move: Move): boolean {
  return isMount(move) && Boolean(move.short);
}

/** An image keeps such a block in pieces. The trait lets a bug there be set aside without giving up all writing. */
function afterLongBlock(ruling: Ruling, tape: Drive['tape'], { write, writeAfterLarge }: Rules): Ruling {
  const behind = tape.next(-1);
  if (!behind || behind === MARK || behind.lengthBytes <= LARGEST_COUNT) return ruling;
  const requirement = (ruling.requirement === write && writeAfterLarge) || ruling.requirement;
  return { ...ruling, requirement, traits: [...ruling.traits, 'after a long block'] };
}

/** The command gets unit check, and leaves the tape as it was. */
function refusal({ areas }: Ruling, requirement: string, trait: string): Ruling {
  const checks = [presents('unit check', requirement)];
  return { requirement, areas, checks, open: ['incorrect length'], traits: [trait] };
}

export function plan(sequence: Sequence, rulebook: Rulebook, screen?: Screen): Planner {
  const planner = new Planner(rulebook, screen);
  for (const move of sequence) planner.add(move);
  return planner;
}

/** The commands of each channel program, and each mount, in order. */
export function programsOf(steps: readonly Step[]): (Exclude<Step, CommandStep> | CommandStep[])[] {
  const programs: ReturnType<typeof programsOf> = [];
  for (const step of steps) {
    const last = programs.at(-1);
    if (isMountStep(step)) programs.push(step);
    else if (step.move.chained && Array.isArray(last)) last.push(step);
    else programs.push([step]);
  }
  return programs;
}
