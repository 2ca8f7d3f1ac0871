import { isUnreadable } from '../../../media/findings';
import type { Pass } from '../../../media/head';
import type { TapeRecord } from '../../../media/medium';
import { TRIES } from '../causes';
import { type Check, physicalEndOfTape, writeDataCheck, writeIdMarkCheck } from '../checks';
import type { Drive } from '../drive/drive';
import { exercise } from '../drive/hardware';
import { FORMAT } from '../drive/transport';

/** The manual gives no length. */
const ERASE_GAP_INCHES = 0.3;

interface Attempt extends Pass {
  readonly flaw?: Check;
  /** It failed with no hardware indicator. Byte 22 of the buffered log counts such write errors. */
  readonly unindicated: boolean;
}

/**
 * Puts a record on tape. Recovery writes it once more in the same place, and then further on after erase gaps. If all
 * fails, the attempts are erased and the tape stands where the record belongs.
 */
export function writeOnTape(drive: Drive, record: TapeRecord, recovers: boolean): Check | undefined {
  const failure = exercise(drive);
  if (failure) return failure;
  const { transport, log } = drive;
  const { head } = transport;
  const startInches = head.placeInches;

  const first = tryToWrite(drive, record);
  let attempt = first;
  for (let tries = 1; recovers && attempt.flaw && tries < TRIES; tries++) {
    if (tries > 1 && attempt.flaw === writeDataCheck) {
      transport.moveTo(attempt.stopInches + ERASE_GAP_INCHES);
      head.tape.erase(attempt.recorded.startInches, head.placeInches);
      log.count('erase gaps');
    }
    attempt = tryToWrite(drive, record);
  }
  if (attempt.flaw) {
    head.tape.erase(first.recorded.startInches, attempt.stopInches);
    transport.arriveAt({ stopInches: startInches, flaw: attempt.flaw });
    return attempt.flaw;
  }

  transport.moveTo(attempt.stopInches);
  if (first.unindicated) log.count('write errors without indicator');
  if (first.flaw) drive.recovered('write errors');
  if (attempt.findings.correctedTracks) log.count('write blocks corrected');
  if ('data' in record) {
    log.count('blocks written');
    log.count('bytes written', record.data.length);
  }
  return undefined;
}

/** Leaves the first half of a record ahead of the head, and returns the place beyond it. */
export function leavePartialBlock({ transport: { head } }: Drive, record: TapeRecord): number {
  const { recorded, stopInches } = head.write(record, FORMAT);
  head.tape.erase((recorded.startInches + recorded.endInches) / 2, stopInches);
  return stopInches;
}

export function eraseGap({ transport }: Drive): Check | undefined {
  const { head } = transport;
  const { stopInches, findings } = head.eraseGap(ERASE_GAP_INCHES, FORMAT);
  const flaw = findings.badBurst ? writeIdMarkCheck : stopInches > head.tape.endInches ? physicalEndOfTape : undefined;
  transport.arriveAt({ stopInches: flaw ? head.placeInches : stopInches, flaw });
  return flaw;
}

function tryToWrite(drive: Drive, record: TapeRecord): Attempt {
  const { head } = drive.transport;
  const pass = head.write(record, FORMAT);
  const unindicated = drive.suffers('electrical noise');
  const spoiled = unindicated || drive.suffers('a dirty write head') || isUnreadable(pass.findings);
  if (pass.findings.badBurst) return { ...pass, unindicated, flaw: writeIdMarkCheck };
  if (pass.stopInches > head.tape.endInches) return { ...pass, unindicated, flaw: physicalEndOfTape };
  return { ...pass, unindicated, flaw: spoiled ? writeDataCheck : undefined };
}
