const HEX = '[0-9a-f]';
const bytes = (count: number): string => String.raw`(?:\s*${HEX}{2}){${count}}`;
const WHOLE_DUMP = String.raw`(?:${[9, 24, 32].map(bytes).join('|')})$`;
const DATE = String.raw`(?:19|20)\d\d[01]\d[0-3]\d`;

/** Each finds a number that is hexadecimal, and yet is written unlike the sense bytes beside it. */
const DOUBTFUL = [
  // A device number or an offset, with its colon.
  String.raw`^${HEX}{3,8}:(?=\s)|^${HEX}{3,4}:(?=${HEX}{8})`,
  // 0180, 0E00, 101530 or 10:15, before bytes that stand singly or in words of eight digits.
  String.raw`^(?:${HEX}{3,4}|\d{6}|\d\d?:\d\d)(?=[\s,](?:.*[\s,])?(?:${HEX}{8}|${HEX}{2}[\s,]+${HEX}{2}\b))`,
  // The same, after the six words of a 3420.
  String.raw`(?<=^(?:${HEX}{8}\s+){6})(?:${HEX}{4}|\d{6})$`,
  // A time, where nothing else has a colon.
  String.raw`(?<=^[^:]*)\b\d\d?(?::\d\d)+(?=[^:]*$)(?:(?<=${HEX}{4}[^]*)|(?=[^]*${HEX}{4}))`,
  // A date, or Unix's count of seconds, before a dump that is whole without it.
  String.raw`^(?:${DATE}(?:\s*\d{6})?|1\d{9})(?=\s${WHOLE_DUMP})`,
  // The offset that begins a hexadecimal listing.
  String.raw`^0{7,8}(?=\s+${HEX}{2}\s+${HEX}{2}\s)`,
].map((source) => new RegExp(source, 'i'));

/** A number among bare bytes that may be a device number, a status or a time instead. */
export function doubtfulNumber(text: string): string | undefined {
  return DOUBTFUL.map((pattern) => pattern.exec(text.trim())?.[0]).find(Boolean);
}
