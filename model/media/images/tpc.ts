import type { Format } from './format';
import { END_OF_MEDIUM, TAPE_MARK } from './item';

// A 16-bit length, the data, and a pad byte if the length is odd. The length 0 is a tape mark.
const LENGTH_BYTES = 2;
/** At the very end of the file. Anywhere else it is a length. */
const END = 0xffff;

export const tpc: Format = {
  name: 'tpc',
  title: 'TPC',
  extensions: ['tpc'],
  holds: { largestBlockBytes: 0xffff },

  decoder: () => ({
    read(source) {
      source.need(LENGTH_BYTES, 'a length');
      const length = source.uint16(0);
      source.skip(LENGTH_BYTES);
      if (length === 0) return TAPE_MARK;
      if (length === END && !source.has(1)) return END_OF_MEDIUM;
      return { kind: 'block', data: source.take(length + (length % 2), 'the data').subarray(0, length) };
    },
  }),

  encoder: (sink) => ({
    write(item) {
      if (item.kind !== 'block') return sink.uint16(0);
      sink.uint16(item.data.length);
      sink.bytes(item.data);
      if (item.data.length % 2 === 1) sink.byte(0);
    },
  }),
};
