import type { BurstName } from './bursts';
import { framesOf } from './codes/codes';
import type { Stretch } from './defects';
import type { Head } from './head';
import type { TapeRecord } from './medium';
import { codeName, type Recording } from './recording';

export interface InspectedRecord extends Stretch {
  readonly record: TapeRecord;
  readonly recording: Recording;
  readonly blockId?: number;
  /** Part of it has been erased. */
  readonly remnant?: true;
}

/** A tape as one would see it with a ruler and developing fluid. */
export interface Inspection {
  readonly headInches: number;
  readonly markerInches: number;
  readonly bursts: readonly (Stretch & { readonly name: BurstName })[];
  readonly records: readonly InspectedRecord[];
  /** Those of the record asked for, as they were written. A cartridge has none to show. */
  readonly frames?: readonly number[];
}

/** `framesIndex` counts the records from 0. */
export function inspect({ tape, placeInches }: Head, framesIndex?: number): Inspection {
  const asked = framesIndex === undefined ? undefined : tape.records[framesIndex];
  const hasFrames = asked && codeName(asked.recording) !== 'cartridge';
  return {
    headInches: placeInches,
    markerInches: tape.markerInches,
    bursts: tape.bursts.map(({ name, startInches, endInches }) => ({ name, startInches, endInches })),
    records: tape.records.map(({ remnant, ...recorded }) => (remnant ? { ...recorded, remnant: true } : recorded)),
    frames: hasFrames ? Array.from(framesOf(asked.record, asked.recording)) : undefined,
  };
}
