import { plainText } from '../../reports/terminal/plain-text';

/** Labels and file names may hold any character. None of them may start a line or drive the terminal. */
export function printable(text: string): string {
  return plainText(text).replaceAll('\n', '\\u000a').replaceAll('\t', '\\u0009');
}

export function print(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function tell(message: string): void {
  console.error(`tapecert: ${printable(message)}`);
}

export function counted(count: number, thing: string, things = `${thing}s`): string {
  return `${count} ${count === 1 ? thing : things}`;
}

/** A column that holds numbers is set to the right. */
export function table(headings: readonly string[], rows: readonly (readonly (string | number)[])[]): string[] {
  const texts = [headings, ...rows].map((row) => row.map((cell) => printable(String(cell))));
  const columns = headings.map((_, column) => ({
    width: texts.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
    numeric: rows.some((row) => typeof row[column] === 'number'),
  }));
  return texts.map((row) =>
    columns
      .map(({ width, numeric }, column) => (row[column] ?? '')[numeric ? 'padStart' : 'padEnd'](width))
      .join('  ')
      .trimEnd(),
  );
}
