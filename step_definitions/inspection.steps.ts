import { Then } from '@cucumber/cucumber';
import { formatFrames } from '../model/media/codes/frames';
import { inspect, type InspectedRecord, type Inspection } from '../model/media/inspection';
import { hexBytes } from '../suite/hex';
import { Unsupported } from '../targets/target';
import { parseData } from './notation/data';
import { parseFrames } from './notation/frames';
import { parseRecords } from './notation/medium';
import { BareTape } from './support/bare-tape';
import { type TapeWorld, HOME } from './support/world';
import { expectSame, Mismatch } from './support/mismatch';
import { check } from './support/step';

type Unit = number | null;
type Percent = number | null;

/** The six data tracks of a seven-track frame, and the cells from its last character to its LRC. */
const [CHARACTER_TRACKS, LRC_CELLS] = [0x3f, 4];

Then(
  'the tape{onUnit} holds {}',
  check(async (world, unit: Unit, text: string) => {
    const expected = text === 'nothing' ? [] : parseRecords(text, world.blocks);
    const { records } = await look(world, unit);
    expectSame(
      'what the tape holds',
      expected.map((record) => world.blocks.describeRecord(record)).join(', '),
      records
        .map(({ record, remnant }) => `${remnant ? 'part of ' : ''}${world.blocks.describeRecord(record)}`)
        .join(', '),
    );
  }),
);

Then(
  /^the tape(?: on unit (\d+))? has (an|no) (identification|ARA) burst$/,
  check(async (world, unit: Unit, article: string, name: string) => {
    const present = (await look(world, unit)).bursts.some((burst) => burst.name === name);
    expectSame('the start of the tape', `${article} ${name} burst`, `${present ? 'an' : 'no'} ${name} burst`);
  }),
);

Then(
  'the head{onUnit} is at load point',
  check(async (world, unit: Unit) => {
    expectSame('the distance from load point, in inches,', 0, (await look(world, unit)).headInches);
  }),
);

Then(
  'the head{onUnit} is {side} {record}',
  check(async (world, unit: Unit, side: string, name: string) => {
    const { records, headInches, index } = await find(world, unit, name);
    const passed = records.filter(({ endInches }) => endInches <= headInches).length;
    expectSame('the number of records behind the head', side === 'before' ? index : index + 1, passed);
  }),
);

Then(
  'the head{onUnit} is {inches} {origin}{within}',
  check(async (world, unit: Unit, inches: number, origin: string, percent: Percent) => {
    const { headInches } = await look(world, unit);
    expectLength('the place of the head', inches, headInches - (await originInches(world, unit, origin)), percent);
  }),
);

Then(
  '{record}{onUnit} begins {inches} {origin}{within}',
  check(async (world, name: string, unit: Unit, inches: number, origin: string, percent: Percent) => {
    const { startInches } = (await find(world, unit, name)).found;
    expectLength(`the place of ${name}`, inches, startInches - (await originInches(world, unit, origin)), percent);
  }),
);

Then(
  'the gap before {record}{onUnit} is {inches}{within}',
  check(async (world, name: string, unit: Unit, inches: number, percent: Percent) => {
    const { found, index, records, bursts } = await find(world, unit, name);
    const previousInches = (records[index - 1] ?? bursts.at(-1))?.endInches ?? 0;
    expectLength(`the gap before ${name}`, inches, found.startInches - previousInches, percent);
  }),
);

Then(
  '{record}{onUnit} is {inches} long{within}',
  check(async (world, name: string, unit: Unit, inches: number, percent: Percent) => {
    const { found } = await find(world, unit, name);
    expectLength(`the length of ${name}`, inches, found.endInches - found.startInches, percent);
  }),
);

Then(
  '{record}{onUnit} is recorded at {int} bpi{onTracks}{withParity}',
  check(async (world, name: string, unit: Unit, density: number, tracks: number | null, parity: string | null) => {
    const { recording } = (await find(world, unit, name)).found;
    expectSame('the density', density, recording.density);
    if (tracks) expectSame('the number of tracks', tracks, recording.tracks);
    if (parity) expectSame('the parity', parity, recording.parity ?? 'odd');
  }),
);

