import { EBCDIC } from '../../../media/code-pages';
import { LONGEST_BLOCK_BYTES } from '../ocl/file-statement';
import type { System3 } from '../system';
import { requireCardSystem } from './error-statistics';
import { printable } from './printable';

export type DumpRequest = 'list' | 'forward space block' | 'backspace block' | 'rewind';

const BYTES_PER_LINE = 16;

/** Tape Dump does one thing at a time, from wherever the tape stands. */
export async function tapeDump(system: System3, unit: number, request: DumpRequest): Promise<void> {
  requireCardSystem(system, 'Tape Dump');
  const drive = system.drive(unit);
  await system.retrying(() => drive.requireReady('input'));
  if (request !== 'list') {
    await drive.control(request);
    return;
  }
  for (let block = await drive.read(LONGEST_BLOCK_BYTES); block; block = await drive.read(LONGEST_BLOCK_BYTES)) {
    system.print(`BLOCK OF ${block.length} BYTES`);
    for (let start = 0; start < block.length; start += BYTES_PER_LINE) {
      const bytes = block.subarray(start, start + BYTES_PER_LINE);
      const digits = Buffer.from(bytes).toString('hex').toUpperCase();
      system.print(`${digits.padEnd(BYTES_PER_LINE * 2)}  ${printable(EBCDIC.decode(bytes))}`);
    }
  }
  system.print('TAPE MARK');
}
