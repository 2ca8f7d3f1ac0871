import { BLOCK, LOG_VERSION, MAGIC } from '../s370/test-tape/layout';

const PAYLOAD_BYTES = BLOCK.end - BLOCK.payload;
const LARGEST_WORD = 0xffffffff;

/** Cuts a stretch of a stream into blocks, numbered from `first`. */
export function blocksOf(stream: Buffer, first: number, magic: number): Buffer[] {
  return Array.from({ length: Math.ceil(stream.length / PAYLOAD_BYTES) }, (_, index) => {
    const block = Buffer.alloc(BLOCK.end);
    const end = (index + 1) * PAYLOAD_BYTES;
    block.writeUInt32BE(magic, BLOCK.magic);
    block.writeUInt8(LOG_VERSION, BLOCK.version);
    block.writeUInt8(Number(end < stream.length), BLOCK.more);
    block.writeUInt16BE(stream.copy(block, BLOCK.payload, end - PAYLOAD_BYTES, end), BLOCK.used);
    block.writeUInt32BE(first + index, BLOCK.number);
    block.writeBigUInt64BE(sumsOf(block), BLOCK.sums);
    return block;
  });
}

/** What a block of the log holds. Throws, in words for the user, unless it is the sound block of that number. */
export function payloadOf(block: Buffer, number: number): Buffer {
  const magic = block.length >= BLOCK.payload ? block.readUInt32BE(BLOCK.magic) : undefined;
  if (number === 1 && magic !== MAGIC.log) throw new Error('it is not the log of a test tape');
  const damaged = (why: string): Error => new Error(`it is damaged: block ${number} ${why}`);
  const version = block[BLOCK.version] ?? 0;
  if (number === 1 && version > LOG_VERSION)
    throw new Error(`it is a log of format ${version}, and this tapecert reads up to ${LOG_VERSION}: upgrade it`);
  if (block.length !== BLOCK.end) throw damaged(`has ${block.length} bytes, not ${BLOCK.end}`);
  if (block.readBigUInt64BE(BLOCK.sums) !== sumsOf(block)) throw damaged('does not agree with its checksum');
  const written = block.readUInt32BE(BLOCK.number);
  if (written !== number || magic !== MAGIC.log) throw damaged(`was written as block ${written}`);
  return block.subarray(BLOCK.payload, BLOCK.payload + block.readUInt16BE(BLOCK.used));
}

/** As the tape's program works them out, in SUM. */
function sumsOf(block: Buffer): bigint {
  let [ofWords, ofSums] = [0, 0];
  const words = new DataView(block.buffer, block.byteOffset, BLOCK.end);
  for (let offset = BLOCK.magic; offset < BLOCK.end; offset += 4) {
    ofWords += words.getUint32(offset);
    if (ofWords > LARGEST_WORD) ofWords -= LARGEST_WORD;
    ofSums += ofWords;
    if (ofSums > LARGEST_WORD) ofSums -= LARGEST_WORD;
  }
  return (BigInt(ofWords) << 32n) | BigInt(ofSums);
}
