import { itemsOf } from '../../model/media/images/item';
import { encodeImage } from '../../model/media/images/writer';
import { BEYOND_THE_MARKER_INCHES, type Medium } from '../../model/media/medium';
import { Unsupported } from '../target';

/** Hercules measures a tape in bytes of its file. */
const BYTES_PER_INCH = 1600;

/** The medium as an AWS image. */
export function awsImage({ records, recording, gapInches }: Medium): Buffer {
  if (recording) throw new Unsupported('an AWS image does not say how it was recorded');
  if (gapInches !== undefined) throw new Unsupported('an AWS image has no gaps');
  return encodeImage(itemsOf(records), 'aws');
}

/** What `devinit` needs to know of the medium besides its file. */
export function mountOptions({ writeProtected, lengthInches }: Medium): string[] {
  const options = writeProtected ? ['ro'] : [];
  if (lengthInches === undefined) return options;
  const marginBytes = BEYOND_THE_MARKER_INCHES * BYTES_PER_INCH;
  return [...options, `maxsize=${Math.round(lengthInches * BYTES_PER_INCH) + marginBytes}`, `eotmargin=${marginBytes}`];
}
