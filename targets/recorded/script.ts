import { type ImageItem, TAPE_MARK } from '../../model/media/images/item';
import { MOMENTS_PER_SECOND, MOST_STATUSES, STATUS_BYTES } from '../s370/test-tape/execute';
import { GuestProgram } from '../s370/guest-program';
import { Entry, LABEL_BYTES, MAGIC, RunFlag, STORAGE, STORED_BYTES, VetFlag } from '../s370/test-tape/layout';
import { iplRecords } from '../s370/test-tape/program';
import type { Ccw } from '../target';
import { blocksOf } from './blocks';
import { type Errand, errandsOf, type Itinerary, type Preface } from './itinerary';
import { encodeNote } from './notes';

/** A device address, or a distance from the address that the tape was loaded from. */
export interface UnitAddress {
  readonly number: number;
  readonly relative?: boolean;
}

/** A unit, and what the tape must find there before it writes anything. */
export interface Vetting {
  readonly address: UnitAddress;
  readonly expected: 'tape' | 'no tape' | 'no unit';
  /** The first block of the tape that we supply for it. It may look like a volume label. */
  readonly firstBlock?: Uint8Array;
  /** It takes the place of the first drive, the scratch unit, if that jams. */
  readonly standsBy?: boolean;
}

export interface Script {
  readonly preface: Preface;
  readonly log: UnitAddress;
  readonly drives: readonly Vetting[];
  /** One for each scenario of the preface, and a last that clears up. */
  readonly itineraries: readonly Itinerary[];
}

const SENSE = 0x04;
const NOTE_PIECE_BYTES = 0x10000;
/** Room for a Sense and the `load` entry after the largest program, in the script as in the log. */
const SPARE_BYTES = 0x1000;
const LOAD_BYTES = STORAGE.log - STORAGE.script - SPARE_BYTES;
/** An answer with every status that it can hold, and the overrun of a last `stored` entry. */
const ANSWER_BYTES = 16 + MOST_STATUSES * STATUS_BYTES + STORED_BYTES;
/** The test tape and the log come first in the program's table of units. */
const OWN_UNITS = 2;
export const SCRATCH_DRIVE = 0;

export function fitsInStorage(program: readonly Ccw[]): boolean {
  const room = STORAGE.script - STORAGE.channelProgram;
  const bytes = program.reduce((sum, { count, idaws = [] }) => sum + count + 8 + idaws.length * 0x2000, 8);
  return bytes <= room;
}

/** The whole test tape. */
export function testTape(script: Script): ImageItem[] {
  const blocks = iplRecords(script.preface.patienceSeconds);
  const iplBlocks = blocks.length;
  for (const load of loadsOf(script)) blocks.push(...blocksOf(load, blocks.length - iplBlocks + 1, MAGIC.script));
  return [...blocks.map((data): ImageItem => ({ kind: 'block', data })), TAPE_MARK, TAPE_MARK];
}

/**
 * As much of the script as storage holds at once. A control may keep one set of sense bytes for all its units, so
 * neither of the program's own tapes moves just before a Sense.
 */
function* loadsOf(script: Script): Generator<Buffer> {
  let entries: Buffer[] = [];
  let bytes = 0;
  for (const [next, mayWait] of entriesOf(script)) {
    if (bytes + next.length > LOAD_BYTES + (mayWait ? 0 : SPARE_BYTES - 4)) {
      yield Buffer.concat([...entries, entry(Entry.load, 4)]);
      [entries, bytes] = [[], 0];
    }
    entries.push(next);
    bytes += next.length;
  }
  yield Buffer.concat(entries);
}

