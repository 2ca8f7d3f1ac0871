import type { ByteSink } from './byte-sink';
import type { ByteSource } from './byte-source';
import type { Block, ImageItem } from './item';

export type FormatName = 'aws' | 'het' | 'simh' | 'e11' | 'tpc' | 'p7b' | 'faketape';

/** A header misstates the length of the block before it. If this returns, reading goes on, since forward it is not needed. */
export type OnWrongBackLink = (stated: number, actual: number) => void;

export interface Decoder {
  /** One step, with at least one byte to read. It gives nothing if the bytes complete no item. */
  read(source: ByteSource): ImageItem | undefined;
  /** Throws if the image may not end here. */
  end?(): void;
  /** The step under way has found a header that checks out. */
  readonly inRecord?: boolean;
  /** Where two formats share a decoder: the one that the content has proved to be. */
  readonly proved?: FormatName;
}

export interface Encoder {
  /** Is given only what the format can hold. */
  write(item: ImageItem): void;
  /** Does slow work on blocks that are about to be written, on several threads. */
  prepare?(blocks: readonly Block[]): Promise<void>;
  end?(): void;
}

export interface Format {
  readonly name: FormatName;
  readonly title: string;
  readonly extensions: readonly string[];
  /** What it can hold, beyond blocks and tape marks. */
  readonly holds: {
    readonly largestBlockBytes?: number;
    readonly emptyBlocks?: boolean;
    /** Error flags, gaps, private classes, and the end of the medium. */
    readonly annotations?: boolean;
    readonly sevenBitsOnly?: boolean;
  };
  /** Unless `exactly`, it also reads the format's twin: HET for AWS, E11 for SIMH. */
  decoder(exactly: boolean, onWrongBackLink: OnWrongBackLink): Decoder;
  encoder(sink: ByteSink): Encoder;
}
