import type { Direction } from '../../recording';
import type { Decoded } from '../code';
import { ONES, severalTracks, tracksIn } from '../frames';
import { firstStretch, inOrderMet, type Signal } from '../signal';
import { correctGroup, GROUP_FRAMES } from './ecc';
import { findGroups } from './framing';
import { GROUP_BYTES, GROUP_CELLS } from './layout';
import { decodeSubgroup, SUBGROUP_CELLS } from './subgroup';
import { residueIn, TRAILER_BYTES, trailerOf } from './trailer';

const TRAILER_GROUPS = 2;
const group = new Uint16Array(GROUP_FRAMES);

export function decode(recorded: Signal, direction: Direction): Decoded {
  const signal = firstStretch(recorded, direction);
  const envelope = { weakTracks: tracksIn(signal.weak), phaseErrorTracks: tracksIn(signal.outOfPhase) };
  const framing = findGroups(inOrderMet(signal, direction));
  if (!framing) {
    const tracksInError = envelope.weakTracks | envelope.phaseErrorTracks;
    const findings = { ...envelope, tracksInError, multiTrack: severalTracks(tracksInError), badPreamble: true };
    return { data: new Uint8Array(), findings };
  }

  const { groups, endMarkAfter, postambleCells } = framing;
  const forward = direction === 'forward';
  const cells = forward ? groups : groups.map((cell) => signal.frames.length - GROUP_CELLS - cell).reverse();
  const { data: bytes, findings } = readGroups(signal, cells);
  const ending = postambleCells ? { postambleFrames: postambleCells } : { missingPostamble: true };
  const hasTrailer = endMarkAfter === (forward ? groups.length - TRAILER_GROUPS : TRAILER_GROUPS);
  if (!hasTrailer) return { data: bytes, findings: { ...envelope, ...findings, ...ending, crc: true } };

  const trailer = bytes.subarray(-TRAILER_BYTES);
  const data = bytes.subarray(0, bytes.length - TRAILER_BYTES + residueIn(trailer));
  const crc = trailerOf(data).some((byte, index) => byte !== trailer[index]);
  return { data, findings: { ...envelope, ...findings, ...ending, crc } };
}

function readGroups(signal: Signal, cells: readonly number[]): Decoded {
  const { frames, weak, outOfPhase } = signal;
  const data = new Uint8Array(cells.length * GROUP_BYTES);
  let [tracksInError, correctedTracks, length] = [0, 0, 0];
  let [uncorrected, multiTrack] = [false, false];
  for (const cell of cells) {
    const end = cell + GROUP_CELLS;
    const invalid =
      decodeSubgroup(frames, cell, group, 0) | decodeSubgroup(frames, cell + SUBGROUP_CELLS, group, GROUP_FRAMES / 2);
    const pointers = invalid | tracksIn(weak, cell, end) | tracksIn(outOfPhase, cell, end);
    const corrected = correctGroup(group, pointers);
    const inError = pointers | (corrected ?? 0);
    uncorrected ||= corrected === undefined || ONES[invalid]! > 2;
    multiTrack ||= severalTracks(inError);
    tracksInError |= inError;
    correctedTracks |= corrected ?? 0;
    for (let index = 0; index < GROUP_BYTES; index++) data[length++] = group[index]!;
  }
  return { data, findings: { uncorrected, multiTrack, tracksInError, correctedTracks } };
}
