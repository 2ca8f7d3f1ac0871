const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*';
const DATE = String.raw`(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}|(?:\w{3},? )?${MONTH} +\d\d?|\d\d(?:\d\d)?\.?\d{3}|(?:19|20)\d\d[01]\d[0-3]\d)`;
const TIME = String.raw`(?:[01]?\d|2[0-3])[:.][0-5]\d[:.][0-5]\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d| [AP]M)?`;
/** As `date` and `dmesg -T` write it, with the year last. */
const YEAR_LAST = String.raw`\b\w{3} ${MONTH} +\d\d? ${TIME}(?: [A-Z]{3,4})? (?:19|20)\d\d\b`;
/** Linux counts seconds since it was started. */
const UPTIME = String.raw`\[ *\d+\.\d+\]`;

/** The look-arounds keep it from biting three bytes out of a dump that is written with colons. */
const STAMP = new RegExp(String.raw`${YEAR_LAST}|(?<![\w:.])(?:${DATE}[ T]+)?${TIME}(?![\w.]|:\w):?|${UPTIME}`, 'gi');

/** A line without its time stamps, and those stamps. */
export function splitOffTime(line: string): { readonly text: string; readonly time: string } {
  return { text: line.replace(STAMP, ' '), time: line.match(STAMP)?.join(' ') ?? '' };
}
