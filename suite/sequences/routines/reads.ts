import type { Composer, Options } from '../composer';
import { Code, Extents, MARK, SCATTERED, type Shape } from '../sequence';

const { oneByte, tenBytes, half, allButOne, exact, oneMore, largestCount } = Extents;

export const NEIGHBOUR: Shape = { lengthBytes: 50 };

/** Each kind of count and flag. */
export const READS: readonly Options[] = [
  ...[oneByte, tenBytes, allButOne, exact, oneMore, largestCount].map((count) => ({ count })),
  ...[allButOne, exact, oneMore].map((count) => ({ count, withoutSli: true })),
  ...[[oneByte], [half], [allButOne], [exact], [oneByte, tenBytes, half], SCATTERED].map((splits) => ({ splits })),
  { splits: [tenBytes], count: half },
  { splits: [half], count: exact, withoutSli: true },
  { skip: 0 },
  { skip: 0, count: oneByte },
  ...[0, 1, 2].map((skip) => ({ splits: [tenBytes, half], skip })),
];

/** In both directions. The block is reached by spacing, so no buffer holds it already. */
export function readingInEachWay(composer: Composer, block: Shape, reads: readonly Options[]): void {
  composer.load([NEIGHBOUR, block, NEIGHBOUR, MARK, NEIGHBOUR]);
  for (const options of reads) {
    for (const [code, head] of [
      [Code.read, 1],
      [Code.readBackward, 2],
    ] as const) {
      composer.spaceTo(head);
      composer.issue(code, options);
      composer.issue(code);
    }
  }
}
