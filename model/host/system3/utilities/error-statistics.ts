import { Halt } from '../halt';
import type { System3 } from '../system';

const COLUMNS = ['READS', 'TEMP READ', 'PERM READ', 'WRITES', 'TEMP WRITE', 'PERM WRITE'];
const COLUMN_WIDTH = 11;
const SERIAL_CHARACTERS = 6;
const COUNTER_DIGITS = 9;
const CARD = /^(T[1-4] .{6})((?: \d{9}){6})$/;

/** A row of counters for each volume on each unit. */
export class ErrorStatistics {
  /** By unit name, a blank, and the serial in six columns. */
  readonly rows = new Map<string, number[]>();

  count(
    { name, serial }: { readonly name: string; readonly serial: string },
    operation: 'read' | 'write',
    error?: 'temporary' | 'permanent',
  ): void {
    const [counted, none] = [
      [1, Number(error === 'temporary'), Number(error === 'permanent')],
      [0, 0, 0],
    ];
    const counters = operation === 'read' ? [...counted, ...none] : [...none, ...counted];
    this.add(`${name} ${serial.padEnd(SERIAL_CHARACTERS)}`, counters);
  }

  add(volume: string, counters: readonly number[]): void {
    const before = this.rows.get(volume) ?? [];
    this.rows.set(
      volume,
      counters.map((count, column) => count + (before[column] ?? 0)),
    );
  }
}

/** Magnetic Tape Error Logout: punches the counters, and starts them again. */
export function logOutErrors(system: System3): string[] {
  requireCardSystem(system, 'Error Logout');
  const { rows } = system.statistics;
  const cards = [...rows].map(([volume, counters]) =>
    [volume, ...counters.map((count) => String(count).padStart(COUNTER_DIGITS, '0'))].join(' '),
  );
  rows.clear();
  return cards;
}

/** Magnetic Tape Error Summary: adds up the cards of any number of logouts. */
export function summarizeErrorCards(system: System3, cards: readonly string[]): void {
  requireCardSystem(system, 'Error Summary');
  const statistics = new ErrorStatistics();
  for (const [index, card] of cards.entries()) {
    const [, volume, counters] = CARD.exec(card) ?? [];
    if (!volume || !counters) throw new Halt(`card ${index + 1} was not punched by Error Logout`);
    statistics.add(volume, counters.trim().split(' ').map(Number));
  }
  printSummary(system, statistics);
}

/** Tape Volume Error Summary: what a disk system has accumulated. */
export function summarizeVolumeErrors(system: System3): void {
  if (system.model.cardSystem) throw new Halt(`the ${system.model.title} has no Volume Error Summary`);
  printSummary(system, system.statistics);
}

export function requireCardSystem({ model }: System3, utility: string): void {
  if (!model.cardSystem) throw new Halt(`the ${model.title} has no ${utility}`);
}

function printSummary({ print }: System3, { rows }: ErrorStatistics): void {
  for (const [volume, cells] of [['   VOLUME', COLUMNS] as const, ...[...rows].sort()]) {
    print(volume + cells.map((cell) => String(cell).padStart(COLUMN_WIDTH)).join(''));
  }
}
