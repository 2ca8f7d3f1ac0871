import { chained, control, dataChain, oppositeRead, READ_BACKWARD, spaceLike } from '../commands';
import type { Ending } from '../io';
import type { RetryGroup } from '../user-program';
import type { Run } from './reconfiguration';

/**
 * Fetches the block that the control unit could read only the other way, and spaces over it again. Resolves to the
 * unit that has the cartridge, and to no block if that failed.
 */
export async function readOpposite(
  run: Run,
  group: RetryGroup,
  { unit, command }: Ending,
): Promise<{ unit: number; block?: Uint8Array; reported?: string }> {
  const count = group.reduce((bytes, { ccw }) => bytes + ccw.count, 0);
  const space = control(spaceLike(command));
  // Without SLI a block of another length breaks the chain, which is the only way to learn that length.
  const reads = dataChain(chained({ command: oppositeRead(command), count }));
  const read = await run(unit, [...reads, space]);
  const failed = { unit: read.unit, reported: read.condition };
  if (read.posted === 'normal') {
    const areas = read.storage.slice(-1 - reads.length, -1).map(({ data }) => data);
    return { unit: read.unit, block: Buffer.concat(command === READ_BACKWARD ? areas : areas.reverse()) };
  }
  if (read.posted === 'error') return failed;

  const spaced = await run(read.unit, [space]);
  // If the block is longer than the count, the opposite read has stored the wrong end of it, and recovery has failed.
  return spaced.posted === 'normal' && read.residual > 0 ? { unit: spaced.unit, block: read.data } : failed;
}
