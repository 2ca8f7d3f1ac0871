import { fromCharacters } from '../model/media/codes/characters';
import { codeOf, framesOf } from '../model/media/codes/codes';
import { type Findings, NO_FINDINGS } from '../model/media/findings';
import type { TapeRecord } from '../model/media/medium';
import type { Playback } from '../model/media/playback';
import type { Direction, Recording } from '../model/media/recording';

/** A record as it lies on a reel, a frame for each cell. */
export function encodeFrames(record: TapeRecord, recording: Recording): Uint16Array {
  // A copy, because every tape mark of a code shares its frames.
  return framesOf(record, recording).slice();
}

/** What the read circuits make of one record's frames, which are in tape order whichever way the tape moves. */
export function decodeFrames(frames: Uint16Array, recording: Recording, direction: Direction = 'forward'): Playback {
  const code = codeOf(recording);
  // A tape mark is told by its erased tracks, which frames alone do not tell from zeros.
  const mark = code.tapeMark.frames;
  if (frames.length === mark.length && mark.every((frame, cell) => frame === frames[cell]))
    return { record: { tapeMark: true }, findings: { ...NO_FINDINGS } };
  const characters = code.decode({ frames }, direction);
  const bytes = fromCharacters(characters.data, recording, direction);
  const findings: Findings = { ...NO_FINDINGS, ...characters.findings, ...bytes.findings };
  return { record: { data: bytes.data }, findings };
}
