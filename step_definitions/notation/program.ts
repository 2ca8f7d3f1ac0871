import { type Ccw, isInput, classOf, TRANSFER_IN_CHANNEL } from '../../model/channel/ccw';
import { commandName, UNNAMED_COMMAND } from '../../suite/command-names';
import type { Address } from '../../targets/target';
import { type TapeWorld, HOME } from '../support/world';
import { SENSE, WHOLE_SENSE_BYTES } from '../support/sense-dumps';
import { commandAt, inputArea } from '../support/storage';
import { CCW_FLAGS } from '../support/trace';
import { parseCount, parseData } from './data';

const LARGEST_COUNT = 0xffff;
/** An input area is longer than any block, so that a byte too many would show. */
const SPARE_BYTES = 20;
const COMMAND = /^(.+? \([0-9A-F]{2}\))(?: with (.+?))?(?: for ([\d,]+) bytes?)?( without SLI)?$/;

interface Operands {
  readonly data?: Uint8Array;
  readonly count?: number;
}

export function parseAddress(host: string, unit: string | number | null): Address {
  return { path: /^path (.)$/.exec(host)?.[1] ?? HOME.path, unit: Number(unit ?? HOME.unit) };
}

/** `Write (01) with block A, chained to Read Backward (0C) for 10 bytes without SLI`. */
export function parseProgram(text: string, world: TapeWorld): Ccw[] {
  const commands = text.split(', chained to ');
  return commands.flatMap((item, index) => {
    const [, command = item, data, count, withoutSli] = COMMAND.exec(item) ?? [];
    const ccws = ccwsFor(parseCommand(command, world), world, parseOperands(data, count, world));
    const flags = { suppressLength: !withoutSli, chainCommand: index < commands.length - 1 };
    return ccws.map((ccw) => (ccw.chainData ? ccw : { ...ccw, ...flags }));
  });
}

/** A row for each CCW, with the columns `command`, `data`, `count` and `flags`. No flag is implied. */
export function parseProgramTable(rows: readonly Record<string, string | undefined>[], world: TapeWorld): Ccw[] {
  const program: Ccw[] = [];
  for (const { command: text = '', data, count, flags = '' } of rows) {
    const target = /^TIC to CCW (\d+)$/.exec(text)?.[1];
    if (target) {
      program.push({ command: TRANSFER_IN_CHANNEL, count: 0, to: Number(target) - 1 });
      continue;
    }
    const command = text === 'more data' ? commandAt(program, program.length) : parseCommand(text, world);
    const area = areaFor(command, world, parseOperands(data, count, world));
    program.push({ command, count: area.length, data: area, ...parseFlags(flags) });
  }
  return program;
}

/** One command with its length indication suppressed, as the steps issue it for their own purposes. */
export function simpleCommand(command: number, world: TapeWorld, data?: Uint8Array): Ccw[] {
  return ccwsFor(command, world, { data }).map((ccw) => (ccw.chainData ? ccw : { ...ccw, suppressLength: true }));
}

/** A scenario gives both name and code, and they must agree. */
export function parseCommand(text: string, world: TapeWorld): number {
  const [, name, digits = ''] = /^(.+) \(([0-9A-F]{2})\)$/.exec(text) ?? [];
  const code = parseInt(digits, 16);
  const known = commandName(code, world.device.hardware);
  if (name !== known && name !== UNNAMED_COMMAND) throw new Error(`"${text}" is no command; ${digits} is ${known}`);
  return code;
}

function parseOperands(data: string | undefined, count: string | undefined, { blocks }: TapeWorld): Operands {
  if (data && count) throw new Error('a command takes data or a count, not both');
  return data ? { data: parseData(data, blocks) } : count ? { count: parseCount(count) } : {};
}

/** As many data-chained CCWs as the area needs. */
function ccwsFor(command: number, world: TapeWorld, operands: Operands): Ccw[] {
  const area = areaFor(command, world, operands);
  const needed = Math.max(1, Math.ceil(area.length / LARGEST_COUNT));
  return Array.from({ length: needed }, (_, index) => {
    const part = area.subarray(index * LARGEST_COUNT, (index + 1) * LARGEST_COUNT);
    // A control command that is given no argument has nothing worth showing in a trace.
    const shown = operands.data ?? classOf(command) !== 'control';
    return {
      command,
      count: part.length,
      ...(shown && { data: part }),
      ...(index < needed - 1 && { chainData: true }),
    };
  });
}

function areaFor(command: number, { blocks }: TapeWorld, { data, count }: Operands): Uint8Array {
  if (data) return data;
  if (command === SENSE) return inputArea(count ?? WHOLE_SENSE_BYTES);
  if (isInput(command)) return inputArea(count ?? spareCount(blocks.longestBytes));
  return classOf(command) === 'write' && count === undefined ? blocks.named('W') : new Uint8Array(count ?? 1);
}

/** Stays within one CCW where the block does. */
function spareCount(blockBytes: number): number {
  return blockBytes <= LARGEST_COUNT ? Math.min(LARGEST_COUNT, blockBytes + SPARE_BYTES) : blockBytes + SPARE_BYTES;
}

function parseFlags(text: string): Partial<Ccw> {
  const properties = text
    .split(' ')
    .filter(Boolean)
    .map((flag) => {
      if (!(flag in CCW_FLAGS)) throw new Error(`"${flag}" is no CCW flag`);
      return [CCW_FLAGS[flag as keyof typeof CCW_FLAGS], true] as const;
    });
  return Object.fromEntries(properties);
}
