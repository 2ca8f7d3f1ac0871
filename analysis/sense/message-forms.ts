/** The messages in which systems print sense bytes. Each is found by its own words, so no other number is taken for one. */

export interface MessageForm {
  /** Ends where the digits begin. The group `address` has the device number. */
  readonly opening: RegExp;
  /** The system prints a fixed number of bytes, whatever the device sent. */
  readonly padded: boolean;
  /** Where that is fewer than a 3480's. */
  readonly mostBytes?: number;
  /** For a message that has no device number: finds it in the nearest message before. */
  readonly addressBefore?: RegExp;
  /** What the system itself puts between one line of digits and the next. */
  readonly continuation?: RegExp;
}

const pattern =
  (flags: string) =>
  (parts: TemplateStringsArray, ...fragments: string[]): RegExp =>
    new RegExp(String.raw(parts, ...fragments), flags);
const [anywhere, next] = [pattern('gim'), pattern('yim')];

const HEX = '[0-9a-f]';
const WORD = `${HEX}{8}`;
const ADDRESS = `(?<address>${HEX}{3,4})`;
const ANY_ID = String.raw`\b[a-z]{3,6}\d{3,5}[a-z]\b|\$HASP\d`;
/** What follows belongs to the message at hand only as far as the next one, which may well show a PSW or a dump. */
const IN_MESSAGE = String.raw`(?:(?!${ANY_ID})[^])`;
const IN_LINE = String.raw`(?:(?!${ANY_ID}).)`;

const HERCULES: readonly MessageForm[] = [
  // A unit check. The next message names the bits, as in "Sense=EC DC", and so has no whole word of hexadecimal.
  { opening: anywhere`(?:\b${ADDRESS}:|HHCCP076I\s+)sense=\s*(?=${WORD})`, padded: true, mostBytes: 24 },
  { opening: anywhere`(?:(?:\b${ADDRESS}\s+)?chan:|HHC01313I)\s+sense\s+(?=${WORD})`, padded: true },
  // A failed IPL may have no bytes at all, and the next message may begin with the number of a thread.
  {
    opening: anywhere`ipl\s+failed${IN_MESSAGE}{0,160}?sense(?:[\s=]+(?=${WORD}(?!${IN_LINE}*HHC))|[ =]+)`,
    padded: true,
    addressBefore: anywhere`\biplc? +(?:\d:)?${ADDRESS}\b`,
  },
];

const VM_SENSE = String.raw`HCP\w{3}6303I`;
const VM_DEVICE = String.raw`${IN_LINE}*?\b(?:TAPE|TAP.\(|DASD|DEV|DEVICE|UNIT|ERROR) *`;
/** Further lines repeat the message's ID or have none. One that names a device again is another message. */
const senseAfter = (id: string): RegExp =>
  anywhere`\b(?<id>${id}\d{3}[a-z])\b(?:${VM_DEVICE}${ADDRESS}\b)?(?:${IN_MESSAGE}|\k<id>(?!${VM_DEVICE}${HEX}{3,4}\b)){0,240}?\b(?:SENSE|SNS) *[= ] *'?(?=${HEX}{2})`;

const VM: readonly MessageForm[] = [
  {
    opening: anywhere`${VM_SENSE} +SENSE *= *`,
    padded: true,
    addressBefore: anywhere`HCP\w{3}(?:5\d\d|22\d\d)[a-z] +[a-z]+ +${ADDRESS}\b`,
    continuation: next`\s*${IN_LINE}*${VM_SENSE} +(?=${WORD})`,
  },
  // DDR of any age. VM/370's has six bytes on the line of the message, and the others on the next.
  { opening: senseAfter('(?:DMK|HCP)DDR'), padded: true },
  // VM/370's control program, and CMS.
  { opening: senseAfter(String.raw`(?:DMK|DMS)\w{3}`), padded: false },
];

const MVS_DEVICE = String.raw`(?:IEA000[IA]|IOS00[03][IA]) +\d??${ADDRESS},`;
/** The channel path, if any; the error; the command; the status. */
const MVS_ERROR = String.raw`${MVS_DEVICE}(?:[\w*]{2},)?[^,\n]{3,},[\w* ]*,[\w* ]*, *`;
/** A log puts job numbers, line numbers and flags before a line, but none of them is this long. */
const MVS_SENSE = String.raw`(?<=[\s,])(?=${HEX}[0-9a-f()]{15})`;

const MVS: readonly MessageForm[] = [
  { opening: anywhere`${MVS_ERROR}(?=${HEX}{4})`, padded: false },
  // Beyond six bytes, IEA000I leaves the field empty and gives it in a second message, whose other fields are empty.
  { opening: anywhere`${MVS_DEVICE},+(?=${HEX}{14})`, padded: false },
  // IOS000I has them after the job's name, or on lines of their own.
  {
    opening: anywhere`${MVS_ERROR}${IN_MESSAGE}{0,240}?${MVS_SENSE}`,
    padded: true,
    continuation: next` *\n${IN_LINE}*?${MVS_SENSE}`,
  },
];

const LINUX: readonly MessageForm[] = [
  // On the console. The two lines begin alike, so one alone could be either half.
  {
    opening: anywhere`Sense data:(?=(?: +${WORD}){4}\s*\n.*Sense data:)`,
    padded: true,
    addressBefore: anywhere`DEVICE: (?:\w+\.\w\.)?${ADDRESS}\b`,
    continuation: next`\s*\n.*Sense data:`,
  },
  // In the driver's debug trace: four lines of two words.
  {
    opening: anywhere`DEVICE: (?:${HEX}{4})?${ADDRESS} OP.*`,
    padded: true,
    continuation: next` *\n(?:.* )?(?=${WORD} ${WORD} *$)`,
  },
];

/** Where two forms lead to the same digits, the earlier wins. */
export const FORMS: readonly MessageForm[] = [...HERCULES, ...VM, ...MVS, ...LINUX];

/** The ID of a message of Hercules, VM or MVS, or a line of Linux's driver. */
export const MESSAGE_ID =
  /\b(?:HHC[A-Z0-9]{5}[A-Z]|(?:HCP|DMK|DMS)\w{3}\d{3,4}[A-Z]|(?:IEA|IOS)\d{3}[A-Z]|TAPE_\w+:|DSTAT)/;
