import { framesOf } from '../../model/media/codes/codes';
import { formatFrames } from '../../model/media/codes/frames';
import { GCR, NRZI, PE, type Recording } from '../../model/media/recording';
import type { EncodeOptions } from './definition';

export function encode(words: readonly string[], options: EncodeOptions): void {
  if (options.tapeMark && words.length > 0) throw new Error('give the bytes of a block or --tape-mark, not both');
  const record = options.tapeMark ? ({ tapeMark: true } as const) : { data: parseBytes(words.join(' ')) };
  console.log(formatFrames(framesOf(record, recordingOf(options))));
}

function recordingOf({ recording, parity, translator, converter }: EncodeOptions): Recording {
  if (recording === 'nrzi7') {
    if (converter && parity === 'even') throw new Error('the converter works only with odd parity');
    return { tracks: 7, density: NRZI.density, parity, translator, converter };
  }
  if (parity || translator || converter) throw new Error('--parity, --translator and --converter are for nrzi7');
  return { nrzi9: NRZI, pe: PE, gcr: GCR }[recording];
}

/** As people write them: `C1C2`, `c1 c2`, `0xC1, 0xC2`, `X'C1C2'`. */
function parseBytes(text: string): Buffer {
  const groups = text.split(/[\s,:]+/).filter(Boolean);
  if (groups.length === 0) throw new Error('give the bytes of a block in hexadecimal, or --tape-mark');
  const digits = groups.map((group) => {
    const [, bytes] = /^(?:0x|x')?((?:[\da-f]{2})+)'?$/i.exec(group) ?? [];
    if (!bytes) throw new Error(`"${group}" is not bytes of two hexadecimal digits each`);
    return bytes;
  });
  return Buffer.from(digits.join(''), 'hex');
}
