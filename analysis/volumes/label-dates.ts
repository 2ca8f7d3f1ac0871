import { formatLabelDate, parseLabelDate } from '../../model/host/labels/dates';
import { fieldOf, type Label } from '../../model/host/labels/label';
import { LABEL_1 } from '../../model/host/labels/layouts';

/** The last day that a two-digit year could name, the day after it, and all nines mean that a file is kept for good. */
const NEVER = /^ 99(365|366|999)$/;

/** RT-11 and RSTS count the tens of the year on past 9, through the characters that follow it in ASCII: `:5` is 2005. */
const DEC_DATE = /^ ([:-?])(\d\d\d\d)$/;

export function isDecDate(label: Label, field: string): boolean {
  return label.standard === 'ANSI' && DEC_DATE.test(field);
}

export function hasDecDate(label: Label): boolean {
  return isDecDate(label, fieldOf(label, LABEL_1, 'created')) || isDecDate(label, fieldOf(label, LABEL_1, 'expires'));
}

/** As `1978-01-21`, or `never`. Nothing if the field names no day, as with the codes that tape libraries keep there. */
export function dateIn(label: Label, name: 'created' | 'expires'): string | undefined {
  const written = fieldOf(label, LABEL_1, name);
  if (name === 'expires' && NEVER.test(written)) return 'never';
  const field = written.replace(
    DEC_DATE,
    (_, tens: string, rest: string) => `0${tens.charCodeAt(0) - ':'.charCodeAt(0)}${rest}`,
  );
  const date = parseLabelDate(field);
  // Day 366 of a year that has 365 would come out as the next New Year's Day.
  return date && formatLabelDate(date).slice(1) === field.slice(1) ? date.toISOString().slice(0, 10) : undefined;
}
