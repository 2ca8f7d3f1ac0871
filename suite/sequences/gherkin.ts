import { commandName } from '../command-names';
import { hexByte } from '../hex';
import { type SequencePort, flagsOf, isInputStep } from './port';
import { bytesText, type Data, dataText } from './blocks';
import { type Failure, unitsOf } from './perform';
import { programsOf } from './planner';
import { MARK } from './sequence';
import { aspectOf, type Check, type CommandStep, endsNormally, isMountStep, type MountStep, type Step } from './step';

type Device = Pick<SequencePort, 'hardware' | 'rulebook'>;

/** What one mount or channel program comes to in the steps' vocabulary. */
export interface Passage {
  readonly keyword: 'Given' | 'When';
  readonly action: string;
  readonly table: readonly string[];
  readonly checks: readonly string[];
}

const FLAG_NAMES = { chainData: 'CD', chainCommand: 'CC', suppressLength: 'SLI', skip: 'SKIP' } as const;

/** Only the last action is checked. Those before it mention their trouble, and no more. */
export function passagesOf({ steps }: Failure, device: Device): Passage[] {
  const programs = programsOf(steps);
  return programs.map((program, index) =>
    Array.isArray(program)
      ? { keyword: 'When', ...action(program, device), checks: checks(program, index === programs.length - 1) }
      : {
          keyword: index === 0 ? 'Given' : 'When',
          action: `${medium(program, device)} is mounted${onUnit(program, 'on')}`,
          table: [],
          checks: [],
        },
  );
}

/** The steps of a scenario that makes the same requests as the failure, a line each. */
export function stepLines(failure: Failure, device: Device): string[] {
  const { words } = device.rulebook;
  const [units, [first]] = [unitsOf(failure.steps), failure.steps];
  const subsystem = `a ${units > 1 ? `${units}-unit ` : ''}${words.device}`;
  const loaded = first && isMountStep(first) && first.move.unit === 0;
  const opening = `${subsystem} with ${loaded ? medium(first, device) : `no ${words.medium}`}`;
  const passages = passagesOf(failure, device).slice(loaded ? 1 : 0);
  const worded = [
    { keyword: 'Given', text: opening, table: [] },
    ...passages.flatMap(({ keyword, action: text, table, checks: texts }) => [
      { keyword, text, table },
      ...texts.map((check) => ({ keyword: 'Then', text: check, table: [] })),
    ]),
  ];
  return worded.flatMap(({ keyword, text, table }, index) => [
    `${keyword === worded[index - 1]?.keyword ? 'And' : keyword} ${text}`,
    ...table.map((row) => `  ${row}`),
  ]);
}

export function commandText({ move: { code } }: CommandStep, hardware: string): string {
  return `${commandName(code, hardware)} (${hexByte(code)})`;
}

function medium({ move, records }: MountStep, { rulebook: { words } }: Device): string {
  const adjectives = [move.short && words.short, move.writeProtected && 'protected', records.length === 0 && 'blank'];
  const held = records.map((record) => (record === MARK ? MARK : dataText(record.data))).join(', ');
  return ['a', ...adjectives, words.medium, held && `holding ${held}`].filter(Boolean).join(' ');
}

function onUnit({ move: { unit } }: Step, preposition: string): string {
  return unit === 0 ? '' : ` ${preposition} unit ${unit}`;
}

function action(program: readonly CommandStep[], { hardware }: Device): Pick<Passage, 'action' | 'table'> {
  const unit = program[0] ? onUnit(program[0], 'to') : '';
  if (program.every(({ areas }) => areas.length === 1 && !areas[0]?.skip)) {
    const commands = program.map((step) => {
      const { data, count = 0 } = step.areas[0] ?? {};
      const operand = data ? ` with ${dataText(data)}` : isInputStep(step) ? ` for ${bytesText(count)}` : '';
      return `${commandText(step, hardware)}${operand}${step.move.withoutSli ? ' without SLI' : ''}`;
    });
    return { action: `the host issues ${commands.join(', chained to ')}${unit}`, table: [] };
  }
  const rows = program.flatMap((step, index) =>
    step.areas.map(({ count, data }, area) => [
      area === 0 ? commandText(step, hardware) : 'more data',
      data ? dataText(data) : '',
      data ? '' : `${count}`,
      Object.keys(flagsOf(step, area, index < program.length - 1))
        .map((flag) => FLAG_NAMES[flag as keyof typeof FLAG_NAMES])
        .join(' '),
    ]),
  );
  return {
    action: `the host issues this channel program${unit}:`,
    table: tableOf([['command', 'data', 'count', 'flags'], ...rows]),
  };
}

function tableOf(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(width(column))).join(' | ')} |`);
}

function checks(program: readonly CommandStep[], judged: boolean): string[] {
  const last = program.at(-1);
  if (!last) return [];
  const lenient = last.excused?.includes('status');
  const ofStatus = last.checks.filter((check) => check.of === 'status').filter(() => !lenient);
  const open = lenient ? ['unit check', 'unit exception', 'incorrect length'] : (last.open ?? []);
  const status = [
    ...ofStatus
      .filter(({ presented }) => presented || judged)
      .map(({ condition, presented }) => `${condition} is ${presented ? '' : 'not '}presented`),
    ...open
      .filter((each) => !ofStatus.some(({ condition }) => condition === each))
      .map((each) => `${each} may be presented`),
  ];
  if (!judged) return status;

  const ccws = program.flatMap(({ areas }) => areas).length;
  let first = 0;
  const transfers = program.flatMap((step) => {
    const place = { first, alone: ccws === 1, last: step === last };
    first += step.areas.length;
    return step.checks
      .filter((check) => !step.excused?.includes(aspectOf(check)))
      .flatMap((check) => transfer(check, place));
  });
  const ending = endsNormally(last) && !lenient ? [`the ${ccws > 1 ? 'program' : 'command'} ends normally`] : [];
  const wholeChain = program.length > 1 && last.areas.length === 1 ? [`the program ends at CCW ${ccws}`] : [];
  return [...status, ...ending, ...wholeChain, ...transfers];
}

function transfer(check: Check, place: { first: number; alone: boolean; last: boolean }): string[] {
  if (check.of === 'status') return [];
  if (check.of === 'count')
    return place.last ? [`${bytesText(check.bytes)} ${check.bytes === 1 ? 'is' : 'are'} transferred`] : [];
  if (check.of === 'block ID') return place.last ? [`the data read has ${dataText(check.data)} at byte 1`] : [];
  return [place.alone ? dataRead(check.data) : areaHolds(place.first + check.area + 1, check.data)];
}

function dataRead(data: Data): string {
  return data.length > 0 ? `the data read is ${dataText(data)}` : 'no data is read';
}

function areaHolds(ccw: number, data: Data): string {
  return `the area of CCW ${ccw} ${data.length > 0 ? `holds ${dataText(data)}` : 'is untouched'}`;
}
