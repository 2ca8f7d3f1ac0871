import { fieldOf, type Label, numberOf } from '../../model/host/labels/label';
import { LABEL_1, LABEL_2, type Layout, VOLUME_LABEL } from '../../model/host/labels/layouts';
import { isDecDate } from './label-dates';
import type { Complain } from './rules';
import type { Section } from './section';

type Form = readonly [pattern: RegExp, description: string];
type Forms<Fields> = Fields extends Layout<infer Name> ? Partial<Record<Name, Form>> : never;

const digits = (count: number): Form => [new RegExp(`^\\d{${count}}$`), `${count} digits`];

/** Systems leave a field that they do not use blank, or zero in every bit. */
const orUnused = ([pattern, description]: Form): Form => [new RegExp(`${pattern.source}|^\\0*$`), description];

const LABEL_1_FORMS: Forms<typeof LABEL_1> = {
  volumeSequence: digits(4),
  // Beyond 9999, IBM systems write a question mark and a binary number.
  fileSequence: [/^(\d{4}$|\?)/, '4 digits'],
  generation: orUnused(digits(4)),
  version: orUnused(digits(2)),
  created: orUnused([/^[ \d]\d\d([0-2]\d\d|3[0-5]\d|36[0-6])$/, 'a date of the form cyyddd']),
  // Tape libraries keep codes of their own in the day.
  expires: orUnused([/^[ \d]\d{5}$/, 'a date of the form cyyddd']),
};

const LABEL_2_FORMS: Forms<typeof LABEL_2> = {
  blockLength: digits(5),
  recordLength: digits(5),
  attribute: orUnused([/^[BSR]$/, 'B, S, R or blank']),
  bufferOffset: orUnused(digits(2)),
};

const FORMAT_LETTERS: Readonly<Record<Label['standard'], Form>> = {
  IBM: [/^[FVUD]$/, 'F, V, U or D'],
  ANSI: [/^[FDSUV]$/, 'F, D, S, U or V'],
};

/** The dates are not among them: extending a file writes new trailer labels and leaves the headers. */
const REPEATED_IN_TRAILER_1 = [
  'fileIdentifier',
  'aggregateIdentifier',
  'volumeSequence',
  'fileSequence',
  'generation',
  'version',
] as const;
const REPEATED_IN_TRAILER_2 = ['format', 'blockLength', 'recordLength', 'attribute', 'bufferOffset'] as const;

export function checkVolumeLabel(label: Label, complain: Complain): void {
  checkForms(label, VOLUME_LABEL, { serial: [/^[^\s\p{Cc}]\P{Cc}*$/u, 'left-justified characters'] }, complain);
}

export function checkHeaders(section: Section, previous: Section | undefined, complain: Complain): void {
  const { header1, header2, fileSequence } = section;
  checkForms(header1, LABEL_1, { ...LABEL_1_FORMS, blockCount: orUnused([/^0{6}$/, 'zeros']) }, complain);
  if (header2) checkForms(header2, LABEL_2, { format: FORMAT_LETTERS[header2.standard], ...LABEL_2_FORMS }, complain);
  if (
    previous?.fileSequence !== undefined &&
    fileSequence !== undefined &&
    fileSequence !== previous.fileSequence + 1
  ) {
    complain('file-sequence', `HDR1 gives the file sequence number ${fileSequence} after ${previous.fileSequence}`);
  }
}

export function checkTrailers({ header1, header2, trailers, blocks }: Section, complain: Complain): void {
  const [trailer1] = trailers;
  if (!trailer1) return;
  compare(header1, trailer1, LABEL_1, REPEATED_IN_TRAILER_1, complain);
  checkForms(trailer1, LABEL_1, { created: LABEL_1_FORMS.created, expires: LABEL_1_FORMS.expires }, complain);
  if (!countsBlocks(trailer1, blocks)) {
    complain('block-count', `${trailer1.id} counts ${statedCount(trailer1)} blocks, and there are ${blocks}`);
  }
  const id = `${trailer1.id.slice(0, 3)}2`;
  const trailer2 = trailers.find((label) => label.id === id);
  if (header2 && trailer2) compare(header2, trailer2, LABEL_2, REPEATED_IN_TRAILER_2, complain);
  else if (header2) complain('trailer-mismatch', `there is a HDR2 and no ${id}`);
  else if (trailer2) complain('trailer-mismatch', `there is an ${id} and no HDR2`);
}

/** A volume is labelled in one code throughout. */
export function checkCode(labels: readonly Label[], first: Label, complain: Complain): void {
  const stranger = labels.find(({ standard }) => standard !== first.standard);
  if (stranger)
    complain('label-field', `${stranger.id} is an ${stranger.standard} label, and ${first.id} is ${first.standard}`);
}

function statedCount(trailer: Label): string {
  const count = numberOf(trailer, LABEL_1, 'blockCount');
  if (count === undefined) return `"${fieldOf(trailer, LABEL_1, 'blockCount')}"`;
  return String(count + 1e6 * (numberOf(trailer, LABEL_1, 'blockCountMillions') ?? 0));
}

function checkForms<Name extends string>(
  label: Label,
  layout: Layout<Name>,
  forms: Partial<Record<NoInfer<Name>, Form>>,
  complain: Complain,
): void {
  for (const [name, [pattern, description]] of Object.entries(forms) as [Name, Form][]) {
    const value = fieldOf(label, layout, name);
    if (pattern.test(value) || (label.id.endsWith('1') && isDecDate(label, value))) continue;
    complain('label-field', `${label.id} has "${value}" in ${fieldName(label, layout, name)}, not ${description}`);
  }
}

function compare<Name extends string>(
  header: Label,
  trailer: Label,
  layout: Layout<Name>,
  names: readonly NoInfer<Name>[],
  complain: Complain,
): void {
  for (const name of names) {
    const [before, after] = [fieldOf(header, layout, name), fieldOf(trailer, layout, name)];
    if (before === after) continue;
    const field = fieldName(header, layout, name);
    complain('trailer-mismatch', `${trailer.id} has "${after}" in ${field}, and ${header.id} has "${before}"`);
  }
}

function fieldName<Name extends string>({ standard }: Label, layout: Layout<Name>, name: Name): string {
  const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return `the ${words} field (byte ${layout[standard][name]?.[0]})`;
}

/** Whether a trailer label 1 counts this many blocks. Without a field for the millions, the count wraps. */
function countsBlocks(trailer: Label, blocks: number): boolean {
  const millions = numberOf(trailer, LABEL_1, 'blockCountMillions');
  if (millions !== undefined && millions !== Math.floor(blocks / 1e6)) return false;
  return numberOf(trailer, LABEL_1, 'blockCount') === blocks % 1e6;
}
