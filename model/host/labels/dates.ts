const DAY_MILLISECONDS = 86_400_000;

/** `cyyddd`: the century, the year, and the day of the year. A blank century is 19xx, and 0 is 20xx. */
const LABEL_DATE = /^([ \d])(\d\d)(\d\d\d)$/;

/** A year of two digits. No label is older than 1960, and old systems still write a blank century today. */
export function fullYear(twoDigits: number): number {
  return twoDigits + (twoDigits < 60 ? 2000 : 1900);
}

/** A label's date, at midnight UTC. A day of 000, which stands for no date, and a malformed field give none. */
export function parseLabelDate(field: string): Date | undefined {
  const match = LABEL_DATE.exec(field);
  if (!match) return undefined;
  const [, century, year, day] = match;
  if (Number(day) < 1 || Number(day) > 366) return undefined;
  const inFull = century === ' ' ? fullYear(Number(year)) : 2000 + 100 * Number(century) + Number(year);
  return new Date(Date.UTC(inFull, 0, Number(day)));
}

export function formatLabelDate(date: Date): string {
  const year = date.getUTCFullYear();
  const day = Math.floor((date.getTime() - Date.UTC(year, 0, 0)) / DAY_MILLISECONDS);
  const century = year < 2000 ? ' ' : String(Math.floor(year / 100) - 20);
  return century + String(year).slice(2) + String(day).padStart(3, '0');
}

export function daysAfter(date: Date, days: number): Date {
  return new Date(date.getTime() + days * DAY_MILLISECONDS);
}

/** The last day that a two-digit year could name came to mean a file that is kept for good. */
export const NEVER_EXPIRES = ' 99365';

/** A file may be written over from its expiration date on. */
export function isUnexpired(expires: string, today: Date): boolean {
  const date = parseLabelDate(expires);
  return [NEVER_EXPIRES, ' 99366'].includes(expires) || (date !== undefined && date > today);
}
