/** What the printer has no type for comes out as a period. */
export function printable(text: string): string {
  return text.replace(/[^ -~]/g, '.');
}
