import { logicalPosition } from '../../../media/block-id';
import { isUnreadable } from '../../../media/findings';
import type { Pass } from '../../../media/head';
import type { TapeRecord } from '../../../media/medium';
import type { Direction } from '../../../media/recording';
import { TRIES } from '../causes';
import {
  backwardAtBot,
  type Check,
  notCapable,
  offByOne,
  physicalEndOfTape,
  readDataCheck,
  readOpposite,
  sequenceError,
  tapeVoid,
} from '../checks';
import type { Drive } from '../drive/drive';
import { FORMAT, RESERVED_ID_BITS } from '../drive/transport';

/** One try at the next record. The tape has not moved yet. */
export interface Reading {
  readonly record: TapeRecord;
  readonly startInches: number;
  readonly stopInches: number;
  readonly flaw?: Check;
  /** Error correction put it right. */
  readonly corrected?: boolean;
  /** It failed with no hardware indicator. Byte 23 of the buffered log counts such read errors. */
  readonly unindicated?: boolean;
}

/** How much blank tape a read passes before it reports a tape void (ERPA 31). The manual gives no length. */
const VOID_INCHES = 10;
const NO_RECORD = { data: new Uint8Array() };

export function tryToRead(drive: Drive, direction: Direction): Reading {
  const reading = meet(drive, direction, () => drive.transport.head.read(direction, FORMAT));
  if (reading.flaw && reading.flaw !== readDataCheck) return reading;
  const unindicated = drive.suffers('electrical noise');
  const spoiled = unindicated || drive.suffers('a dirty read head') || drive.suffers(`${direction} skew`);
  return spoiled ? { ...reading, flaw: readDataCheck, unindicated } : reading;
}

/** Moves over a record. Spacing fails on a wrong block ID or a partial block, not on bad data (Sense Byte 2, Bit 6). */
export function space(drive: Drive, direction: Direction): Reading {
  const { transport } = drive;
  const partial = direction === 'forward' && transport.head.tape.next(transport.head.placeInches, direction)?.remnant;
  const reading = meet(drive, direction, () => transport.head.space(direction, FORMAT));
  if (reading.flaw === readDataCheck && partial) return reading;
  transport.arriveAt(reading);
  return reading.flaw === readDataCheck ? { ...reading, flaw: undefined } : reading;
}

/** The control unit's own recovery from a data check: it rereads the block, and then tries it from the other side. */
export function recover(drive: Drive, firstTry: Reading, direction: Direction): Reading {
  if (firstTry.flaw !== readDataCheck) return firstTry;
  for (let tries = 1; tries < TRIES; tries++) {
    drive.log.count('read recovery retries');
    const reading = tryToRead(drive, direction);
    if (reading.flaw) continue;
    if (firstTry.unindicated) drive.log.count('read errors without indicator');
    drive.recovered(`read ${direction} errors`);
    return reading;
  }

  const opposite = direction === 'forward' ? 'backward' : 'forward';
  drive.transport.moveTo(firstTry.stopInches);
  const reading = tryToRead(drive, opposite);
  drive.transport.moveTo(firstTry.startInches);
  if (reading.flaw) return firstTry;
  drive.readAhead.hold(reading, opposite);
  return { ...firstTry, stopInches: firstTry.startInches, flaw: offByOne(readOpposite) };
}

function meet(drive: Drive, direction: Direction, sweep: () => Pass | undefined): Reading {
  const { head, atBeginning } = drive.transport;
  const startInches = head.placeInches;
  const stopped = (flaw: Check, stopInches = startInches): Reading => ({
    record: NO_RECORD,
    startInches,
    stopInches,
    flaw,
  });

  const forward = direction === 'forward';
  if (forward && atBeginning && (!head.identify() || drive.suffers('a missing density separator')))
    return stopped(notCapable);
  if (!forward && drive.suffers('a false beginning of tape')) return stopped(backwardAtBot);

  const pass = sweep();
  if (!pass) {
    if (!forward) return stopped(backwardAtBot, 0);
    return stopped(startInches + VOID_INCHES < head.tape.endInches ? tapeVoid : physicalEndOfTape);
  }
  const { record, recorded, stopInches, findings } = pass;
  const id = recorded.blockId ?? 0;
  if (id & RESERVED_ID_BITS) return stopped(notCapable);
  if (logicalPosition(id) !== logicalPosition(head.nextBlockId) - (forward ? 0 : 1)) return stopped(sequenceError);
  const flaw = isUnreadable(findings) ? readDataCheck : undefined;
  return { record, startInches, stopInches, flaw, corrected: findings.correctedTracks !== 0 };
}
