import { UnitStatus } from '../model/channel/status';
import { DURATION, parseMicroseconds } from './notation/duration';
import { simpleCommand } from './notation/program';
import { indicator } from './operator.steps';
import { HOME } from './support/world';
import { expectSame } from './support/mismatch';
import { phrase, step } from './support/step';

const REWIND_UNLOAD = 0x0f;

// The reel stays on the hub, for the operator to load again.
step('the tape has been unloaded', async (world) => {
  (await world.issue(HOME, simpleCommand(REWIND_UNLOAD, world))).mention({ unitStatus: UnitStatus.unitCheck });
  await world.ask('wait', {}, 'wait');
});

// To the nearest minute, which leaves out the time that commands take.
step(phrase`the ([A-Z]+ METER) reads ${DURATION}`, async (world, meter: string, duration: string) => {
  const minutes = Math.round(Number(await indicator(world, meter, null)) / 60);
  expectSame(`the ${meter}, in minutes,`, parseMicroseconds(duration) / 60e6, minutes);
});

step(phrase`the (WINDOW|HUB) is (open|closed|locked|released)`, async (world, part: string, state: string) => {
  expectSame(`the ${part}`, state, String(await indicator(world, part, null)));
});
