import { parseCount } from './data';

const MICROSECONDS: Readonly<Record<string, number>> = {
  microsecond: 1,
  ms: 1e3,
  second: 1e6,
  minute: 60e6,
  hour: 3600e6,
};

/** `12.5 ms`, `3 minutes`. */
export function parseMicroseconds(text: string): number {
  const [amount = '', unit = ''] = text.split(' ');
  const microseconds = parseCount(amount) * (MICROSECONDS[unit] ?? MICROSECONDS[unit.slice(0, -1)] ?? NaN);
  if (Number.isNaN(microseconds))
    throw new Error(`"${text}" is no duration: give microseconds, ms, seconds, minutes or hours`);
  return microseconds;
}
