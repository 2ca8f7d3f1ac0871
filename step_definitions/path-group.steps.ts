import { Given, Then, When } from '@cucumber/cucumber';
import { UnitStatus } from '../model/channel/status';
import { type Address, Unsupported } from '../targets/target';
import { parseData } from './notation/data';
import { parseAddress, parseProgram, simpleCommand } from './notation/program';
import { type TapeWorld, HOME } from './support/world';
import { expectSame } from './support/mismatch';
import { expectStatus } from './support/observation';
import { SENSE } from './support/sense-dumps';
import { check, step } from './support/step';

const [READ_BLOCK_ID, SENSE_PATH_GROUP_ID, SET_PATH_GROUP_ID, ASSIGN] = [0x22, 0x34, 0xaf, 0xb7];
const ESTABLISH = 0x00;
const OWN_GROUP = new Uint8Array(11);

/** How often a host that waits for a path's state asks for it, and for how long. The manual gives no times. */
const POLL = { everyUs: 10_000, mostTimes: 1000 };

Given(
  /^(the host|path [A-H]) has assigned (?:the drive|unit (\d+))$/,
  step(async (world, host: string, unit: number | null) => {
    await world.issue(parseAddress(host, unit), simpleCommand(ASSIGN, world, OWN_GROUP));
  }),
);

Given(
  'path(s) {paths} is/are grouped as {characters}{forUnit}',
  step(async (world, paths: string, id: string, unit: number | null) => {
    const argument = Uint8Array.of(ESTABLISH, ...parseData(id, world.blocks));
    for (const address of addressesOf(paths, unit)) {
      await world.issue(address, simpleCommand(SET_PATH_GROUP_ID, world, argument));
    }
  }),
);

// Read Block ID needs the assignment, and neither a ready drive nor its tape.
Then(
  /^(?:the drive|unit (\d+)) (accepts|refuses) paths? ([A-H](?:(?:, | and )[A-H])*)$/,
  check(async (world, unit: number | null, verb: string, paths: string) => {
    for (const address of addressesOf(paths, unit)) {
      const probed = await world.probe(simpleCommand(READ_BLOCK_ID, world), address);
      if (verb === 'accepts') probed.refuseTrouble();
      else {
        expectStatus(probed.status, { unitStatus: UnitStatus.unitCheck, channelStatus: 0 }, true);
        const assignedElsewhere = (await firstByte(world, SENSE, address)) & 0x01;
        expectSame(`sense bit 0.7 (assigned elsewhere) on path ${address.path}`, 1, assignedElsewhere);
      }
    }
  }),
);

Then(
  /^the (grouping|assignment) status of (the host|path [A-H])(?: for unit (\d+))? is (B'[01]{2}')$/,
  check(async (world, field: string, host: string, unit: number | null, expected: string) => {
    const pathState = await firstByte(world, SENSE_PATH_GROUP_ID, parseAddress(host, unit));
    expectSame(`the ${field} status`, expected, fieldOf(pathState, field));
  }),
);

When(
  /^the host waits until the (grouping|assignment) status of (path [A-H]) is (B'[01]{2}')$/,
  step(async (world, field: string, host: string, awaited: string) => {
    const [address, program] = [parseAddress(host, null), simpleCommand(SENSE_PATH_GROUP_ID, world)];
    await waitUntil(world, `the ${field} status ${awaited}`, async () => {
      const { trouble, storage } = await world.probe(program, address);
      return !trouble && fieldOf(storage[0]?.data[0] ?? 0, field) === awaited;
    });
  }),
);

When(
  'the host waits until {host} gets unit check for {program}',
  step(async (world, host: string, program: string) => {
    await waitUntil(world, 'unit check', async () => {
      const { status } = await world.probe(parseProgram(program, world), parseAddress(host, null));
      return (status.unitStatus & UnitStatus.unitCheck) !== 0;
    });
  }),
);

async function waitUntil(world: TapeWorld, what: string, hasCome: () => Promise<boolean>): Promise<void> {
  world.requireTag('timing');
  for (let times = 0; times < POLL.mostTimes; times++) {
    if (await hasCome()) return;
    await world.ask('wait', { microseconds: POLL.everyUs }, `wait ${POLL.everyUs / 1000} ms`);
  }
  throw new Unsupported(`${what} never came`);
}

/** The path-state byte of Sense Path Group ID has the grouping in bits 0 and 1, and the assignment in bits 2 and 3. */
function fieldOf(pathState: number, field: string): string {
  const digits = pathState.toString(2).padStart(8, '0');
  return `B'${field === 'grouping' ? digits.slice(0, 2) : digits.slice(2, 4)}'`;
}

function addressesOf(paths: string, unit: number | null): Address[] {
  return paths.split(/, | and /).map((path) => ({ path, unit: unit ?? HOME.unit }));
}

async function firstByte(world: TapeWorld, command: number, address: Address): Promise<number> {
  const probed = await world.probe(simpleCommand(command, world), address);
  probed.refuseTrouble();
  return probed.storage[0]?.data[0] ?? 0;
}
