import { daysAfter, formatLabelDate, NEVER_EXPIRES } from '../../labels/dates';
import { formatLabel } from '../../labels/label';
import { LABEL_1, LABEL_2, OPEN_TO_ALL } from '../../labels/layouts';
import type { RecordFormat } from '../../records/format';
import { techniqueOf } from '../recording';
import type { Sequence } from './output-positioning';
import type { TapeFile } from './tape-file';

const PERMANENT = 999;

/** Labels 1 and 2 of an output file, with the count of blocks that it has on this volume so far. */
export function fileLabels(
  kind: 'HDR' | 'EOF' | 'EOV',
  file: TapeFile,
  sequence: Sequence,
  { type, blocked, spanned, blockLength, recordLength, bufferOffset }: RecordFormat,
): Uint8Array[] {
  const { standard, parameters } = file;
  const { RETAIN = 0 } = parameters;
  const today = file.program.step.date;
  return [
    formatLabel(standard, `${kind}1`, LABEL_1, {
      fileIdentifier: file.label,
      ...sequence,
      generation: 1,
      version: 0,
      created: formatLabelDate(today),
      expires: RETAIN === PERMANENT ? NEVER_EXPIRES : formatLabelDate(daysAfter(today, RETAIN)),
      security: OPEN_TO_ALL[standard],
      blockCount: file.blocks % 1e6,
      systemCode: 'IBM SYSTEM/3',
    }),
    formatLabel(standard, `${kind}2`, LABEL_2, {
      format: type,
      blockLength,
      recordLength,
      technique: techniqueOf(parameters),
      attribute: spanned ? 'S' : blocked ? 'B' : '',
      bufferOffset,
    }),
  ];
}
