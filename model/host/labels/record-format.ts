import type { RecordFormat } from '../records/format';
import { fieldOf, type Label, numberOf } from './label';
import { LABEL_2 } from './layouts';

/** The record format that a label 2 gives, unless its format letter or its lengths are malformed. */
export function recordFormatOf(label: Label): RecordFormat | undefined {
  const letter = fieldOf(label, LABEL_2, 'format');
  const type = letter === 'S' ? 'D' : letter;
  const blockLength = numberOf(label, LABEL_2, 'largeBlockLength') || numberOf(label, LABEL_2, 'blockLength');
  const recordLength = numberOf(label, LABEL_2, 'recordLength');
  if (!isType(type) || blockLength === undefined || recordLength === undefined) return undefined;

  const ascii = label.standard === 'ANSI';
  const bufferOffset = numberOf(label, LABEL_2, 'bufferOffset') ?? 0;
  const attribute = fieldOf(label, LABEL_2, 'attribute');
  // ANSI has no field for blocking, and lets a block hold as many records as fit.
  const blocked = ascii ? type === 'D' || blockLength - bufferOffset > recordLength : /[BR]/.test(attribute);
  // With fixed-length records, S promises only that every block but the last is full.
  const spanned = letter === 'S' || (type === 'V' && /[SR]/.test(attribute));
  return { type, blocked, spanned, blockLength, recordLength, bufferOffset, ascii };
}

function isType(letter: string): letter is RecordFormat['type'] {
  return /^[FVDU]$/.test(letter);
}
