import { aws, het } from './aws';
import { faketape } from './faketape';
import type { Format, FormatName } from './format';
import { p7b } from './p7b';
import { e11, simh } from './simh';
import { tpc } from './tpc';

export type { FormatName };

export const FORMATS: Readonly<Record<FormatName, Format>> = { aws, het, simh, e11, tpc, p7b, faketape };

/** By its name or one of its extensions, in either case. */
export function formatNamed(name: string): FormatName | undefined {
  const wanted = name.toLowerCase();
  return Object.values(FORMATS).find((format) => format.name === wanted || format.extensions.includes(wanted))?.name;
}

export function formatOfFileName(fileName: string): FormatName | undefined {
  const [, extension = ''] = /\.(\w+)$/.exec(fileName.replace(/\.gz$/i, '')) ?? [];
  return formatNamed(extension);
}
