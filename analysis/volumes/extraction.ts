import type { ImageItem } from '../../model/media/images/item';
import type { FileReading } from './checker';
import type { Section } from './section';

export interface Extraction {
  /** By its number, counted over all the volumes, or by its name. */
  readonly wanted: number | string;
  /** Called once, when the file is found. An unlabelled file has no section. */
  open(section?: Section): FileReading;
  /** A reason to doubt that the data is whole and right. Extraction goes on if this returns. */
  doubt(reason: string): void;
}

/** Finds one file on a series of volumes, and hands over its data. */
export interface Extractor {
  /** `interrupted`: the file may go on, on the next volume. */
  readonly state: 'seeking' | 'reading' | 'interrupted' | 'done';
  /** How many files have begun so far. */
  readonly files: number;
  beginVolume(): void;
  read(item: ImageItem): void;
  endVolume(): void;
  /** There are no more volumes. */
  end(): void;
}

export const FLAGGED = 'it is flagged as read with an error';
