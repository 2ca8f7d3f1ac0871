import type { Check } from '../reel/command';
import type { TapeUnit } from '../reel/tape-unit';
import { bits } from '../sense-bits';

const NO_TRACK_IN_ERROR = 0x03;
const NEW_SUBSYSTEM = 0x40;

/** The nine sense bytes of Figure 5. */
export function senseBytes(unit: TapeUnit | undefined, checks: ReadonlySet<Check>, modelCode: number): Uint8Array {
  const ready = unit?.ready ?? false;
  const notReady = unit !== undefined && !ready;
  const tapeUnitReject = checks.has('tape unit reject');
  const readyReset = unit?.readyReset ?? false;
  return Uint8Array.of(
    bits(checks.has('command reject'), !ready, false, tapeUnitReject, false, false, checks.has('word count zero')),
    unit
      ? bits(
          false,
          ready,
          notReady,
          false,
          unit.atLoadPoint,
          unit.writeStatus || notReady,
          unit.writeProtected || notReady,
        )
      : 0,
    NO_TRACK_IN_ERROR,
    bits(false, false, false, false, false, unit !== undefined, unit?.backward ?? false),
    bits(false, tapeUnitReject, unit?.tapeIndicate ?? false, false, false, false, readyReset),
    NEW_SUBSYSTEM,
    unit ? modelCode : 0,
    bits(false, false, false, readyReset),
    0,
  );
}
