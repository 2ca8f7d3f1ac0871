/** `0C1 1C3 000*3`: three hexadecimal digits for each frame, and a count where it repeats. */
export function parseFrames(text: string): number[] {
  return text
    .replaceAll(/#.*/g, '')
    .trim()
    .split(/\s+/)
    .flatMap((word) => {
      const [, digits, count = 1] = /^([01][0-9A-F]{2})(?:\*(\d+))?$/.exec(word) ?? [];
      if (!digits) throw new Error(`"${word}" is no way to write a frame`);
      return Array<number>(Number(count)).fill(parseInt(digits, 16));
    });
}
