/** Files that are often taken for an image that we can read, and what to tell their owner. */

const PACKERS: readonly (readonly [name: string, signature: RegExp])[] = [
  ['bzip2', /^425a683[1-9](314159265359|177245385090)/],
  ['zip', /^504b(0304|0506|0708)/],
  ['xz', /^fd377a585a00/],
  ['Zstandard', /^28b52ffd/],
  ['7-Zip', /^377abcaf271c/],
  ['RAR', /^526172211a07/],
  ['compress', /^1f9d(8[9a-f]|90)/],
  ['LZMA', /^5d00008000/],
  ['lzip', /^4c5a495001/],
  ['LZ4', /^04224d18/],
];

/** What a download leaves in place of an image, and what is kept beside images or shares their extensions. */
const OTHER_FILES: readonly (readonly [what: string, signature: RegExp])[] = [
  ['a web page', /^\s*<(!doctype html|html)/i],
  ['a Git LFS pointer; "git lfs pull" fetches the file', /^version https:\/\/git-lfs/],
  ['a PDF document', /^%PDF-/],
  ['a PNG picture', /^\x89PNG\r\n/],
  ['a disk image of Hercules', /^(CKD|FBA)_[PCS](370|064)/],
  ["a Commodore's cassette", /^C(64|16)-TAPE-RAW/],
];

const GZIP = '1f8b08';
/** A tar archive has no signature at its start, but this one in its first header. */
const TAR = { signature: 'ustar', offset: 257 };
const WORD_BYTES = 4;

export function describeForeign(head: Buffer): string | undefined {
  const [packer] = PACKERS.find(([, signature]) => signature.test(head.toString('hex', 0, 10))) ?? [];
  if (packer) return `it is packed with ${packer}; unpack it first, since only gzip is read`;
  const [other] = OTHER_FILES.find(([, signature]) => signature.test(head.toString('latin1', 0, 64))) ?? [];
  if (other) return `it is not a tape image, but ${other}`;
  // One layer of gzip is off already.
  if (head.toString('hex', 0, 3) === GZIP) return 'it is gzipped twice; gunzip it once first';
  if (head.toString('latin1', TAR.offset, TAR.offset + TAR.signature.length) === TAR.signature)
    return 'it is a tar archive; if there is an image in it, unpack that first';
  return isBigEndianSimh(head)
    ? 'it is SIMH with big-endian length words, and only the little-endian byte order is read'
    : undefined;
}

/** The first record lies between two copies of its length, which read the usual way round would be absurd. */
function isBigEndianSimh(head: Buffer): boolean {
  let start = 0;
  while (start + WORD_BYTES <= head.length && head.readUInt32BE(start) === 0) start += WORD_BYTES;
  if (start + WORD_BYTES > head.length) return false;
  const length = head.readUInt32BE(start);
  const closesAt = (end: number): boolean => end + WORD_BYTES <= head.length && head.readUInt32BE(end) === length;
  const end = start + WORD_BYTES + length;
  return length < head.readUInt32LE(start) && (closesAt(end) || closesAt(end + (length % 2)));
}
