import { ASCII, type CodePage, EBCDIC } from '../../../media/code-pages';
import { Halt } from '../halt';

const ASCII_CHARACTERS = 128;

/** Every byte is translated, whatever field it is in. One that ASCII lacks halts, since it could not come back. */
function translator(from: CodePage, to: CodePage): (record: Uint8Array) => Uint8Array {
  const table = to.encode(from.characters);
  return (record) =>
    record.map((byte) => {
      if (from.characters.charCodeAt(byte) < ASCII_CHARACTERS) return table[byte] ?? 0;
      throw new Halt(`a record holds X'${byte.toString(16).toUpperCase().padStart(2, '0')}', which ASCII lacks`);
    });
}

export const toAscii = translator(EBCDIC, ASCII);
export const toEbcdic = translator(ASCII, EBCDIC);
