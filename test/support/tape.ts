import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { readImage } from '../../cli/tape/image-file';
import { encodeImage } from '../../model/media/images/writer';
import { scratch, tapecert } from './tapecert';

export async function loadImage(file) {
  const items = [];
  const { format, damage } = await readImage(file, {}, (batch) => void items.push(...batch));
  if (damage) throw damage;
  return { format, items };
}

/** A directory that holds these files, and `tapecert tape` to run in it. A list of items becomes an image. */
export function withFiles(files = {}) {
  const cwd = scratch();
  const at = (name) => path.join(cwd, name);
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      at(name),
      Array.isArray(content) ? encodeImage(content, name.endsWith('.tap') ? 'simh' : 'aws') : content,
    );
  }
  return { cwd, at, tape: (...args) => tapecert(['tape', ...args], { cwd }) };
}
