import { hex, Malformed } from './damage';
import type { Format } from './format';
import { TAPE_MARK } from './item';

// Before each block stand three hexadecimal numbers in ASCII: the previous length, this length, and their exclusive or.
// The length 0 is a tape mark.
const HEADER_BYTES = 12;

function parseHeader(header: Buffer): { previous: number; length: number } | undefined {
  const text = header.toString('latin1', 0, HEADER_BYTES);
  if (!/^[0-9A-F]{12}$/i.test(text)) return undefined;
  const field = (start: number): number => parseInt(text.slice(start, start + 4), 16);
  const [previous, length] = [field(0), field(4)];
  return (previous ^ length) === field(8) ? { previous, length } : undefined;
}

export function beginsLikeFakeTape(head: Buffer): boolean {
  return parseHeader(head)?.previous === 0;
}

export const faketape: Format = {
  name: 'faketape',
  title: 'FakeTape',
  extensions: ['fkt', 'faketape'],
  holds: { largestBlockBytes: 0xffff },

  decoder(_exactly, onWrongBackLink) {
    let [previousLength, inRecord] = [0, false];
    return {
      get inRecord() {
        return inRecord;
      },
      read(source) {
        inRecord = false;
        const header = parseHeader(source.take(HEADER_BYTES, 'a header'));
        if (!header) throw new Malformed('the header is not two hexadecimal lengths and their exclusive or');
        inRecord = true;
        const data = source.take(header.length, 'the data');
        if (header.previous !== previousLength) onWrongBackLink(header.previous, previousLength);
        previousLength = data.length;
        return data.length === 0 ? TAPE_MARK : { kind: 'block', data };
      },
    };
  },

  encoder(sink) {
    let previousLength = 0;
    return {
      write(item) {
        const length = item.kind === 'block' ? item.data.length : 0;
        sink.bytes(Buffer.from(hex(previousLength, 4) + hex(length, 4) + hex(previousLength ^ length, 4)));
        if (item.kind === 'block') sink.bytes(item.data);
        previousLength = length;
      },
    };
  },
};
