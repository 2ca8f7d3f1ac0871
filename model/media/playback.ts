import { fromCharacters, toCharacters } from './codes/characters';
import type { Decoded } from './codes/code';
import { codeOf } from './codes/codes';
import { ALL_TRACKS, ONES } from './codes/frames';
import { hasEvenParity } from './codes/nrzi7';
import type { Defect, Motion } from './defects';
import { amend, type Findings, NO_FINDINGS } from './findings';
import type { TapeRecord } from './medium';
import { Pickup } from './pickup';
import { codeName, type Direction, type Recording } from './recording';
import type { Recorded } from './tape';

/** The circumstances of one pass over a record. */
export interface Reading {
  /** The mode that the drive is in. */
  readonly mode: Recording;
  readonly motion: Motion;
  /** Those that show in this pass. */
  readonly defects: readonly Defect[];
  readonly trackInError?: number;
}

export interface Playback {
  /** As it was read. Data is in tape order, whichever way the tape moved. */
  readonly record: TapeRecord;
  readonly findings: Findings;
}

/** The most known bad tracks that the 3480 is sure to correct. */
const CARTRIDGE_CORRECTS_TRACKS = 3;

/** What the read circuits make of a record; nothing, if they get no signal from it. */
export function playBack(recorded: Recorded, reading: Reading): Playback | undefined {
  if (codeName(recorded.recording) === 'cartridge') return playCartridge(recorded, reading);
  if (reading.defects.length > 0 || recorded.remnant || !sameFrames(recorded.recording, reading.mode))
    return playFrames(recorded, reading);

  const { record, recording } = recorded;
  if ('tapeMark' in record) return { record, findings: NO_FINDINGS };
  const characters = toCharacters(record.data, recording);
  // With even parity a zero is lost, and a lone 8421 is a tape mark.
  if (hasEvenParity(recording) && (characters.length === 1 || characters.includes(0)))
    return playFrames(recorded, reading);
  return deliver({ data: characters, findings: codeOf(recording).flawless ?? {} }, reading);
}

/** The long way, through the encoder, the defects and the decoder. */
export function playFrames(recorded: Recorded, reading: Reading): Playback | undefined {
  const { mode, motion, defects, trackInError } = reading;
  const pickup = new Pickup(recorded, defects, motion);
  if (pickup.isBlank) return undefined;

  const code = codeOf(mode);
  const signal = pickup.readAs(mode);
  const { skew } = pickup;
  if (code.isTapeMark(signal)) {
    const weakTracks = pickup.weak.reduce((sum, weak, cell) => sum | (weak ^ (code.tapeMark.weak?.[cell] ?? weak)), 0);
    return { record: { tapeMark: true }, findings: { ...NO_FINDINGS, skew, weakTracks } };
  }
  const { data, findings } = code.decode(signal, directionOf(motion), trackInError);
  return deliver({ data, findings: { ...findings, skew, gapInData: pickup.hasGapInData } }, reading);
}

function deliver(decoded: Decoded, { mode, motion }: Reading): Playback {
  // The read-back check looks at characters, and sends nothing on to the translator or converter.
  const { data, findings } = motion === 'writing' ? decoded : fromCharacters(decoded.data, mode, directionOf(motion));
  return { record: { data }, findings: amend(amend(NO_FINDINGS, decoded.findings), findings) };
}

/** The 18-track code is not known, so no frames are made: a record is good, corrected, unreadable or not there. */
function playCartridge({ record, remnant }: Recorded, { defects }: Reading): Playback | undefined {
  if (defects.some(({ cause, part }) => cause === 'dropout' && !part)) return undefined;
  const tracks = defects
    .filter(({ cause }) => cause !== 'wrong block ID')
    .reduce((sum, defect) => sum | (defect.tracks ?? ALL_TRACKS), 0);
  const uncorrected = remnant !== undefined || ONES[tracks]! > CARTRIDGE_CORRECTS_TRACKS;
  return { record, findings: amend(NO_FINDINGS, { uncorrected, correctedTracks: uncorrected ? 0 : tracks }) };
}

function sameFrames(written: Recording, mode: Recording): boolean {
  return (
    written.tracks === mode.tracks && written.density === mode.density && hasEvenParity(written) === hasEvenParity(mode)
  );
}

function directionOf(motion: Motion): Direction {
  return motion === 'reading backward' ? 'backward' : 'forward';
}
