import { ASCII, type CodePage, EBCDIC } from '../../media/code-pages';
import { LABEL_BYTES, type Layout, type Standard } from './layouts';

export interface Label {
  readonly standard: Standard;
  /** The first four characters: `VOL1`, `HDR2`, `UTL1`. */
  readonly id: string;
  /** All 80 characters. */
  readonly text: string;
}

export const CODE_OF: Readonly<Record<Standard, CodePage>> = { IBM: EBCDIC, ANSI: ASCII };

const IDENTIFIER = /^(?:(?:VOL|UVL|HDR|EOF|EOV)[1-9]|U[HT]L.)/;

/** The label that a block is, if it is one. ANSI lets a label's block run on past 80 bytes. */
export function readLabel(block: Uint8Array): Label | undefined {
  if (block.length < LABEL_BYTES) return undefined;
  for (const standard of block.length === LABEL_BYTES ? (['IBM', 'ANSI'] as const) : (['ANSI'] as const)) {
    const text = CODE_OF[standard].decode(block.subarray(0, LABEL_BYTES));
    if (IDENTIFIER.test(text)) return { standard, id: text.slice(0, 4), text };
  }
  return undefined;
}

/** A field as it stands, well formed or not, less its trailing blanks. */
export function fieldOf<Name extends string>(label: Label, layout: Layout<Name>, name: NoInfer<Name>): string {
  const [offset, length] = layout[label.standard][name] ?? [0, 0];
  return label.text.slice(offset, offset + length).trimEnd();
}

/** The value of a numeric field, unless it is blank or holds anything but digits. */
export function numberOf<Name extends string>(
  label: Label,
  layout: Layout<Name>,
  name: NoInfer<Name>,
): number | undefined {
  const text = fieldOf(label, layout, name);
  return /^\d+$/.test(text) ? Number(text) : undefined;
}

/** Text is padded with blanks on the right and numbers with zeros on the left. All else is blank. */
export function formatLabel<Name extends string>(
  standard: Standard,
  id: string,
  layout: Layout<Name>,
  values: Partial<Record<NoInfer<Name>, string | number>>,
): Uint8Array {
  let text = id.padEnd(LABEL_BYTES);
  for (const [name, value] of Object.entries(values) as [Name, string | number][]) {
    const field = layout[standard][name];
    if (!field) continue;
    const [offset, length] = field;
    const filled = typeof value === 'number' ? String(value).padStart(length, '0') : value.padEnd(length);
    if (filled.length > length) throw new RangeError(`${value} does not fit in the ${name} of ${id}`);
    text = text.slice(0, offset) + filled + text.slice(offset + length);
  }
  return CODE_OF[standard].encode(text);
}

/** What an initialization program writes after VOL1, where the first file's HDR1 will go. */
export const DUMMY_HEADER = 'HDR1'.padEnd(LABEL_BYTES, '0');
