/** Each indirect-data-address word (IDAW) designates a byte in a 2K block of storage, and serves to that block's edge. */
export const IDAW_BLOCK_BYTES = 2048;

/** The part of a CCW's area that one IDAW serves. */
export interface Piece {
  /** Where its lowest byte lies in the area, and where in the IDAW's block. */
  readonly areaOffset: number;
  readonly blockOffset: number;
  readonly length: number;
}

/** A piece for each IDAW, in their order. Those that the count does not reach are empty. */
export function piecesOf(idaws: readonly number[], count: number, backward: boolean): Piece[] {
  let served = 0;
  return idaws.map((offset) => {
    const length = Math.min(count - served, backward ? offset + 1 : IDAW_BLOCK_BYTES - offset);
    served += length;
    return backward
      ? { areaOffset: count - served, blockOffset: offset + 1 - length, length }
      : { areaOffset: served - length, blockOffset: offset, length };
  });
}

/** How much of the count the channel can move before it needs an IDAW that is missing, or is not at a block's edge. */
export function bytesAddressed(idaws: readonly number[], count: number, backward: boolean): number {
  const edge = backward ? IDAW_BLOCK_BYTES - 1 : 0;
  const misplaced = idaws.findIndex((offset, index) => index > 0 && offset !== edge);
  const valid = misplaced < 0 ? idaws : idaws.slice(0, misplaced);
  return piecesOf(valid, count, backward).reduce((bytes, { length }) => bytes + length, 0);
}
