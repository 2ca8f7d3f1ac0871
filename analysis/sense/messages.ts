import { FORMS, type MessageForm } from './message-forms';

export interface LoggedSense {
  readonly digits: string;
  /** The device number, if a message gives it. */
  readonly address?: string;
  /** The system prints a fixed number of bytes, whatever the device sent. */
  readonly padded: boolean;
}

const MOST_BYTES = 32;
/** MVS puts some of the bytes in parentheses. */
const DIGITS = /(?: *[0-9a-f][0-9a-f()]*(?![\w:]))*/iy;
/**
 * Consoles, mail and forums wrap long lines, even inside a word. So a line of nothing but digits goes on from the one
 * before; unless it has a wide gap, as follows the numbers that a log puts before each line.
 */
const WRAP = / *\n(?: *(?:JOB|STC|TSU) *\d+ )?(?= *[0-9a-f()]+(?: {1,2}[0-9a-f()]+)* *(?:$|,))/imy;

/** In their order in the log, which must be free of time stamps. */
export function senseInMessages(log: string): LoggedSense[] {
  const found: (LoggedSense & { readonly start: number })[] = [];
  const claimed = new Uint8Array(log.length);
  for (const form of FORMS) {
    let previousEnd = 0;
    for (const { 0: opening, index: start, groups } of log.matchAll(form.opening)) {
      const { digits, end } = digitsAt(log, start + opening.length, form);
      const before = form.addressBefore && [...log.slice(previousEnd, start).matchAll(form.addressBefore)].at(-1);
      previousEnd = end;
      if (!digits || claimed.subarray(start, end).includes(1)) continue;
      claimed.fill(1, start, end);
      const number = groups?.address ?? before?.groups?.address;
      found.push({ digits, address: number && deviceNumber(number), padded: form.padded, start });
    }
  }
  return found.sort((one, other) => one.start - other.start).map(withAddress);
}

/** Reads on from line to line, until the dump is full or something else comes. */
function digitsAt(log: string, start: number, form: MessageForm): { digits: string; end: number } {
  const mostDigits = 2 * (form.mostBytes ?? MOST_BYTES);
  let [digits, end] = ['', start];
  const take = (pattern: RegExp | undefined): string => {
    if (pattern) pattern.lastIndex = end;
    const text = pattern?.exec(log)?.[0] ?? '';
    end += text.length;
    return text;
  };
  for (let goesOn = true; goesOn && digits.length < mostDigits;) {
    const words = take(DIGITS).replace(/[()]/g, '').split(' ');
    const wrapped = take(WRAP) !== '';
    // A last word with half a byte was cut off, or is the number of a message of several lines.
    if (!wrapped && (digits + words.join('')).length % 2 === 1) words.pop();
    digits += words.join('');
    goesOn = wrapped || take(form.continuation) !== '';
  }
  return { digits: digits.slice(0, Math.min(mostDigits, digits.length - (digits.length % 2))), end };
}

/** A failed IPL names no device, but repeats the bytes of the unit check before it, which does. */
function withAddress(sense: LoggedSense, index: number, all: readonly LoggedSense[]): LoggedSense {
  const earlier = all[index - 1];
  return !sense.address && earlier?.digits.startsWith(sense.digits) ? { ...sense, address: earlier.address } : sense;
}

/** `180`, `0:0180` and `0.0.0180` are all `0180`. */
export function deviceNumber(text: string): string {
  return text
    .trim()
    .replace(/^.*[:.]|^0x/i, '')
    .toUpperCase()
    .padStart(4, '0');
}
