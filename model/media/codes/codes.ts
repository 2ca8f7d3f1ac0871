import type { TapeRecord } from '../medium';
import { codeName, MILLIMETRES_PER_INCH, type Recording } from '../recording';
import { characterCount, toCharacters } from './characters';
import type { Code } from './code';
import { gcr } from './gcr/gcr';
import { nrzi7 } from './nrzi7';
import { nrzi9 } from './nrzi9';
import { pe } from './pe';
import type { Signal } from './signal';

const CARTRIDGE_TAPE_MARK_INCHES = 1 / MILLIMETRES_PER_INCH;

export function codeOf(recording: Recording): Code {
  const name = codeName(recording);
  if (name === 'cartridge') throw new RangeError('the 18-track code of the 3480 is not modelled');
  return name === 'nrzi7' ? nrzi7(recording) : { nrzi9, pe, gcr }[name];
}

/** A record as a flawless tape gives it back. */
export function signalOf(record: TapeRecord, recording: Recording): Signal {
  const code = codeOf(recording);
  return 'data' in record ? { frames: code.encode(toCharacters(record.data, recording)) } : code.tapeMark;
}

export function framesOf(record: TapeRecord, recording: Recording): Uint16Array {
  return signalOf(record, recording).frames;
}

/** How much tape a record takes. */
export function lengthInches(record: TapeRecord, recording: Recording): number {
  if (codeName(recording) === 'cartridge')
    return 'data' in record ? record.data.length / recording.density : CARTRIDGE_TAPE_MARK_INCHES;
  const code = codeOf(recording);
  const cells =
    'data' in record ? code.cellCount(characterCount(record.data.length, recording)) : code.tapeMark.frames.length;
  return cells / code.cellsPerInch;
}
