import { DESCRIPTOR_BYTES, formatName, type RecordFormat, SHORTEST_BLOCK_BYTES } from '../../records/format';
import { LONGEST_BLOCK_BYTES } from '../ocl/file-statement';
import type { TapeFile } from './tape-file';

/** A record format that may lack its lengths, as an input file's may. */
type Draft = Omit<RecordFormat, 'blockLength' | 'recordLength'> & Partial<RecordFormat>;

/** The record length of an output file for which neither the FILE statement nor the program gives one. */
const USUAL_RECORD_BYTES = 80;

/** Brings together what the FILE statement, the program and label 2 say, and halts if it is at odds or not allowed. */
export function settleFormat(file: TapeFile, labeled?: RecordFormat): RecordFormat {
  const draft = merge(file, labeled);
  if (labeled) checkAgainstLabel(file, draft, labeled);
  checkFormat(file, draft);
  checkLengths(file, draft);
  const { type, blockLength = LONGEST_BLOCK_BYTES, recordLength = type === 'F' ? 0 : LONGEST_BLOCK_BYTES } = draft;
  return { ...draft, blockLength, recordLength };
}

function merge(file: TapeFile, labeled?: RecordFormat): Draft {
  const { parameters, dtf } = file;
  const agree = <Value>(keyword: string, stated?: Value, described?: Value): Value | undefined => {
    if (stated === undefined || described === undefined || stated === described) return stated ?? described;
    throw file.error(keyword, `the program needs ${keyword}-${String(described)}`);
  };
  const name = agree('RECFM', parameters.RECFM, dtf.format?.replace('S', ''));
  const type = (name?.charAt(0) as RecordFormat['type'] | undefined) ?? labeled?.type ?? 'F';
  const ascii = file.standard === 'ANSI';
  const bufferOffset = ascii ? (dtf.bufferOffset ?? labeled?.bufferOffset ?? 0) : 0;
  const overhead = overheadOf({ type, bufferOffset });

  const described = dtf.recordLength && dtf.recordLength + descriptorOf(type);
  let recordLength = agree('RECL', parameters.RECL, described) ?? labeled?.recordLength;
  let blockLength = agree('BLKL', parameters.BLKL, dtf.blockLength) ?? labeled?.blockLength;
  if (file.access === 'output') {
    recordLength ??= blockLength ? blockLength - overhead : USUAL_RECORD_BYTES + descriptorOf(type);
    blockLength ??= recordLength + overhead;
  }
  const roomForMore = (blockLength ?? 0) - overhead > (recordLength ?? Infinity);
  const blocked = name ? name.endsWith('B') : (labeled?.blocked ?? roomForMore);
  const spanned = dtf.format === 'VS' || labeled?.spanned === true;
  return { type, blocked, spanned, blockLength, recordLength, bufferOffset, ascii };
}

/** For variable records, BLKL and RECL need not match label 2, so long as the records fit (Special Considerations). */
function checkAgainstLabel(file: TapeFile, draft: Draft, labeled: RecordFormat): void {
  const differs = (keyword: string, value: string | number): Error =>
    file.error(keyword, `label 2 on ${file.drive.name} gives ${value}`);
  if (draft.type !== labeled.type) throw differs('RECFM', formatName(labeled));
  if (draft.type !== 'F') return;
  if (draft.recordLength !== labeled.recordLength) throw differs('RECL', labeled.recordLength);
  if (draft.blockLength !== labeled.blockLength) throw differs('BLKL', labeled.blockLength);
}

function checkFormat(file: TapeFile, draft: Draft): void {
  const { product, productName } = file.program;
  const { type, ascii } = draft;
  const name = formatName(draft);
  if (!product.formats.includes(name)) throw file.error('RECFM', `${productName} does not support ${name} records`);
  if (type === (ascii ? 'V' : 'D')) throw file.error('RECFM', 'variable records are V in EBCDIC, and D with ASCII-YES');
  // Descriptors are binary, and only the data converter puts all eight bits of a byte on seven tracks.
  if (type === 'V' && file.drive.sevenTrack && file.parameters.CONVERT !== 'ON') {
    throw file.error('CONVERT', 'variable records on seven-track tape need it ON');
  }
}

function checkLengths(file: TapeFile, draft: Draft): void {
  const { product, productName } = file.program;
  const { type, blocked, spanned, blockLength, recordLength, bufferOffset } = draft;
  const shortestRecord = type === 'F' ? product.shortestRecord : descriptorOf(type) + 1;
  const shortestBlock = spanned ? SHORTEST_BLOCK_BYTES : shortestRecord + overheadOf(draft);
  const checkRange = (keyword: string, length: number | undefined, shortest: number, longest: number): void => {
    if (length === undefined || (length >= shortest && length <= longest)) return;
    throw file.error(keyword, `${productName} takes ${shortest} to ${longest} bytes, not ${length}`);
  };
  const checkRecord = (): void => checkRange('RECL', recordLength, shortestRecord, product.longestRecord[file.access]);
  // Either length may have been worked out from the other, and the halt is to name the one that was given.
  if (file.parameters.RECL ?? file.dtf.recordLength) checkRecord();
  checkRange('BLKL', blockLength, shortestBlock, product.longestBlock);
  checkRecord();
  if (blockLength === undefined || recordLength === undefined || spanned) return;

  const least = recordLength + overheadOf(draft);
  if (blockLength < least) throw file.error('BLKL', `it must be at least ${least} to hold a record`);
  if (type === 'F' && !blocked && blockLength !== least) throw file.error('BLKL', `unblocked, it must be ${least}`);
  if (type === 'F' && (blockLength - bufferOffset) % recordLength !== 0) {
    const offset = bufferOffset ? `, plus the buffer offset of ${bufferOffset}` : '';
    throw file.error('BLKL', `it must be a multiple of ${recordLength}${offset}`);
  }
}

export function descriptorOf(type: RecordFormat['type']): number {
  return type === 'F' ? 0 : DESCRIPTOR_BYTES;
}

/** What a block holds besides its records. */
function overheadOf({ type, bufferOffset }: Pick<RecordFormat, 'type' | 'bufferOffset'>): number {
  return type === 'V' ? DESCRIPTOR_BYTES : bufferOffset;
}
