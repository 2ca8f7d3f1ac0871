import { BEYOND_THE_MARKER_INCHES, type Medium } from '../../model/media/medium';

/** Hercules measures a tape in bytes of its file. */
const BYTES_PER_INCH = 1600;
const LARGEST_CHUNK_BYTES = 0xffff;
const [FIRST_CHUNK, TAPE_MARK, LAST_CHUNK] = [0x80, 0x40, 0x20];

/** The medium as an AWS image. */
export function awsImage({ records }: Medium): Buffer {
  const parts: Uint8Array[] = [];
  let previousLength = 0;
  const addChunk = (data: Uint8Array, flags: number): void => {
    const header = Buffer.from([0, 0, 0, 0, flags, 0]);
    header.writeUInt16LE(data.length, 0);
    header.writeUInt16LE(previousLength, 2);
    parts.push(header, data);
    previousLength = data.length;
  };
  for (const record of records) {
    if ('tapeMark' in record) addChunk(new Uint8Array(), TAPE_MARK);
    else {
      for (let start = 0; start < record.data.length; start += LARGEST_CHUNK_BYTES) {
        const end = start + LARGEST_CHUNK_BYTES;
        addChunk(
          record.data.subarray(start, end),
          (start === 0 ? FIRST_CHUNK : 0) | (end >= record.data.length ? LAST_CHUNK : 0),
        );
      }
    }
  }
  return Buffer.concat(parts);
}

/** What `devinit` needs to know of the medium besides its file. */
export function mountOptions({ writeProtected, lengthInches }: Medium): string[] {
  const options = writeProtected ? ['ro'] : [];
  if (lengthInches === undefined) return options;
  const marginBytes = BEYOND_THE_MARKER_INCHES * BYTES_PER_INCH;
  return [...options, `maxsize=${Math.round(lengthInches * BYTES_PER_INCH) + marginBytes}`, `eotmargin=${marginBytes}`];
}
