import type { Ccw } from '../../../channel/ccw';
import { chained, control, dataChain, input, output, READ_BACKWARD, WRITE } from '../commands';
import type { Completion, Operator } from '../host';
import type { Ending } from '../io';
import { Termination } from '../termination';
import { isDeferred, isPastFailingBlock, wasWriting } from './sense';

const READ_BUFFER = 0x12;
const READ_BLOCK_ID = 0x22;
const LOCATE_BLOCK = 0x4f;
export const SET_TAPE_WRITE_IMMEDIATE = 0xc3;

const BLOCK_ID_BYTES = 4;
const LARGEST_BUFFERED_BLOCK_BYTES = 204_826;

/** Runs one of recovery's own programs, itself with recovery. */
export type Run = (unit: number, program: readonly Ccw[]) => Promise<Completion>;

/**
 * Dynamic device reconfiguration, steps 2 to 5. Resolves to the unit on which the failing command can be issued again.
 * A failure of the new drive leads to a reconfiguration of its own, so each program may end on yet another unit.
 */
export async function reconfigure(
  run: Run,
  moveCartridge: NonNullable<Operator['moveCartridge']>,
  failure: Ending,
  condition: string,
): Promise<number> {
  // Absent until the whole buffer is saved: its last blocks alone would leave a hole if they were written.
  let unwritten: Uint8Array[] | undefined = undefined;
  let { unit } = failure;
  const giveUp = (): Termination => new Termination('error', { ...failure, unit }, condition, unwritten);
  const issue = async (...program: readonly Ccw[]): Promise<Uint8Array> => {
    const completion = await run(unit, program);
    unit = completion.unit;
    // Read Buffer has incorrect length whenever its data chain ends early.
    if (completion.posted === 'error') throw giveUp();
    return completion.data;
  };

  const saved: Uint8Array[] = [];
  // A deferred unit check may stem from a buffered Write, whichever command got it, so there may be blocks to save.
  while (wasWriting(failure) || isDeferred(failure)) {
    const block = await issue(...dataChain(input(READ_BUFFER, LARGEST_BUFFERED_BLOCK_BYTES)));
    if (block.length === 0) break;
    saved.unshift(block);
  }
  unwritten = saved;
  const blockId = aheadOfFailingBlock(await issue(input(READ_BLOCK_ID, BLOCK_ID_BYTES)), failure);

  const newUnit = await moveCartridge(unit);
  if (newUnit === undefined) throw giveUp();
  unit = newUnit;

  await issue(output(LOCATE_BLOCK, blockId));
  for (const block of [...unwritten]) {
    await issue(chained(control(SET_TAPE_WRITE_IMMEDIATE)), ...dataChain(output(WRITE, block)));
    unwritten.shift();
  }
  return unit;
}

/** A block ID counts forward, so going back over a block that was read backward adds one. */
function aheadOfFailingBlock(blockId: Uint8Array, failure: Ending): Uint8Array {
  if (!isPastFailingBlock(failure)) return blockId;
  const adjusted = Buffer.from(blockId);
  adjusted.writeUInt32BE(adjusted.readUInt32BE() + (failure.command === READ_BACKWARD ? 1 : -1));
  return adjusted;
}
