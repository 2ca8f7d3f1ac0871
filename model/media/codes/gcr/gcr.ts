import type { Code } from '../code';
import { isZonedTapeMark, TAPE_MARK_TRACKS, zonedTapeMark } from '../zoned-tape-mark';
import { decode } from './decode';
import { encode } from './encode';
import {
  dataGroupCell,
  dataGroupCount,
  GROUP_BYTES,
  GROUP_CELLS,
  POSTAMBLE,
  postambleCell,
  PREAMBLE,
  residualGroupCell,
} from './layout';

/** Group-coded recording at 6250 bpi. Its frames are the recorded cells, in which a one is a flux reversal. */
export const gcr: Code = {
  cellsPerInch: 9042,
  selfClocking: true,
  skewLimitCells: 14,
  tapeMark: zonedTapeMark(TAPE_MARK_TRACKS, 320),
  flawless: { postambleFrames: POSTAMBLE.length },

  cellCount: (lengthBytes) => postambleCell(lengthBytes) + POSTAMBLE.length,

  // A byte is spread over its subgroup. This is the cell in the same position.
  cellOf(byte, lengthBytes) {
    const group = dataGroupCount(byte);
    const inData = group < dataGroupCount(lengthBytes);
    const position = byte % GROUP_BYTES;
    return (inData ? dataGroupCell(group) : residualGroupCell(lengthBytes)) + position + (position >> 2);
  },

  parts(lengthBytes) {
    const crcGroup = residualGroupCell(lengthBytes) + GROUP_CELLS;
    const postamble = postambleCell(lengthBytes);
    return {
      preamble: [0, PREAMBLE.length],
      CRC: [crcGroup, crcGroup + GROUP_CELLS],
      postamble: [postamble, postamble + POSTAMBLE.length],
    };
  },

  encode,
  isTapeMark: isZonedTapeMark,
  decode,
};
