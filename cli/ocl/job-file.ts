import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { decodeText, fileError } from '../../suite/files';

/**
 * A job may also be in a code page of one byte to the character. Which one does not matter: its own characters are free to
 * stand in a comment, and are refused in a parameter.
 */
export function readJobFile(file: string): string {
  try {
    const bytes = readFileSync(file);
    if (isUtf8(bytes) || !bytes.includes('// ')) return decodeText(bytes);
    // What is left of a byte-order mark, and the curled quotes of Windows.
    return bytes
      .toString('latin1')
      .replace(/^\xef\xbb\xbf/, '')
      .replace(/[\x91\x92]/g, "'");
  } catch (error) {
    throw fileError('read', file, error);
  }
}
