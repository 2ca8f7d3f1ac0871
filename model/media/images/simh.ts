import type { ByteSink } from './byte-sink';
import type { ByteSource } from './byte-source';
import { hex, Malformed, refuseBeyondLimit } from './damage';
import type { Decoder, Encoder, Format } from './format';
import { END_OF_MEDIUM, type ImageItem, TAPE_MARK } from './item';

// A record lies between two copies of a word that holds its class and its length. A marker is a word alone.
// SIMH pads a record to an even length, and E11 does not.
const WORD_BYTES = 4;
const [MARK, HALF_GAP, GAP, END] = [0x00000000, 0xfffeffff, 0xfffffffe, 0xffffffff];
const [GOOD_RECORD, PRIVATE_MARKER, BAD_RECORD, RESERVED_MARKER] = [0x0, 0x7, 0x8, 0xf];
const CLASS_UNIT = 0x10000000;

type Twin = 'simh' | 'e11';

class SimhDecoder implements Decoder {
  private beyondTheEnd = false;

  constructor(public proved?: Twin) {}

  read(source: ByteSource): ImageItem {
    if (this.beyondTheEnd) return { kind: 'remainder', data: source.take(source.availableBytes, 'the remainder') };
    source.need(WORD_BYTES, 'a length word');
    const word = source.uint32(0);
    const wordClass = word >>> 28;
    if (word === MARK || wordClass === PRIVATE_MARKER || wordClass === RESERVED_MARKER) {
      source.skip(word === HALF_GAP ? WORD_BYTES / 2 : WORD_BYTES);
      return this.marker(word);
    }
    const data = this.record(source, word);
    if (wordClass === GOOD_RECORD) return { kind: 'block', data };
    return wordClass === BAD_RECORD ? { kind: 'block', data, error: true } : { kind: 'private', word, data };
  }

  private marker(word: number): ImageItem {
    if (word === MARK) return TAPE_MARK;
    if (word === GAP) return { kind: 'gap', bytes: WORD_BYTES };
    if (word === HALF_GAP) return { kind: 'gap', bytes: WORD_BYTES / 2 };
    if (word !== END) return { kind: 'private', word };
    this.beyondTheEnd = true;
    return END_OF_MEDIUM;
  }

  private record(source: ByteSource, word: number): Buffer {
    const length = word % CLASS_UNIT;
    refuseBeyondLimit(length);
    source.skip(WORD_BYTES);
    const data = source.take(length, 'the data');
    source.need(WORD_BYTES, 'the closing length word');
    // The first record of odd length tells the twins apart, however far into the image it lies.
    const odd = length % 2 === 1;
    const twin = this.proved ?? (odd && source.uint32(0) === word ? 'e11' : 'simh');
    if (odd && twin === 'simh') source.skip(1);
    source.need(WORD_BYTES, 'the closing length word');
    if (source.uint32(0) !== word) {
      throw new Malformed(`the length words around the record differ: ${hex(word, 8)} and ${hex(source.uint32(0), 8)}`);
    }
    source.skip(WORD_BYTES);
    if (odd) this.proved = twin;
    return data;
  }
}

function encoder(sink: ByteSink, twin: Twin): Encoder {
  const writeRecord = (word: number, data: Uint8Array): void => {
    sink.uint32(word);
    sink.bytes(data);
    if (twin === 'simh' && data.length % 2 === 1) sink.byte(0);
    sink.uint32(word);
  };
  return {
    write(item) {
      switch (item.kind) {
        case 'block':
          return writeRecord((item.error ? BAD_RECORD : GOOD_RECORD) * CLASS_UNIT + item.data.length, item.data);
        case 'tapeMark':
          return sink.uint32(MARK);
        case 'gap':
          // A half gap is what a record left of a gap word. It reads as one only because a whole gap word follows.
          return item.bytes === WORD_BYTES ? sink.uint32(GAP) : sink.uint16(HALF_GAP & 0xffff);
        case 'private':
          return item.data ? writeRecord(item.word, item.data) : sink.uint32(item.word);
        case 'endOfMedium':
          return sink.uint32(END);
        case 'remainder':
          return sink.bytes(item.data);
      }
    },
  };
}

function format(name: Twin, title: string, extensions: readonly string[]): Format {
  return {
    name,
    title,
    extensions,
    holds: { annotations: true },
    decoder: (exactly) => new SimhDecoder(exactly ? name : undefined),
    encoder: (sink) => encoder(sink, name),
  };
}

export const simh = format('simh', 'SIMH', ['tap', 'simh']);
export const e11 = format('e11', 'E11', ['e11', 'tpe']);
