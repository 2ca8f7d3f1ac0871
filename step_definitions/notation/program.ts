import { type Ccw, isInput, classOf, TRANSFER_IN_CHANNEL } from '../../model/channel/ccw';
import { commandsServed } from '../../model/channel/data-chain';
import { IDAW_BLOCK_BYTES } from '../../model/channel/indirect-addressing';
import { commandName, isCommandName } from '../../suite/command-names';
import type { Address } from '../../targets/target';
import { type TapeWorld, HOME } from '../support/world';
import { requireFacility } from '../support/facilities';
import { SENSE, WHOLE_SENSE_BYTES } from '../support/sense-dumps';
import { inputArea } from '../support/storage';
import { CCW_FLAGS } from '../support/trace';
import { parseCount, parseData } from './data';

const LARGEST_COUNT = 0xffff;
/** An input area is longer than any block, so that a byte too many would show. */
const SPARE_BYTES = 20;
const COMMAND = /^(.+? \([0-9A-F]{2}\))(?: with (.+?))?(?: for ([\d,]+) bytes?)?( without SLI)?$/;
const MORE_DATA = 'more data';

type Row = Record<string, string | undefined>;

interface Operands {
  readonly data?: Uint8Array;
  readonly count?: number;
}

export function parseAddress(host: string, unit: string | number | null): Address {
  return { path: /^path (.)$/.exec(host)?.[1] ?? HOME.path, unit: Number(unit ?? HOME.unit) };
}

/** `Write (01) with block A, chained to Read Backward (0C) for 10 bytes without SLI`. */
export function parseProgram(text: string, world: TapeWorld): Ccw[] {
  const commands = text.split(', chained to ').flatMap(repetitionsOf);
  return commands.flatMap((item, index) => {
    const [, command = item, data, count, withoutSli] = COMMAND.exec(item) ?? [];
    const ccws = ccwsFor(parseCommand(command, world), world, parseOperands(data, count, world));
    const flags = { suppressLength: !withoutSli, chainCommand: index < commands.length - 1 };
    return ccws.map((ccw) => (ccw.chainData ? ccw : { ...ccw, ...flags }));
  });
}

/** `500 of Forward Space Block (37)` stands for that many, each chained to the next. */
function repetitionsOf(item: string): string[] {
  const [, count, command] = /^([\d,]+) of (.+)$/.exec(item) ?? [];
  return count && command ? new Array<string>(parseCount(count)).fill(command) : [item];
}

/** A row for each CCW, with the columns `command`, `data`, `count`, `flags` and `IDAWs`. No flag is implied. */
export function parseProgramTable(rows: readonly Row[], world: TapeWorld): Ccw[] {
  const outline = rows.map((row) => outlineOf(row, world));
  const commands = commandsServed(outline);
  return outline.map((ccw, index) => {
    if (ccw.to !== undefined) return ccw;
    const { command: text, data, count, IDAWs } = rows[index] ?? {};
    const command = text === MORE_DATA ? (commands[index] ?? 0) : ccw.command;
    const area = areaFor(commands[index] ?? command, world, parseOperands(data, count, world));
    return { ...ccw, command, count: area.length, data: area, ...(IDAWs && { idaws: parseIdaws(IDAWs, world) }) };
  });
}

/** A row's command and flags, which tell what the rows of `more data` carry on. */
function outlineOf({ command: text = '', flags = '' }: Row, world: TapeWorld): Ccw {
  const target = /^TIC to CCW (\d+)$/.exec(text)?.[1];
  if (target) return { command: TRANSFER_IN_CHANNEL, count: 0, to: Number(target) - 1 };
  return { command: text === MORE_DATA ? 0 : parseCommand(text, world), count: 0, ...parseFlags(flags) };
}

/** `2000, 0, 0`: the offset of each IDAW in its 2K block. */
function parseIdaws(text: string, world: TapeWorld): number[] {
  const idaws = text.split(/, */).map(Number);
  if (!idaws.every((offset) => Number.isInteger(offset) && offset >= 0 && offset < IDAW_BLOCK_BYTES))
    throw new Error(`"${text}" is no list of IDAWs: give the offset of each in its 2K block, from 0 to 2047`);
  requireFacility(world, 'indirect-data-addressing');
  return idaws;
}

/** One command with its length indication suppressed, as the steps issue it for their own purposes. */
export function simpleCommand(command: number, world: TapeWorld, data?: Uint8Array): Ccw[] {
  return ccwsFor(command, world, { data }).map((ccw) => (ccw.chainData ? ccw : { ...ccw, suppressLength: true }));
}

/** A scenario gives both name and code, and they must agree. */
export function parseCommand(text: string, world: TapeWorld): number {
  const [, name = '', digits = ''] = /^(.+) \(([0-9A-F]{2})\)$/.exec(text) ?? [];
  const code = parseInt(digits, 16);
  const { hardware } = world.device;
  if (!isCommandName(name, code, hardware))
    throw new Error(`"${text}" is no command; ${digits} is ${commandName(code, hardware)}`);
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
