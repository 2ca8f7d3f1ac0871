import { Tape } from '../../../media/tape';
import {
  type Check,
  incompatible,
  loadAssistance,
  loadFailure,
  patchLoadFailure,
  tapeLengthError,
  volumeRemoved,
} from '../checks';
import type { Drive } from './drive';
import { FULL_CARTRIDGE_INCHES } from './transport';

/** The manual gives no times. */
const THREADING_US = 5_000_000;

export function blankTape(): Tape {
  return new Tape(FULL_CARTRIDGE_INCHES);
}

/** Puts a cartridge in, and starts to thread it. */
export function insert(drive: Drive, tape: Tape): void {
  const { transport } = drive;
  transport.take(tape);
  const { head } = transport;
  drive.clock.after(THREADING_US, () => {
    if (transport.head === head && transport.cartridge === 'loading') thread(drive);
  });
}

export function thread(drive: Drive): void {
  const { transport } = drive;
  transport.stoppedBy = threadingFailure(drive);
  transport.cartridge = transport.stoppedBy ? 'unloaded' : 'loaded';
  if (transport.stoppedBy) return;
  drive.display.notice('load');
  // Inserting a cartridge presents attention even if no host has found the drive not ready (Status Byte, Bit 0).
  transport.primed ||= transport.ready;
  noticeReady(drive);
}

/** To be called when the drive may have become ready. */
export function noticeReady(drive: Drive): void {
  const { transport } = drive;
  if (!transport.ready) return;
  drive.writeBuffer.drain();
  if (transport.primed) drive.installation.announceReady(drive);
  transport.primed = false;
}

/** An unload by the operator gives the host a deferred ERPA 3B, and leaves its unwritten blocks in the buffer. */
export function unloadByHand(drive: Drive): void {
  if (drive.transport.cartridge !== 'loaded') return;
  drive.writeBuffer.strand(volumeRemoved);
  drive.unload();
}

export function remove(drive: Drive): void {
  unloadByHand(drive);
  drive.transport.cartridge = 'absent';
  drive.display.notice('removal');
}

export function powerOff(drive: Drive): void {
  const { transport, writeBuffer } = drive;
  transport.powered = false;
  if (writeBuffer.length > 0) writeBuffer.strand(loadAssistance);
  if (transport.cartridge !== 'absent') drive.unload();
}

export function powerOn(drive: Drive): void {
  drive.transport.powered = true;
  if (drive.suffers('missing patches')) drive.defer(incompatible);
  if (drive.suffers('a patch load failure')) drive.defer(patchLoadFailure);
  drive.loader?.powerOn();
}

function threadingFailure(drive: Drive): Check | undefined {
  if (drive.suffers('a misinserted cartridge') || drive.suffers('a threading failure')) return loadFailure;
  return drive.suffers('a trimmed leader') ? tapeLengthError : undefined;
}
