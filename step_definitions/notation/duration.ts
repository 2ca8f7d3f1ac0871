import { parseCount } from './data';

const MICROSECONDS: Readonly<Record<string, number>> = {
  microsecond: 1,
  ms: 1e3,
  second: 1e6,
  minute: 60e6,
  hour: 3600e6,
};

export const DURATION = String.raw`([\d.,]+ (?:microseconds?|ms|seconds?|minutes?|hours?))`;

/** `12.5 ms`, `3 minutes`. */
export function parseMicroseconds(text: string): number {
  const [amount = '', unit = ''] = text.split(' ');
  return parseCount(amount) * (MICROSECONDS[unit] ?? MICROSECONDS[unit.slice(0, -1)] ?? NaN);
}
