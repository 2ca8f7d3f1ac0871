import type { Injected } from '../faults';
import type { BurstName } from './bursts';
import { PARITY_TRACK } from './codes/frames';
import { type Defect, DEFECT_CAUSES, type DefectCause, type Stretch } from './defects';
import type { Head } from './head';
import { usualFormat } from './recording';
import type { Recorded, Tape } from './tape';

/** A defect as a scenario asks for it: by what lies there now. With no place named, it runs the length of the tape. */
export interface DefectDetails extends Pick<Defect, 'part' | 'amount' | 'when'> {
  /** 0 to 7, as the bits of a byte are numbered, and P. */
  readonly tracks?: readonly (number | 'P')[];
  /** Over the first block that holds these bytes. */
  readonly data?: Uint8Array;
  /** Over this tape mark, counting from 1. */
  readonly tapeMark?: number;
  /** In the gap beside that block or tape mark instead. */
  readonly gap?: 'before' | 'after';
  readonly burst?: BurstName;
  /** From the head forward. */
  readonly inches?: number;
}

export interface DefectOrder {
  readonly cause: DefectCause;
  readonly times?: number;
  readonly after?: number;
  readonly details?: DefectDetails;
}

const NOISE_BLOCK_INCHES = 0.01;

export function isDefectCause(cause: string): cause is DefectCause {
  return (DEFECT_CAUSES as readonly string[]).includes(cause);
}

export function placeDefect(head: Head, { cause, times, after, details = {} }: DefectOrder): Injected {
  const { tracks, part, amount, when, burst } = details;
  const stretch = cause === 'noise block' ? middleOfGap(head.tape, details) : stretchFor(head, details);
  const mask = tracks?.reduce<number>((sum, track) => sum | (track === 'P' ? PARITY_TRACK : 0x80 >> track), 0);
  return head.tape.defects.add({
    ...stretch,
    cause,
    tracks: mask,
    part,
    burst,
    amount,
    when,
    passes: times,
    afterPasses: after,
  });
}

function stretchFor({ tape, placeInches }: Head, details: DefectDetails): Stretch {
  if (details.inches !== undefined) return { startInches: placeInches, endInches: placeInches + details.inches };
  const recorded = recordFor(tape, details);
  if (!recorded) return { startInches: 0, endInches: tape.endInches };
  if (!details.gap) return { startInches: recorded.startInches, endInches: recorded.endInches };
  // Close by the record, so that a pass over this one meets it and a pass over its neighbour does not.
  const [near, far] = [intoGap(recorded, details.gap, 0.1), intoGap(recorded, details.gap, 0.4)];
  return { startInches: Math.min(near, far), endInches: Math.max(near, far) };
}

function middleOfGap(tape: Tape, details: DefectDetails): Stretch {
  const recorded = recordFor(tape, details);
  if (!recorded || !details.gap) throw new RangeError('a noise block lies in the gap before or after a record');
  const middleInches = intoGap(recorded, details.gap, 0.5);
  return { startInches: middleInches - NOISE_BLOCK_INCHES / 2, endInches: middleInches + NOISE_BLOCK_INCHES / 2 };
}

function intoGap({ recording, startInches, endInches }: Recorded, side: 'before' | 'after', fraction: number): number {
  const inches = usualFormat(recording).gapInches * fraction;
  return side === 'before' ? startInches - inches : endInches + inches;
}

function recordFor({ records }: Tape, { data, tapeMark }: DefectDetails): Recorded | undefined {
  if (!data && tapeMark === undefined) return undefined;
  const found = data
    ? records.find(({ record }) => 'data' in record && Buffer.compare(record.data, data) === 0)
    : records.filter(({ record }) => 'tapeMark' in record)[(tapeMark ?? 1) - 1];
  if (!found) throw new RangeError(`the tape holds no such ${data ? 'block' : 'tape mark'}`);
  return found;
}
