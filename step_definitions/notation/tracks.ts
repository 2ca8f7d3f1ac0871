import { PARITY_TRACK } from '../../model/media/codes/frames';

/** Tracks go by the bit of the byte that they carry, as in sense byte 2, and not by their place across the tape. */
const NAMES = [...'01234567P'];

export function trackMask(name: string): number {
  return name === 'P' ? PARITY_TRACK : 0x80 >> Number(name);
}

/** `track 3`, `tracks 0, 2 and P`. */
export function describeTracks(mask: number): string {
  const names = NAMES.filter((name) => mask & trackMask(name));
  return names.length > 1 ? `tracks ${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : `track ${names[0]}`;
}
