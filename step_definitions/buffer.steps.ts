import { type DataTable, Given, Then, When } from '@cucumber/cucumber';
import { UnitStatus } from '../model/channel/status';
import { logicalPosition, physicalReference } from '../model/media/block-id';
import { hexByte } from '../suite/hex';
import { valueAt } from '../suite/sense-layout';
import { type Ccw, Unsupported } from '../targets/target';
import { parseCount } from './notation/data';
import { parseRecords } from './notation/medium';
import { parseAddress, parseProgram, parseProgramTable, simpleCommand } from './notation/program';
import { currentSense } from './sense.steps';
import { type TapeWorld, HOME } from './support/world';
import { expectSame, Mismatch } from './support/mismatch';
import { check, step } from './support/step';

const [WRITE, READ_BLOCK_ID, READ_BUFFERED_LOG, LOCATE_BLOCK] = [0x01, 0x22, 0x24, 0x4f];
const LOG_FORMAT = 0x21;
const BOTH_IDS = [{ command: READ_BLOCK_ID, count: 8 }];
const { unitCheck, unitException } = UnitStatus;

const BULK = { name: 'BULK', lengthBytes: 64_000 };
/** Enough repeats of a large Write to fill a short cartridge twice over. */
const MOST_REPEATS = 450;

class NotedBlockId {
  id: number | undefined;
}

// A device may write each block at once, so one that has done so is not wrong. Read Block ID tells which it has done.
Given(
  '{host} has left {} in the buffer',
  step(async (world, host: string, blocks: string) => {
    world.requireTag('sequencing');
    world.means.relyOn('buffered-block-ids');
    const records = parseRecords(blocks, world.blocks);
    const notKept = new Unsupported('the device did not keep the blocks in its buffer');
    for (const record of records) {
      if (!('data' in record)) throw new Error('a tape mark is never buffered');
      const written = await world.issue(parseAddress(host, null), simpleCommand(WRITE, world, record.data));
      if (written.status.unitStatus & unitCheck) throw notKept;
    }
    const probed = await world.probe(BOTH_IDS);
    const [first, second] = idsIn(probed.storage[0]?.data);
    if (probed.status.unitStatus & unitCheck || logicalPosition(first - second) !== records.length) throw notKept;
  }),
);

When(
  'the host chains {count} of {program}',
  step(async (world, count: string, command: string) => {
    const program = new Array<string>(parseCount(count)).fill(command).join(', chained to ');
    await world.issue(HOME, parseProgram(program, world));
  }),
);

When(
  'the host writes blocks until unit check',
  step(async (world) => {
    await writeUntilUnitCheck(world);
  }),
);

// The manual does not say how far the physical end of tape lies beyond the logical end. The first Write with unit
// exception began before the logical end, so only a second shows that a whole block fits between the two.
Given(
  'the last block before the physical end lies beyond the logical end',
  step(async (world) => {
    if ((await writeUntilUnitCheck(world)) < 2) throw new Unsupported('no whole block fits beyond the logical end');
  }),
);

When(
  'the host repeats {program} until unit check',
  step(async (world, program: string) => {
    await repeatUntilUnitCheck(world, parseProgram(program, world));
  }),
);

When(
  'the host repeats this channel program until unit check:',
  step(async (world, table: DataTable) => {
    await repeatUntilUnitCheck(world, parseProgramTable(table.hashes(), world));
  }),
);

// Filling a log takes long, and a device that has none is told so by other scenarios.
Given(
  'the device keeps a buffered log',
  step(async (world) => {
    world.means.relyOn(hexByte(READ_BUFFERED_LOG));
    await world.probe(simpleCommand(READ_BUFFERED_LOG, world));
    if (world.senseDumps.current?.[7] !== LOG_FORMAT) throw new Unsupported('Read Buffered Log did not give format 21');
  }),
);

Then(
  'the block IDs have the positions {int} and {int}',
  check(async (world, first: number, second: number) =>
    expectSame(
      'the pair of positions',
      `${first} and ${second}`,
      (await bothBlockIds(world)).map(logicalPosition).join(' and '),
    ),
  ),
);

