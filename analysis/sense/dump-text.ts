import { bytesOfHex } from '../../suite/hex';

export interface PastedDump {
  readonly bytes: Uint8Array;
  /** A log shows a fixed number of bytes, whatever the device sent. */
  readonly fromLog: boolean;
}

/** Six words in Hercules 3 and eight in Hercules 4. The line after it, with the names of bits, does not match. */
const LOG_ENTRY =
  /(?:HHCCP076I.*?sense=|HHC01313I.*?sense |\b[0-9a-f]{4}:sense=|chan: sense )((?:\s*[0-9a-f]{8}\b){1,8})/gi;
const HERCULES_MESSAGE = /\bHHC[A-Z0-9]{5}[A-Z]\b/;

const LABEL = /^\s*(?:sense|sns)(?: bytes| data)?\s*[:=]?/i;
const SEPARATORS = /[\s\u200b,;:|'"‘’“”`[\]{}()]+/;
const PREFIX = /^(?:0x|\\x|x)/i;

/** Each dump in a Hercules log, or else the whole text as one dump. Throws if there is none. */
export function parseDumps(text: string): PastedDump[] {
  const logged = [...text.matchAll(LOG_ENTRY)].map(([, words = '']) => words.replace(/\s/g, ''));
  if (logged.length > 0) return logged.map((digits) => ({ bytes: bytesOfHex(digits), fromLog: true }));
  if (HERCULES_MESSAGE.test(text)) throw new Error('this Hercules log has no sense bytes (HHCCP076I or HHC01313I)');
  const words = text
    .replace(LABEL, '')
    .replace(/(?=\\x)/gi, ' ')
    .split(SEPARATORS);
  const digits = words.map(digitsOf).join('');
  if (!digits) throw new Error('there are no sense bytes in it');
  return [{ bytes: bytesOfHex(digits), fromLog: false }];
}

function digitsOf(word: string): string {
  const digits = word.replace(PREFIX, '');
  const shown = word.length > 24 ? `${word.slice(0, 24)}...` : word;
  if (!/^[0-9a-f]*$/i.test(digits) || /^0x$/i.test(word)) throw new Error(`"${shown}" is not hexadecimal`);
  if (/^0x.$/i.test(word)) return `0${digits}`;
  if (digits.length % 2 === 1) throw new Error(`"${shown}" has an odd number of digits; a byte takes two`);
  return digits;
}
