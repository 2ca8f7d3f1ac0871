import { Given, Then } from '@cucumber/cucumber';
import { UnitStatus } from '../model/channel/status';
import type { Address } from '../targets/target';
import { parseData } from './notation/data';
import { parseAddress, simpleCommand } from './notation/program';
import { type TapeWorld, HOME } from './support/world';
import { expectSame } from './support/mismatch';
import { expectStatus } from './support/observation';
import { SENSE } from './support/sense-dumps';
import { check, step } from './support/step';

const [READ_BLOCK_ID, SENSE_PATH_GROUP_ID, SET_PATH_GROUP_ID, ASSIGN] = [0x22, 0x34, 0xaf, 0xb7];
const ESTABLISH = 0x00;
const OWN_GROUP = new Uint8Array(11);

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
    const state = await firstByte(world, SENSE_PATH_GROUP_ID, parseAddress(host, unit));
    const digits = state.toString(2).padStart(8, '0');
    expectSame(`the ${field} status`, expected, `B'${field === 'grouping' ? digits.slice(0, 2) : digits.slice(2, 4)}'`);
  }),
);

function addressesOf(paths: string, unit: number | null): Address[] {
  return paths.split(/, | and /).map((path) => ({ path, unit: unit ?? HOME.unit }));
}

async function firstByte(world: TapeWorld, command: number, address: Address): Promise<number> {
  const probed = await world.probe(simpleCommand(command, world), address);
  probed.refuseTrouble();
  return probed.storage[0]?.data[0] ?? 0;
}
