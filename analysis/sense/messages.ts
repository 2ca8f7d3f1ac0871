/** The messages in which systems print sense bytes. Each is found by its own words, so no other number is taken for one. */

export interface LoggedSense {
  readonly digits: string;
  /** The device number, if a message gives it. */
  readonly address?: string;
  /** The system prints a fixed number of bytes, whatever the device sent. */
  readonly padded: boolean;
}

interface MessageForm {
  /** The group `bytes` has the digits, and `address` the device number. */
  readonly pattern: RegExp;
  readonly padded: boolean;
  /** For a message that has no device number: finds it in the nearest message before. */
  readonly addressBefore?: RegExp;
  /** What stands between the digits where the message takes several lines. */
  readonly filler?: RegExp;
}

const form = (parts: TemplateStringsArray, ...fragments: string[]): RegExp =>
  new RegExp(String.raw(parts, ...fragments), 'gim');

const HEX = '[0-9a-f]';
const ADDRESS = `(?<address>${HEX}{3,4})`;
const WORDS = String.raw`(?: *${HEX}{8}\b)+`;
/** What is left at the end of a line when the bytes do not fill a word, as the 3410's nine do not. */
const PART_WORD = String.raw` *(?:${HEX}{2}){1,3}(?= *$)`;
/** Mail and forums wrap long lines. A line of nothing but words of hexadecimal goes on from the one before. */
const WRAPPED_WORDS = String.raw`\s*${WORDS}(?: *\n${WORDS}(?=(?:${PART_WORD})? *$))*(?:${PART_WORD})?`;
const GROUPS = String.raw`(?:${HEX}{2})+(?: (?:${HEX}{2})+\b)*`;
const ANY_ID = String.raw`\b[a-z]{3,6}\d{3,5}[a-z]\b|\$HASP\d`;
/** What follows belongs to the message at hand only as far as the next one, which may well show a PSW or a dump. */
const IN_MESSAGE = String.raw`(?:(?!${ANY_ID})[^])`;
const IN_MESSAGE_LINE = String.raw`(?:(?!${ANY_ID}).)`;
const MVS_JOB = String.raw`(?:JOB|STC|TSU) *\d+`;
const MVS_WORDS = String.raw`(?: +[0-9a-f()]{8,}(?!\S))`;
const VM_SENSE = String.raw`HCP\w{3}6303I`;
const MVS_ERROR = String.raw`(?:IEA000[IA]|IOS00[03][IA]) +${ADDRESS},(?:[\w*]{2},)?[^,\n]{3,},[\w*]*,[\w*]*,`;

/** Where two forms match the same digits, the earlier wins. */
const FORMS: readonly MessageForm[] = [
  // Hercules 3 and 4, on a unit check. The next message, with the names of the bits, has no words of hexadecimal.
  { pattern: form`(?:\b${ADDRESS}:|HHCCP076I +)sense=(?<bytes>${WRAPPED_WORDS})`, padded: true },
  { pattern: form`(?:(?:\b${ADDRESS} )?chan: |HHC01313I +)sense (?<bytes>${WRAPPED_WORDS})`, padded: true },
  // Hercules, when an IPL fails.
  {
    pattern: form`ipl failed${IN_MESSAGE}{0,160}?sense[ =](?<bytes>${WRAPPED_WORDS}|${PART_WORD})`,
    padded: true,
    addressBefore: form`\biplc? +(?:\d:)?${ADDRESS}\b`,
  },
  // VM's control program.
  {
    pattern: form`${VM_SENSE} SENSE *=(?<bytes>${WORDS}(?: *\n(?:.*${VM_SENSE})?${WORDS}(?=(?:${PART_WORD})? *$))*(?:${PART_WORD})?)`,
    padded: true,
    addressBefore: form`HCP\w{3}(?:5\d\d|22\d\d)I +[a-z]+ +${ADDRESS}\b`,
    filler: form`\n.*${VM_SENSE}`,
  },
  // MVS 3.8: device, error, command, status, sense. Later systems put the sense after the job, or on a line of its own.
  { pattern: form`${MVS_ERROR}(?<bytes>(?:${HEX}{2}){2,})\b`, padded: false },
  {
    pattern: form`${MVS_ERROR}(?:.*\n)??${IN_MESSAGE_LINE}*?[ ,](?<bytes>${HEX}{16}[0-9a-f()]*${MVS_WORDS}*(?: *\n(?: *${MVS_JOB})? *${HEX}{16}${MVS_WORDS}* *$)*)`,
    padded: true,
    filler: form`[()]|${MVS_JOB}`,
  },
  // Linux's tape driver: two lines of four words on the console, or four of two in its debug trace.
  {
    pattern: form`Sense data:(?<bytes>(?: ${HEX}{8}){4} *\n.*Sense data:(?: ${HEX}{8}){4}) *$`,
    padded: true,
    addressBefore: form`DEVICE: (?:\w+\.\w\.)?${ADDRESS}\b`,
    filler: form`\n.*Sense data:`,
  },
  {
    pattern: form`DEVICE: (?:0000)?${ADDRESS} OP.*(?<bytes>(?:\n(?:.* )?${HEX}{8} ${HEX}{8} *$){4})`,
    padded: true,
    filler: form`^.* (?=${HEX}{8} ${HEX}{8} *$)`,
  },
  // VM/370's control program, CMS, and DDR of any age.
  {
    pattern: form`\b(?:(?:DMK|DMS)\w{3}|HCPDDR)\d{3}[a-z]\b(?:.*?[ (']${ADDRESS}\b)?(?:.*\n)??.*?\b(?:SENSE|SNS) *[= ] *'?(?<bytes>${GROUPS})`,
    padded: false,
  },
];

/** The ID of a message of Hercules, VM or MVS, or a line of Linux's driver. */
export const MESSAGE_ID =
  /\b(?:HHC[A-Z0-9]{5}[A-Z]|(?:HCP|DMK|DMS)\w{3}\d{3,4}[A-Z]|(?:IEA|IOS)\d{3}[A-Z]|TAPE_\w+:|DSTAT)/;

/** In their order in the log, which must be free of time stamps. */
export function senseInMessages(log: string): LoggedSense[] {
  const found: (LoggedSense & { readonly start: number; readonly end: number })[] = [];
  const claimed = new Uint8Array(log.length);
  for (const { pattern, padded, addressBefore, filler } of FORMS) {
    let previousEnd = 0;
    for (const { 0: whole, index: start, groups: { bytes = '', address } = {} } of log.matchAll(pattern)) {
      const end = start + whole.length;
      const before = addressBefore && [...log.slice(previousEnd, start).matchAll(addressBefore)].at(-1);
      previousEnd = end;
      if (claimed.subarray(start, end).includes(1)) continue;
      claimed.fill(1, start, end);
      const digits = (filler ? bytes.replace(filler, '') : bytes).replace(/\s/g, '');
      const number = address ?? before?.groups?.address;
      found.push({ digits, address: number && deviceNumber(number), padded, start, end });
    }
  }
  return found.sort((one, other) => one.start - other.start);
}

/** `180`, `0:0180` and `0.0.0180` are all `0180`. */
export function deviceNumber(text: string): string {
  return text
    .trim()
    .replace(/^.*[:.]|^0x/i, '')
    .toUpperCase()
    .padStart(4, '0');
}
