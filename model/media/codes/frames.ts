// A frame is the bits across the tape in one cell. On nine tracks it is the byte, with the parity bit above it.
export const PARITY_TRACK = 0x100;
export const ALL_TRACKS = 0x1ff;

/** Each track, from track 7 up to P. */
export const TRACKS = Array.from({ length: 9 }, (_, shift) => 1 << shift);

/** How many ones each frame has. */
export const ONES = Uint8Array.from({ length: 512 }, (_, frame) => TRACKS.filter((track) => frame & track).length);

/** The frame of each byte. */
export const WITH_ODD_PARITY = Uint16Array.from({ length: 256 }, (_, byte) =>
  ONES[byte]! & 1 ? byte : byte | PARITY_TRACK,
);

export function hasOddParity(frame: number): boolean {
  return (ONES[frame]! & 1) === 1;
}

export function severalTracks(tracks: number): boolean {
  return (tracks & (tracks - 1)) !== 0;
}

/** The tracks that show anywhere in a run of cells. */
export function tracksIn(cells: Uint16Array | undefined, from = 0, to = cells?.length ?? 0): number {
  let tracks = 0;
  if (cells) for (let cell = from; cell < to; cell++) tracks |= cells[cell]!;
  return tracks;
}

/** Three hexadecimal digits for each frame. */
export function formatFrames(frames: Iterable<number>): string {
  return Array.from(frames, (frame) => frame.toString(16).toUpperCase().padStart(3, '0')).join(' ');
}
