import { TRIES } from '../causes';
import { dataStreamingNotOperational, overrun } from '../checks';
import { type Ending, type Execution, immediateRetry } from '../command';
import { DRIVE_MEGABYTES_PER_SECOND, INTERLOCK_MEGABYTES_PER_SECOND } from '../design';

/**
 * Begins the transfer of a block, and says whether the channel keeps up. Only a block that is too large for the buffer
 * can overrun, since it alone must move at the speed of the tape (Sense Byte 0, Bit 5).
 */
export function pace({ drive, path, chain, transfer }: Execution, tooLarge: boolean): boolean {
  const megabytesPerSecond = drive.design.megabytesPerSecond(path);
  const streaming = megabytesPerSecond > INTERLOCK_MEGABYTES_PER_SECOND && !drive.interlockMode;
  if (streaming && drive.failuresOf('data streaming errors') === TRIES) {
    drive.interlockMode = true;
    if (drive.design.release24) drive.defer(dataStreamingNotOperational);
  }
  if (!tooLarge) return true;

  transfer.pace();
  const keepsUp = !transfer.overrun && !drive.interlockMode && megabytesPerSecond === DRIVE_MEGABYTES_PER_SECOND;
  chain.overruns = keepsUp ? 0 : chain.overruns + 1;
  return keepsUp;
}

export function overran({ chain }: Execution): Ending {
  return chain.overruns < TRIES ? immediateRetry : overrun;
}