Then(
  '{record}{onUnit} has the frames {}',
  check((world, name: string, unit: Unit, frames: string) => expectFrames(world, name, unit, 1, frames, true)),
);

Then(
  '{record}{onUnit} has these frames:',
  check((world, name: string, unit: Unit, frames: string) => expectFrames(world, name, unit, 1, frames, true)),
);

Then(
  'from cell {int}, {record}{onUnit} has the frames {}',
  check((world, cell: number, name: string, unit: Unit, frames: string) =>
    expectFrames(world, name, unit, cell, frames, false),
  ),
);

Then(
  '{record}{onUnit} has the characters {}',
  check(async (world, name: string, unit: Unit, data: string) => {
    const frames = (await framesIn(world, unit, name)).slice(0, -LRC_CELLS);
    const characters = Uint8Array.from(frames, (frame) => frame & CHARACTER_TRACKS);
    expectSame(`the recording of ${name}`, hexBytes(parseData(data, world.blocks)), hexBytes(characters));
  }),
);

Then(
  "{record}{onUnit} has the block ID X'{word}'",
  check(async (world, name: string, unit: Unit, id: string) => {
    const { blockId } = (await find(world, unit, name)).found;
    expectSame(`the ID of ${name}`, id, blockId?.toString(16).toUpperCase().padStart(8, '0') ?? 'none');
  }),
);

async function look(world: TapeWorld, unit: Unit, frames?: number): Promise<Inspection> {
  const { head } = world.note(BareTape);
  return head ? inspect(head, frames) : world.ask('inspect', { unit: unit ?? HOME.unit, frames }, 'look at the tape');
}

async function find(
  world: TapeWorld,
  unit: Unit,
  name: string,
): Promise<Inspection & { found: InspectedRecord; index: number }> {
  const inspection = await look(world, unit);
  const [, kind = name, ordinal = 1] = /^(?:the )?(record|tape mark) ?(\d+)?$/.exec(name) ?? [];
  if (Number(ordinal) < 1) throw new Error(`${kind}s count from 1`);
  const found = inspection.records.filter(
    ({ record }) => kind === 'record' || world.blocks.describeRecord(record) === kind,
  )[Number(ordinal) - 1];
  if (!found) throw new Mismatch(`${name} is not on the tape`, { symptom: 'no record' });
  return { ...inspection, found, index: inspection.records.indexOf(found) };
}

/** `from load point`, `after the identification burst`, `past block A`. */
async function originInches(world: TapeWorld, unit: Unit, origin: string): Promise<number> {
  if (origin === 'from load point') return 0;
  const landmark = origin.replace(/^(past|after) /, '');
  if (landmark !== 'the identification burst') return (await find(world, unit, landmark)).found.endInches;
  const burst = (await look(world, unit)).bursts.find(({ name }) => name === 'identification');
  if (!burst) throw new Mismatch('the tape has no identification burst', { symptom: 'no burst' });
  return burst.endInches;
}

async function framesIn(world: TapeWorld, unit: Unit, name: string): Promise<readonly number[]> {
  const { frames } = await look(world, unit, (await find(world, unit, name)).index);
  if (!frames) throw new Unsupported('the target does not show frames');
  return frames;
}

async function expectFrames(
  world: TapeWorld,
  name: string,
  unit: Unit,
  firstCell: number,
  text: string,
  whole: boolean,
): Promise<void> {
  if (firstCell < 1) throw new Error('cells count from 1');
  const expected = parseFrames(text);
  const frames = (await framesIn(world, unit, name)).slice(firstCell - 1);
  const actual = whole ? frames : frames.slice(0, expected.length);
  expectSame(`the recording of ${name}`, formatFrames(expected), formatFrames(actual));
}

function expectLength(subject: string, inches: number, actualInches: number, percent: Percent): void {
  if (Math.abs(actualInches - inches) <= (inches * (percent ?? 1)) / 100) return;
  throw new Mismatch(`${subject} is wrong`, {
    expected: `${inches} inches`,
    actual: `${actualInches.toFixed(4)} inches`,
    symptom: `inches ${actualInches.toFixed(2)}`,
  });
}
