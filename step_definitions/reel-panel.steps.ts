import { Given, Then } from '@cucumber/cucumber';
import { UnitStatus } from '../model/channel/status';
import { parseMicroseconds } from './notation/duration';
import { simpleCommand } from './notation/program';
import { indicator } from './operator.steps';
import { HOME } from './support/world';
import { expectSame } from './support/mismatch';
import { check, step } from './support/step';

const REWIND_UNLOAD = 0x0f;

// The reel stays on the hub, for the operator to load again.
Given(
  'the tape has been unloaded',
  step(async (world) => {
    (await world.issue(HOME, simpleCommand(REWIND_UNLOAD, world))).mention({ unitStatus: UnitStatus.unitCheck });
    await world.ask('wait', {}, 'wait');
  }),
);

// To the nearest minute, which leaves out the time that commands take.
Then(
  /^the ([A-Z]+ METER) reads (\d.*)$/,
  check(async (world, meter: string, duration: string) => {
    const minutes = Math.round(Number(await indicator(world, meter, null)) / 60);
    expectSame(`the ${meter}, in minutes,`, parseMicroseconds(duration) / 60e6, minutes);
  }),
);

Then(
  /^the (WINDOW|HUB|CARTRIDGE) is (open|closed|locked|released)$/,
  check(async (world, part: string, state: string) => {
    expectSame(`the ${part}`, state, String(await indicator(world, part, null)));
  }),
);

// The lamp's own indicator is true whether it is steady or not, so a target that shows only that one is not accused.
Then(
  /^the (.+) lamp flashes$/,
  check(async (world, lamp: string) => {
    const flashing = await indicator(world, `${lamp} FLASHING`, null);
    expectSame(`the ${lamp} lamp`, 'flashing', flashing ? 'flashing' : 'not flashing');
  }),
);
