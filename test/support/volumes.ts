// Labelled volumes spelled out column by column, so that they owe nothing to the layouts under test.
import { ASCII, EBCDIC } from '../../model/media/code-pages';
import { TAPE_MARK } from '../../model/media/images/item';

export const MARK = TAPE_MARK;
export const hex = (digits) => ({ kind: 'block', data: Buffer.from(digits.replaceAll(' ', ''), 'hex') });
export const ebcdic = (text) => ({ kind: 'block', data: Buffer.from(EBCDIC.encode(text)) });
export const ascii = (text) => ({ kind: 'block', data: Buffer.from(ASCII.encode(text)) });
export const label = (text, code = ebcdic) => code(text.padEnd(80));

const digits = (value, count) => String(value).padStart(count, '0');

/** `format` is label 2 from its fifth character. */
export function dataSet(blocks, options = {}) {
  const { name = 'PAYROLL', number = 1, volume = 1, format = FB, trailer = 'EOF', code = ebcdic } = options;
  const { count = blocks.length, dates = ' 78021 00000' } = options;
  const label1 = (id, blockCount) =>
    label(
      `${id}1${name.padEnd(17)}VOL001${digits(volume, 4)}${digits(number, 4)}      ${dates}0${digits(blockCount, 6)}`,
      code,
    );
  const group = (id, blockCount) => [label1(id, blockCount), ...(format ? [label(`${id}2${format}`, code)] : []), MARK];
  return [...group('HDR', 0), ...blocks, MARK, ...group(trailer, count)];
}

export const ibmFormat = (letter, blockLength, recordLength, attribute = ' ') =>
  `${letter}${digits(blockLength, 5)}${digits(recordLength, 5)}`.padEnd(34) + attribute;

export const FB = ibmFormat('F', 40, 20, 'B');
export const VB = ibmFormat('V', 40, 12, 'B');
export const VBS = ibmFormat('V', 40, 12, 'R');

export const volume = (...dataSets) => [label('VOL1VOL001'), ...dataSets.flat(), MARK];
export const cards = (...lines) => ebcdic(lines.map((line) => line.padEnd(20)).join(''));
