import type { TapeRecord } from '../medium';

/** No drive wrote a block this long, and a damaged length must not decide how much memory is taken. */
export const LARGEST_BLOCK_BYTES = 16 * 1024 * 1024;

export interface Block {
  readonly kind: 'block';
  readonly data: Uint8Array;
  /** Whoever made the image could not read the block cleanly. */
  readonly error?: boolean;
}

/** What an image holds. Every format has blocks and tape marks; the rest is chiefly SIMH's. */
export type ImageItem =
  | Block
  | { readonly kind: 'tapeMark' }
  | { readonly kind: 'gap'; readonly bytes: number }
  /** A record or marker of a class that is not tape data. `word` holds the class, and the length or value. */
  | { readonly kind: 'private'; readonly word: number; readonly data?: Uint8Array }
  | { readonly kind: 'endOfMedium' }
  /** Bytes of the file beyond the end of the medium, which no drive would reach. */
  | { readonly kind: 'remainder'; readonly data: Uint8Array };

export const TAPE_MARK: ImageItem = { kind: 'tapeMark' };
export const END_OF_MEDIUM: ImageItem = { kind: 'endOfMedium' };

export function itemsOf(records: readonly TapeRecord[]): ImageItem[] {
  return records.map((record) => ('data' in record ? { kind: 'block', data: record.data } : TAPE_MARK));
}

/** The blocks and tape marks alone. */
export function recordsOf(items: readonly ImageItem[]): TapeRecord[] {
  return items.flatMap((item): TapeRecord[] => {
    if (item.kind === 'block') return [{ data: item.data }];
    return item.kind === 'tapeMark' ? [{ tapeMark: true }] : [];
  });
}
