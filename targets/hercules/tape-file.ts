import { itemsOf, TAPE_MARK } from '../../model/media/images/item';
import { encodeImage } from '../../model/media/images/writer';
import { BEYOND_THE_MARKER_INCHES, type Medium } from '../../model/media/medium';
import { Unsupported } from '../target';
import type { ImageFormat } from './image-format';

/** Hercules measures a tape in bytes of its file. */
const BYTES_PER_INCH = 1600;

/** A medium as Hercules is given it. */
export interface TapeFile {
  readonly image: Buffer;
  /** What `devinit` needs to know besides the file. */
  readonly options: readonly string[];
  /** The tape should be blank, and holds two tape marks. */
  readonly standsInForBlank: boolean;
}

export function tapeFile(medium: Medium, format: ImageFormat): TapeFile {
  const { records, recording, gapInches, writeProtected, lengthInches } = medium;
  if (recording) throw new Unsupported('an AWS or HET image does not say how it was recorded');
  if (gapInches !== undefined) throw new Unsupported('an AWS or HET image has no gaps');
  // Hercules would put the marks into an empty HET file itself, and cannot use one that it may not write.
  const standsInForBlank = format === 'het' && records.length === 0;
  const items = standsInForBlank ? [TAPE_MARK, TAPE_MARK] : itemsOf(records);
  // Where length counts, compression would move the marker. Without it, a HET file is laid out as AWS is.
  const uncompressed = format === 'het' && lengthInches !== undefined;
  return {
    image: encodeImage(items, uncompressed ? 'aws' : format),
    options: [
      ...(writeProtected ? ['ro'] : []),
      ...(uncompressed ? ['compress=0'] : []),
      ...lengthOptions(lengthInches),
    ],
    standsInForBlank,
  };
}

function lengthOptions(lengthInches: number | undefined): string[] {
  if (lengthInches === undefined) return [];
  const marginBytes = BEYOND_THE_MARKER_INCHES * BYTES_PER_INCH;
  return [`maxsize=${Math.round(lengthInches * BYTES_PER_INCH) + marginBytes}`, `eotmargin=${marginBytes}`];
}
