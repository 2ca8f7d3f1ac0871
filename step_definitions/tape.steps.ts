import { Given, Then, When } from '@cucumber/cucumber';
import { ChannelStatus, UnitStatus } from '../model/channel/status';
import type { TapeRecord } from '../model/media/medium';
import { type Address, Unsupported } from '../targets/target';
import { parseRecords } from './notation/medium';
import { simpleCommand } from './notation/program';
import { type TapeWorld, HOME } from './support/world';
import { dataSymptom } from './support/data-symptom';
import { Mismatch } from './support/mismatch';
import { MountedTapes } from './support/mounted-tapes';
import type { Observation } from './support/observation';
import { provenanceOf } from './support/provenance';
import { check, step } from './support/step';
import { InputStorage } from './support/storage';

// These steps move and examine the tape with the plainest commands alone, so that they hold on any emulator.
const [WRITE, READ, REWIND, FORWARD_SPACE_BLOCK] = [0x01, 0x02, 0x07, 0x37];
const UNIT_EXCEPTION = { unitStatus: UnitStatus.unitException };

/** Enough to fill a short tape several times over, at any density. */
const FILLER = { name: 'FILLER', lengthBytes: 16_000, mostBlocks: 400 };

Given(
  /^the tape(?: on unit (\d+))? is positioned after (?:(\w+)|the tape mark|tape mark (\d+))$/,
  step(async (world, unit: number | null, block: string | null, mark: number | null) => {
    const address = { ...HOME, unit: unit ?? HOME.unit };
    const records = world.note(MountedTapes).get(address.unit)?.records ?? [];
    const wanted = block ? `block ${block}` : 'tape mark';
    const last = records.flatMap((record, index) => (world.blocks.describeRecord(record) === wanted ? [index] : []))[
      (mark ?? 1) - 1
    ];
    if (last === undefined) throw new Error(`the tape holds no such ${wanted}`);
    // Reading would leave the block in an emulator's buffer, where a broken Read Backward could find it.
    for (const record of records.slice(0, last + 1)) {
      const spaced = await world.issue(address, simpleCommand(FORWARD_SPACE_BLOCK, world));
      if ('tapeMark' in record) spaced.mention(UNIT_EXCEPTION);
    }
  }),
);

When(
  'the host writes blocks until unit exception',
  step(async (world) => {
    if (!(await writeToTheMarker(world)))
      throw new Mismatch(`no unit exception came in ${FILLER.mostBlocks} blocks`, { symptom: 'no unit exception' });
  }),
);

Given(
  'the tape has been written past the end-of-tape marker',
  step(async (world) => {
    world.means.relyOn('end-of-tape');
    if (!(await writeToTheMarker(world))) throw new Unsupported('the device never signalled the end of the tape');
  }),
);

Then(
  /^the next records?(?: on unit (\d+))? (?:is|are) (.+)$/,
  check((world, unit: number | null, records: string) =>
    expectRecords(world, addressOf(world, unit), parseRecords(records, world.blocks)),
  ),
);

Then(
  /^the tape(?: on unit (\d+))? begins with (.+)$/,
  check(async (world, unit: number | null, records: string) => {
    const address = addressOf(world, unit);
    (await world.probe(simpleCommand(REWIND, world), address)).requireSuccess();
    await expectRecords(world, address, parseRecords(records, world.blocks));
  }),
);

function addressOf({ address }: TapeWorld, unit: number | null): Address {
  return { ...address, unit: unit ?? address.unit };
}

async function writeToTheMarker(world: TapeWorld): Promise<boolean> {
  const program = simpleCommand(WRITE, world, world.blocks.named(FILLER.name, FILLER.lengthBytes));
  for (let blocks = 0; blocks < FILLER.mostBlocks; blocks++) {
    const written = await world.issue(HOME, program);
    written.mention(UNIT_EXCEPTION);
    if (written.status.unitStatus & UnitStatus.unitException) return true;
  }
  return false;
}

async function expectRecords(world: TapeWorld, address: Address, records: readonly TapeRecord[]): Promise<void> {
  for (const [index, expected] of records.entries()) {
    const read = await world.probe(simpleCommand(READ, world), address);
    read.mention(UNIT_EXCEPTION);
    // Room for a long block takes data chaining, and SLI does not hide a block that ends before the last CCW.
    if (read.program.length > 1) read.mention({ channelStatus: ChannelStatus.incorrectLength });
    read.refuseTrouble();
    const actual = recordIn(read, 'data' in expected ? expected.data.length : 0);
    if (
      'data' in expected ? 'data' in actual && Buffer.compare(expected.data, actual.data) === 0 : 'tapeMark' in actual
    )
      continue;
    throw new Mismatch(
      `${records.length > 1 ? `read number ${index + 1}` : 'the next read'} finds ${'data' in actual && actual.data.length === 0 ? 'no data' : 'the wrong record'}`,
      {
        expected: world.blocks.describeRecord(expected),
        actual: 'data' in actual ? provenanceOf(actual.data, world.blocks) : 'tape mark',
        symptom: `record ${index + 1}: ${recordSymptom(expected, actual, world)}`,
      },
    );
  }
}

function recordIn({ status, program, storage }: Observation, expectedBytes: number): TapeRecord {
  if (status.unitStatus & UnitStatus.unitException) return { tapeMark: true };
  return { data: InputStorage.ofLastInput(program, storage).stored(expectedBytes) };
}

function recordSymptom(expected: TapeRecord, actual: TapeRecord, { blocks }: TapeWorld): string {
  if (!('data' in actual)) return 'tape mark';
  return dataSymptom('data' in expected ? expected.data : new Uint8Array(), actual.data, blocks);
}
