import { VolumeReader } from '../../analysis/volumes/volume-reader';
import type { ImageDamage } from '../../model/media/images/damage';
import type { ImageItem } from '../../model/media/images/item';
import type { FormatHints } from '../../model/media/images/stream';
import { type Consumer, type ImageSummary, readImage } from './image-file';

/** Bytes that are no records, after the end of the volume: filler, or what an earlier use left. */
export interface Tail {
  readonly offset: number;
  readonly bytes: number;
}

export interface VolumeSummary extends ImageSummary {
  readonly tail?: Tail;
}

/** In SIMH, one word in eight of any old data reads as a private marker. */
const MARKER_BYTES = 4;
const isMarker = (item: ImageItem): boolean => item.kind === 'private' && !item.data;

/** Like `readImage`, but what follows a whole volume is not damage. */
export async function readVolume(file: string, hints: FormatHints, take: Consumer): Promise<VolumeSummary> {
  const volume = new VolumeReader();
  const heldMarkers: ImageItem[] = [];
  const pass = (item: ImageItem): ImageItem[] => {
    if (isMarker(item) && volume.closed) {
      heldMarkers.push(item);
      return [];
    }
    volume.read(item);
    return [...heldMarkers.splice(0), item];
  };
  const { damage, ...image } = await readImage(file, hints, (items, summary) => {
    if (heldMarkers.length > 0 || items.some(isMarker)) return take(items.flatMap(pass), summary);
    for (const item of items) volume.read(item);
    return take(items, summary);
  });
  if (damage?.bytesLeft !== undefined && !damage.inRecord && volume.closed) {
    const heldBytes = heldMarkers.length * MARKER_BYTES;
    return { ...image, tail: { offset: damage.offset - heldBytes, bytes: damage.bytesLeft + heldBytes } };
  }
  if (heldMarkers.length > 0) await take(heldMarkers, image);
  return { ...image, damage };
}

/** Counts the damage that reading goes on after, and keeps the first. */
export class Flaws {
  private first?: ImageDamage;
  private count = 0;

  readonly note = (flaw: ImageDamage): void => {
    this.first ??= flaw;
    this.count++;
  };

  /** Nothing, if there was none. */
  describe(): string | undefined {
    return this.first && `${this.first.message}${this.count > 1 ? `, and ${this.count - 1} more like it` : ''}`;
  }
}
