import { itemsOf } from '../../model/media/images/item';
import { encodeImage } from '../../model/media/images/writer';
import { BEYOND_THE_MARKER_INCHES, type Medium } from '../../model/media/medium';

/** Hercules measures a tape in bytes of its file. */
const BYTES_PER_INCH = 1600;

/** The medium as an AWS image. */
export function awsImage({ records }: Medium): Buffer {
  return encodeImage(itemsOf(records), 'aws');
}

/** What `devinit` needs to know of the medium besides its file. */
export function mountOptions({ writeProtected, lengthInches }: Medium): string[] {
  const options = writeProtected ? ['ro'] : [];
  if (lengthInches === undefined) return options;
  const marginBytes = BEYOND_THE_MARKER_INCHES * BYTES_PER_INCH;
  return [...options, `maxsize=${Math.round(lengthInches * BYTES_PER_INCH) + marginBytes}`, `eotmargin=${marginBytes}`];
}
