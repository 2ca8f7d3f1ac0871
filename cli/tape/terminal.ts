import { plainText } from '../../reports/terminal/plain-text';

const PIECE_CHARACTERS = 2 ** 16;

/** Labels and file names may hold any character. None of them may start a line or drive the terminal. */
export function printable(text: string): string {
  return plainText(text).replaceAll('\n', '\\u000a').replaceAll('\t', '\\u0009');
}

export function print(lines: Iterable<string>): Promise<void> {
  return printVerbatim(lines, printable);
}

/** A piece at a time, so that a million lines are never in memory together. */
export async function printVerbatim(lines: Iterable<string>, escape = (line: string) => line): Promise<void> {
  let piece = '';
  const flush = (): Promise<unknown> => new Promise((written) => process.stdout.write(piece, written));
  for (const line of lines) {
    piece += `${escape(line)}\n`;
    if (piece.length < PIECE_CHARACTERS) continue;
    await flush();
    piece = '';
  }
  await flush();
}

export function tell(message: string): void {
  console.error(`tapecert: ${printable(message)}`);
}

export function counted(count: number, thing: string, things = `${thing}s`): string {
  return `${count} ${count === 1 ? thing : things}`;
}

/** A column that holds numbers is set to the right. It goes through the rows twice. */
export function* table<Row>(
  headings: readonly string[],
  rows: Iterable<Row>,
  cellsOf: (row: Row) => readonly (string | number)[],
): Generator<string> {
  const text = (cell: string | number = ''): string => (typeof cell === 'number' ? `${cell}` : printable(cell));
  const columns = headings.map(({ length }) => ({ width: length, numeric: false }));
  for (const row of rows) {
    const cells = cellsOf(row);
    for (const [index, column] of columns.entries()) {
      column.width = Math.max(column.width, text(cells[index]).length);
      column.numeric ||= typeof cells[index] === 'number';
    }
  }
  const line = (cells: readonly (string | number)[]): string =>
    columns
      .map(({ width, numeric }, index) => text(cells[index])[numeric ? 'padStart' : 'padEnd'](width))
      .join('  ')
      .trimEnd();
  yield line(headings);
  for (const row of rows) yield line(cellsOf(row));
}
