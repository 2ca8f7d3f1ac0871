import { SENSE_FORMATS } from '#sense-formats';
import { existsSync, readFileSync } from 'node:fs';
import { explanationJson, explanationText } from '../../reports/terminal/explanation';
import { deviceNamed } from '../../suite/devices';
import { conforms, explain, type Explanation } from '../../analysis/sense/explain';
import { deviceNumber } from '../../analysis/sense/messages';
import { ExitStatus } from '../exit-status';
import { decodeText, fileError } from '../../suite/files';
import type { SenseOptions } from './definition';

interface Input {
  readonly text: string;
  /** How a complaint about it begins. */
  readonly preamble: string;
}

export async function sense(words: readonly string[], { device, address, json }: SenseOptions): Promise<ExitStatus> {
  if (device !== undefined) deviceNamed(device);
  const { text, preamble } = await inputOf(words);
  let explanations: Explanation[];
  try {
    explanations = explain(text, SENSE_FORMATS, device);
  } catch (error) {
    throw new Error(`${preamble}: ${(error as Error).message}`, { cause: error });
  }
  if (address !== undefined) explanations = atAddress(explanations, deviceNumber(address));
  process.stdout.write(
    json ? `${explanations.map(explanationJson).join('\n')}\n` : explanations.map(explanationText).join('\n'),
  );
  // A log has the dumps of disks and printers too, and they are no fault.
  const ofTapes = explanations.filter(({ readings }) => readings.length > 0);
  return ofTapes.length > 0 && ofTapes.every(conforms) ? ExitStatus.allIsWell : ExitStatus.doesNotConform;
}

function atAddress(explanations: readonly Explanation[], wanted: string): Explanation[] {
  const chosen = explanations.filter(({ address }) => address === wanted);
  if (chosen.length > 0) return chosen;
  const others = [...new Set(explanations.flatMap(({ address }) => address ?? []))].join(', ');
  throw new Error(
    `there is no dump of device number ${wanted}; ${others ? `there are those of ${others}` : 'none has a number'}`,
  );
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
