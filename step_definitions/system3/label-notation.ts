type Field = readonly [displacement: number, length: number, fill?: '0' | ' '];
type Fields = Readonly<Record<string, Field>>;

// From Appendix A, and not from the model. A field with a fill is right-justified. The first needs no name.
const VOLUME: Fields = { serial: [0x04, 6], security: [0x0a, 1], owner: [0x29, 10] };
const LABEL_1: Fields = {
  name: [0x04, 17],
  aggregate: [0x15, 6],
  volume: [0x1b, 4, '0'],
  file: [0x1f, 4, '0'],
  generation: [0x23, 4],
  version: [0x27, 2],
  created: [0x29, 6, ' '],
  expires: [0x2f, 6, ' '],
  security: [0x35, 1],
  count: [0x36, 6, '0'],
  system: [0x3c, 13],
  reserved: [0x49, 7],
  millions: [0x4c, 4, '0'],
};
const LABEL_2: Fields = {
  format: [0x04, 1],
  block: [0x05, 5, '0'],
  record: [0x0a, 5, '0'],
  reserved: [0x0f, 19],
  technique: [0x22, 2],
  attribute: [0x26, 1],
  offset: [0x32, 2, '0'],
  large: [0x46, 10, '0'],
};

export const LABEL = /^(VOL|UVL|HDR|EOF|EOV|UHL|UTL)\d( |$)/;

/** A label as a scenario writes it: `HDR1 PAYROLL created=76061 count=0`. Nothing after `=` means blanks. */
export interface LabelItem {
  readonly id: string;
  readonly values: Readonly<Record<string, string>>;
}

export function parseLabel(text: string): LabelItem {
  const [id = '', ...words] = text.split(' ');
  const [first = ''] = Object.keys(fieldsOf(id));
  const entries = words.map((word) => (word.includes('=') ? word.split('=') : [first, word]) as [string, string]);
  return { id, values: Object.fromEntries(entries) };
}

/** The fields that the item gives, laid over a label's text. */
export function overlay(text: string, { id, values }: LabelItem): string {
  let result = id + text.slice(id.length);
  for (const [name, value] of Object.entries(values)) {
    const field = fieldsOf(id)[name];
    if (!field) throw new Error(`${id} has no field "${name}"`);
    const [at, length, fill] = field;
    result =
      result.slice(0, at) +
      (fill && value ? value.padStart(length, fill) : value.padEnd(length)) +
      result.slice(at + length);
  }
  return result;
}

/** Fills in what the labels of a tape that is to be mounted leave unsaid, so that they agree with one another. */
export class LabelMaker {
  private serial = '';
  private file = 0;
  private readonly headers = new Map<string, LabelItem['values']>();

  textOf({ id, values }: LabelItem, blocksInLastFile: number): string {
    const number = id.charAt(3);
    let usual: LabelItem['values'] = {};
    if (id === 'VOL1') [this.serial, usual] = [values.serial ?? '', { security: '0' }];
    if (id === 'HDR1') {
      this.file = Number(values.file ?? this.file + 1);
      usual = {
        aggregate: this.serial,
        volume: '1',
        file: `${this.file}`,
        created: '76001',
        expires: '76001',
        count: '0',
      };
    }
    if (id.startsWith('HDR')) this.headers.set(number, { ...usual, ...values });
    if (id.startsWith('EO'))
      usual = { ...this.headers.get(number), ...(number === '1' && { count: `${blocksInLastFile}` }) };
    return overlay(' '.repeat(80), { id, values: { ...usual, ...values } });
  }
}

function fieldsOf(id: string): Fields {
  if (id === 'VOL1') return VOLUME;
  return /^(HDR|EO.)1$/.test(id) ? LABEL_1 : /^(HDR|EO.)2$/.test(id) ? LABEL_2 : {};
}
