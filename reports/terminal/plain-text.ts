/** Shows control and direction characters as escapes, so that a target's or a user's text cannot drive the terminal. */
export function plainText(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]|[\p{Bidi_Control}\p{Surrogate}\uFFFE\uFFFF]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** For a message that must take one line. */
export function oneLine(text: string): string {
  return plainText(text.trim().replace(/\s*[\r\n]\s*/g, ' '));
}

export function indent(lines: readonly string[], spaces = 2): string[] {
  return lines.flatMap((line) => line.split('\n')).map((line) => line && ' '.repeat(spaces) + line);
}

export function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [heading, '='.repeat(heading.length), '', ...lines];
}

export function list(items: readonly string[] = []): string[] {
  return items.length === 0 ? [] : [...indent(items.map(oneLine)), ''];
}
