import type { Direction } from '../../recording';
import { newBytes } from '../allocate';
import type { Decoded } from '../code';
import { ONES, severalTracks, tracksIn } from '../frames';
import { firstStretch, type Signal } from '../signal';
import { correctGroup, GROUP_FRAMES } from './ecc';
import { findGroups } from './framing';
import { GROUP_BYTES, GROUP_CELLS } from './layout';
import { decodeSubgroup, SUBGROUP_CELLS } from './subgroup';
import { residueIn, TRAILER_BYTES, trailerOf } from './trailer';

const TRAILER_GROUPS = 2;
const group = new Uint16Array(GROUP_FRAMES);

export function decode(recorded: Signal, direction: Direction): Decoded {
  const signal = firstStretch(recorded, direction);
  const { frames, weak, outOfPhase } = signal;
  const framing = findGroups(signal, direction);
  const groups = framing?.groups ?? [];
  const [weakTracks, phaseErrorTracks] = [tracksIn(weak), tracksIn(outOfPhase)];

  const bytes = newBytes(groups.length * GROUP_BYTES);
  let tracksInError = framing ? 0 : weakTracks | phaseErrorTracks;
  let multiTrack = severalTracks(tracksInError);
  let correctedTracks = 0;
  let uncorrected = false;
  let length = 0;
  for (const cell of groups) {
    const invalid =
      decodeSubgroup(frames, cell, group, 0) | decodeSubgroup(frames, cell + SUBGROUP_CELLS, group, GROUP_FRAMES / 2);
    const pointers =
      invalid | tracksIn(weak, cell, cell + GROUP_CELLS) | tracksIn(outOfPhase, cell, cell + GROUP_CELLS);
    const corrected = correctGroup(group, pointers);
    const inError = pointers | (corrected ?? 0);
    uncorrected ||= corrected === undefined || ONES[invalid]! > 2;
    multiTrack ||= severalTracks(inError);
    tracksInError |= inError;
    correctedTracks |= corrected ?? 0;
    for (let index = 0; index < GROUP_BYTES; index++) bytes[length++] = group[index]!;
  }

  const hasTrailer = framing?.groupsAfterEndMark === TRAILER_GROUPS;
  const trailerStart = length - TRAILER_BYTES;
  const data = hasTrailer ? bytes.subarray(0, trailerStart + residueIn(bytes[length - 1]!)) : bytes;
  const crc = hasTrailer
    ? trailerOf(data).some((byte, index) => byte !== bytes[trailerStart + index])
    : framing !== undefined;
  const postambleFrames = framing?.postambleCells || undefined;
  return {
    data,
    findings: {
      uncorrected,
      crc,
      correctedTracks,
      tracksInError,
      multiTrack,
      weakTracks,
      phaseErrorTracks,
      badPreamble: !framing,
      missingPostamble: framing !== undefined && postambleFrames === undefined,
      postambleFrames,
    },
  };
}
