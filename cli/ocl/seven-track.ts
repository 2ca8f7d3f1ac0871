import type { JobStep } from '../../model/host/system3/ocl/job';
import { toCharacters } from '../../model/media/codes/characters';
import { formatOfFileName } from '../../model/media/images/formats';
import { type ImageItem, itemsOf } from '../../model/media/images/item';
import { hasOddParity, withParity } from '../../model/media/images/p7b';
import type { TapeRecord } from '../../model/media/medium';
import type { Recording } from '../../model/media/recording';
import type { Mount } from './definition';

const USUAL_DENSITY = 800;
const LABELS: Recording = { tracks: 7, density: USUAL_DENSITY, parity: 'even', translator: true };

/** Of the formats, only P7B says that a tape has seven tracks. */
export function tracksOf(unit: number, mounts: readonly Mount[]): 7 | 9 {
  return mounts.some((mount) => mount.unit === unit && formatOfFileName(mount.file) === 'p7b') ? 7 : 9;
}

/** An image has no density, so it is taken to have the one that the first statement for its unit expects. */
export function densityOn(unit: number, steps: readonly JobStep[]): number {
  const statements = steps.flatMap(({ files, volumes }) => [...files, ...volumes]);
  return statements.find(({ UNIT }) => [UNIT].flat().includes(unit))?.DENSITY ?? USUAL_DENSITY;
}

/** That of most of the characters, since a misread one has the other. */
export function parityOf(characters: Uint8Array): 'odd' | 'even' {
  return characters.filter(hasOddParity).length * 2 > characters.length ? 'odd' : 'even';
}

export function hasMixedParity(characters: Uint8Array): boolean {
  return characters.some(hasOddParity) && !characters.every(hasOddParity);
}

/** Labels and tape marks, as a seven-track unit records them. */
export function inBcd(records: readonly TapeRecord[]): ImageItem[] {
  const characters = records.map((record) => ('data' in record ? { data: toCharacters(record.data, LABELS) } : record));
  return itemsOf(characters).map((item) => withParity(item, 'even'));
}