function* entriesOf({ preface, log, drives, itineraries }: Script): Generator<[entry: Buffer, mayWait: boolean]> {
  for (const vetting of [{ address: log, expected: 'tape' } as const, ...drives]) yield [vetEntry(vetting), true];
  for (const piece of noteEntries(preface)) yield [piece, true];
  const standbys = drives.flatMap(({ standsBy }, drive) => (standsBy ? [drive] : []));
  for (const itinerary of itineraries) {
    for (const piece of noteEntries(itinerary)) yield [piece, true];
    const errands = errandsOf(itinerary);
    if (errands.some(({ drive }) => drive === SCRATCH_DRIVE))
      for (const drive of standbys) yield [unitEntry(Entry.standby, drive), true];
    for (const [number, errand] of errands.entries()) {
      const mayWait = errand.program[0]?.command !== SENSE;
      yield [runEntry(errand, number, mayWait, preface.patienceSeconds), mayWait];
      if (errand.guard) yield [unitEntry(Entry.label, errand.drive, labelOf(errand.guard.firstBlock)), false];
    }
  }
  yield [entry(Entry.end, 4), true];
}

function entry(code: number, headerBytes: number, rest: Uint8Array = new Uint8Array()): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(headerBytes), rest, Buffer.alloc(-rest.length & 3)]);
  bytes.writeUInt32BE(bytes.length);
  bytes.writeUInt8(code);
  return bytes;
}

/** An entry that names a drive, by its offset in the program's table of units. */
function unitEntry(code: number, drive: number, rest?: Uint8Array, headerBytes = 8): Buffer {
  const bytes = entry(code, headerBytes, rest);
  bytes.writeUInt16BE(2 * (OWN_UNITS + drive), 6);
  return bytes;
}

function labelOf(firstBlock: Uint8Array = new Uint8Array()): Buffer {
  return Buffer.concat([firstBlock], LABEL_BYTES);
}

function vetEntry({ address, expected, firstBlock }: Vetting): Buffer {
  const bytes = entry(Entry.vet, 8, labelOf(firstBlock));
  const flags = { tape: 0, 'no tape': VetFlag.empty, 'no unit': VetFlag.empty | VetFlag.mayBeMissing }[expected];
  bytes.writeUInt8(flags | (address.relative ? VetFlag.relative : 0), 4);
  bytes.writeUInt16BE(address.number, 6);
  return bytes;
}

/** Byte 4 of each says whether another piece of the same note follows. */
function* noteEntries(content: unknown): Generator<Buffer> {
  const note = encodeNote(content);
  for (let start = 0; start < note.length; start += NOTE_PIECE_BYTES) {
    const bytes = entry(Entry.note, 8, note.subarray(start, start + NOTE_PIECE_BYTES));
    bytes.writeUInt8(Number(start + NOTE_PIECE_BYTES < note.length), 4);
    yield bytes;
  }
}

/** A change of tape is made even in a scenario that is lost, or the later ones would get the wrong tapes. */
const CHANGE_FLAGS = {
  unload: RunFlag.always,
  await: RunFlag.always | RunFlag.pauses | RunFlag.untilReady,
  settle: RunFlag.pauses,
} as const;
const TRIAL_FLAGS = { protected: RunFlag.ifProtected, writable: RunFlag.ifWritable } as const;

function runEntry(errand: Errand, number: number, mayWait: boolean, patienceSeconds: number): Buffer {
  const { drive, program, repeat, change, onlyIf } = errand;
  const { image } = new GuestProgram(program, STORAGE.channelProgram);
  const filling = image.at(-1) ?? 0;
  let given = image.length;
  while (given > 0 && image[given - 1] === filling) given--;
  const bytes = unitEntry(Entry.run, drive, image.subarray(0, given), 28);
  bytes.writeUInt8(change ? CHANGE_FLAGS[change] : onlyIf ? TRIAL_FLAGS[onlyIf] : 0, 4);
  bytes.writeUInt8(repeat?.untilStatus ?? 0, 5);
  bytes.writeUInt32BE(change === 'await' ? Math.ceil(patienceSeconds * MOMENTS_PER_SECOND) : (repeat?.times ?? 1), 8);
  bytes.writeUInt32BE(number, 12);
  const storedBytes = image.length + 12 * Math.ceil(image.length / STORED_BYTES);
  bytes.writeUInt32BE(storedBytes + ANSWER_BYTES + (mayWait ? SPARE_BYTES : 0), 16);
  bytes.writeUInt32BE(image.length, 20);
  bytes.writeUInt32BE(given, 24);
  bytes.writeUInt8(filling, 24);
  return bytes;
}
