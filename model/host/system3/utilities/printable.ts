/** A character that the printer cannot print comes out as a period. */
export function printable(text: string): string {
  return text.replace(/[^ -~]/g, '.');
}
