import { newFrames } from '../allocate';
import { WITH_ODD_PARITY } from '../frames';
import { eccOf, GROUP_FRAMES } from './ecc';
import {
  dataGroupCell,
  dataGroupCount,
  END_MARK,
  GROUP_BYTES,
  GROUP_CELLS,
  GROUPS_BETWEEN_RESYNCS,
  MARK_1,
  MARK_2,
  POSTAMBLE,
  postambleCell,
  PREAMBLE,
  residualGroupCell,
  RESYNC,
} from './layout';
import { encodeSubgroup, SUBGROUP_CELLS } from './subgroup';
import { trailerOf } from './trailer';

const group = new Uint16Array(GROUP_FRAMES);

export function encode(data: Uint8Array): Uint16Array {
  const postamble = postambleCell(data.length);
  const cells = newFrames(postamble + POSTAMBLE.length);
  cells.set(PREAMBLE);
  cells.set(MARK_1, PREAMBLE.length);

  for (let index = 0, groups = dataGroupCount(data.length); index < groups; index++) {
    const cell = dataGroupCell(index);
    if (index > 0 && index % GROUPS_BETWEEN_RESYNCS === 0) cells.set(RESYNC, cell - RESYNC.length);
    encodeGroup(data, index * GROUP_BYTES, cells, cell);
  }

  const residual = residualGroupCell(data.length);
  const trailer = trailerOf(data);
  cells.set(END_MARK, residual - END_MARK.length);
  encodeGroup(trailer, 0, cells, residual);
  encodeGroup(trailer, GROUP_BYTES, cells, residual + GROUP_CELLS);
  cells.set(MARK_2, postamble - MARK_2.length);
  cells.set(POSTAMBLE, postamble);

  // An even number of reversals returns each track to the polarity of erased tape.
  let oddTracks = 0;
  for (let cell = 0; cell < cells.length; cell++) oddTracks ^= cells[cell]!;
  cells[cells.length - 1] = oddTracks;
  return cells;
}

function encodeGroup(bytes: Uint8Array, first: number, cells: Uint16Array, cell: number): void {
  for (let index = 0; index < GROUP_BYTES; index++) group[index] = WITH_ODD_PARITY[bytes[first + index]!]!;
  group[GROUP_BYTES] = WITH_ODD_PARITY[eccOf(group)]!;
  encodeSubgroup(group, 0, cells, cell);
  encodeSubgroup(group, GROUP_FRAMES / 2, cells, cell + SUBGROUP_CELLS);
}
