// Routines that try an image with much data, or with data of an awkward kind. The fixed and the random sequences share them.
import { EDGE_BYTES, LOOKALIKES } from '../blocks';
import type { Composer } from '../composer';
import { Code, Extents, MARK, type Shape, USUAL_BLOCK } from '../sequence';

/** More than a byte can count. */
const HUNDREDS = 260;
/** With a block in each, these are more than 1,024 records. */
const FILES = 520;

/** A file of hundreds of blocks, written without a pause and read both ways; then one block rewritten as often. */
export function stream(composer: Composer, lengthBytes: number): void {
  const edges = Object.keys(EDGE_BYTES);
  composer.load([]);
  for (let index = 0; index < HUNDREDS; index++)
    composer.write({ lengthBytes, lookalike: edges[index] }, { chained: true });
  composer.verify();
  composer.chain(HUNDREDS - 1, Code.readBackward);
  for (let index = 0; index < HUNDREDS; index++)
    for (const code of [Code.write, Code.backspaceBlock])
      composer.issue(code, { block: { lengthBytes }, chained: true });
  composer.verify();
}

/** Every length up to beyond a disk sector, and so every value of a length's low byte. */
export function everyLength(composer: Composer): void {
  composer.load([]);
  for (let lengthBytes = composer.rulebook.shortestBlockBytes; lengthBytes <= 2 * HUNDREDS; lengthBytes++)
    composer.write({ lengthBytes }, { chained: true });
  composer.chain(composer.tape.head, Code.readBackward);
  composer.chain(composer.tape.records.length, Code.read);
}

export function hundredsOfFiles(composer: Composer, block: Shape): void {
  composer.load([...Array.from({ length: FILES }, () => [block, MARK]).flat(), block]);
  composer.chain(FILES, Code.forwardSpaceFile);
  composer.issue(Code.readBlockId);
  composer.look();
  composer.chain(HUNDREDS, Code.backspaceFile);
  composer.look();
  if (composer.issue(Code.locateBlock, { position: 2 * FILES - 2 })) composer.look();
}

/** What the common image formats add to each block. */
export const LAYOUTS = { aws: { overheadBytes: 6 }, simh: { overheadBytes: 8 } } as const;

export interface Pages {
  readonly overheadBytes: number;
  /** How long before the end of its page each header begins. */
  readonly earlyBytes: number;
  /** A multiple of 64K. */
  readonly imageBytes: number;
}

/**
 * Writes blocks so that in an image a header lies at or across each power of two from 512 bytes, and each multiple of
 * 64K: wherever a buffer may end, or an offset overflow. Then it passes them, and two more files, in each way.
 */
export function acrossPages(composer: Composer, { overheadBytes, earlyBytes, imageBytes }: Pages): void {
  composer.load([]);
  for (let [start, edge] = [0, 512]; edge <= imageBytes; edge += Math.min(edge, 2 ** 16)) {
    composer.write({ lengthBytes: edge - earlyBytes - start - overheadBytes }, { chained: true });
    start = edge - earlyBytes;
  }
  const blocks = composer.tape.head;
  for (const record of [USUAL_BLOCK, MARK, USUAL_BLOCK, MARK]) composer.write(record, { chained: true });
  composer.chain(2, Code.backspaceFile);
  composer.repeat(blocks + 1, Code.readBackward, { chained: true });
  composer.issue(Code.forwardSpaceFile);
  composer.look();
  composer.spaceTo(1);
  composer.verify();
}

/** The same bytes twice running, which must make two blocks. */
export function twins(composer: Composer): void {
  composer.load([]);
  for (const [lookalike, { fill }] of Object.entries(LOOKALIKES))
    if (fill) composer.repeat(2, Code.write, { block: { ...USUAL_BLOCK, lookalike } });
  composer.verify();
}

/** Long blocks that pack into next to nothing, or that a file system may keep as holes. */
export function longRunsOfZeros(composer: Composer, lengthBytes: number): void {
  composer.load([]);
  for (const lookalike of ['a run of zeros inside', 'zeros']) composer.write({ lengthBytes, lookalike });
  composer.repeat(2, Code.readBackward);
  composer.verify();
}

/** A few blocks of each unusual kind, for a place where they may meet other code: beyond the end-of-tape marker. */
export function unusualBlocks(composer: Composer): void {
  for (const lengthBytes of [composer.rulebook.shortestBlockBytes, 4097, 32_769]) composer.write({ lengthBytes });
  composer.write(USUAL_BLOCK, { splits: [Extents.half] });
  composer.chain(4, Code.readBackward);
  composer.chain(4, Code.read);
}