Then(
  /^the (first|second) block ID has (?:the position (\d+)|a position from (\d+) to (\d+))$/,
  check(async (world, which: string, exactly: number | null, least: number | null, most: number | null) => {
    const [first, second] = await (which === 'first' ? blockIds(world) : bothBlockIds(world));
    const position = logicalPosition(which === 'first' ? first : second);
    if (position >= (exactly ?? least ?? 0) && position <= (exactly ?? most ?? 0)) return;
    throw new Mismatch(`the position in the ${which} block ID is wrong`, {
      expected: `${exactly ?? `${least} to ${most}`}`,
      actual: `${position}`,
    });
  }),
);

Then(
  'the buffer is empty',
  check(async (world) => {
    const [first, second] = await bothBlockIds(world);
    expectSame('the number of blocks in the buffer', 0, Math.abs(logicalPosition(first) - logicalPosition(second)));
  }),
);

Then(
  'the physical reference is above {int}',
  check(async (world, least: number) => {
    const reference = physicalReference((await blockIds(world))[0]);
    if (reference > least) return;
    throw new Mismatch('the physical reference is wrong', { expected: `above ${least}`, actual: `${reference}` });
  }),
);

When(
  'the host notes the block ID',
  step(async (world) => {
    const probed = await world.probe(BOTH_IDS);
    probed.requireSuccess();
    [world.note(NotedBlockId).id] = idsIn(probed.storage[0]?.data);
  }),
);

When(
  'the host locates the noted block',
  step(async (world) => {
    const { id } = world.note(NotedBlockId);
    if (id === undefined) throw new Error('the host has noted no block ID');
    const argument = Buffer.alloc(4);
    argument.writeUInt32BE(id);
    await world.issue(HOME, simpleCommand(LOCATE_BLOCK, world, argument));
  }),
);

// The tape may stand on either side of a failing block, so long as bit 2.7 says which.
Then(
  /^the (sense data|first block ID) has the position (\d+), or (\d+) with bit 2\.7$/,
  check(async (world, source: string, before: number, beyond: number) => {
    const sense = await currentSense(world);
    const offByOne = valueAt(sense, '2.7');
    const position =
      source === 'sense data' ? (valueAt(sense, '4.4-6.7') ?? 'not sent') : logicalPosition((await blockIds(world))[0]);
    expectSame(
      `the logical block position, with bit 2.7 ${offByOne ? 'on' : 'off'},`,
      offByOne ? beyond : before,
      position,
    );
  }),
);

function writeUntilUnitCheck(world: TapeWorld): Promise<number> {
  return repeatUntilUnitCheck(world, simpleCommand(WRITE, world, world.blocks.named(BULK.name, BULK.lengthBytes)));
}

/** Resolves to the number of unit exceptions that came before it. */
async function repeatUntilUnitCheck(world: TapeWorld, program: readonly Ccw[]): Promise<number> {
  let unitExceptions = 0;
  for (let issued = 0; issued < MOST_REPEATS; issued++) {
    const ended = await world.issue(HOME, program);
    ended.mention({ unitStatus: unitCheck | unitException });
    if (ended.status.unitStatus & unitCheck) return unitExceptions;
    if (ended.status.unitStatus & unitException) unitExceptions++;
  }
  throw new Mismatch(`no unit check came in ${MOST_REPEATS} channel programs`, { symptom: 'no unit check' });
}

/** For a check that learns the state of the buffer from the second ID, and so says nothing if that is broken. */
function bothBlockIds(world: TapeWorld): Promise<[first: number, second: number]> {
  world.means.relyOn('second-block-id');
  return blockIds(world);
}

async function blockIds(world: TapeWorld): Promise<[first: number, second: number]> {
  const probed = await world.probe(BOTH_IDS);
  probed.refuseTrouble();
  return idsIn(probed.storage[0]?.data);
}

function idsIn(data: Uint8Array = new Uint8Array(8)): [first: number, second: number] {
  const bytes = Buffer.from(data);
  return [bytes.readUInt32BE(0), bytes.readUInt32BE(4)];
}
