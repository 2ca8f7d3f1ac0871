import { SENSE_FORMATS } from '#sense-formats';
import { existsSync, readFileSync } from 'node:fs';
import { explanationJson, explanationText } from '../../reports/terminal/explanation';
import { deviceNamed } from '../../suite/devices';
import { conforms, explain, type Explanation } from '../../analysis/sense/explain';
import { ExitStatus } from '../exit-status';
import { decodeText, fileError } from '../../suite/files';
import type { SenseOptions } from './definition';

interface Input {
  readonly text: string;
  /** How a complaint about it begins. */
  readonly preamble: string;
}

export async function sense(words: readonly string[], { device, json }: SenseOptions): Promise<ExitStatus> {
  if (device !== undefined) deviceNamed(device);
  const { text, preamble } = await inputOf(words);
  let explanations: Explanation[];
  try {
    explanations = explain(text, SENSE_FORMATS, device);
  } catch (error) {
    throw new Error(`${preamble}: ${(error as Error).message}`, { cause: error });
  }
  process.stdout.write(
    json ? `${explanations.map(explanationJson).join('\n')}\n` : explanations.map(explanationText).join('\n'),
  );
  return explanations.every(conforms) ? ExitStatus.allIsWell : ExitStatus.doesNotConform;
}

async function inputOf(words: readonly string[]): Promise<Input> {
  const argument = words.join(' ');
  if (words.length === 0 && process.stdin.isTTY) throw new Error('give a dump, a file, or - for standard input');
  if (words.length === 0 || argument === '-') {
    const chunks: Buffer[] = [];
    for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
    return { text: textOf(Buffer.concat(chunks)), preamble: 'cannot decode standard input' };
  }
  if (!existsSync(argument)) return { text: argument, preamble: 'the argument is neither a file nor a dump' };
  try {
    return { text: textOf(readFileSync(argument)), preamble: `cannot decode ${argument}` };
  } catch (error) {
    throw fileError('read', argument, error);
  }
}

/** A log may have lines in any code page. Its sense bytes are ASCII in all of them. */
function textOf(bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch {
    return bytes.toString('latin1');
  }
}
