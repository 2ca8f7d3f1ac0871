import { UnitStatus } from '../model/channel/status';
import { DURATION, parseMicroseconds } from './notation/duration';
import { simpleCommand } from './notation/program';
import { indicator } from './operator.steps';
import { HOME } from './support/bench';
import { expectSame } from './support/mismatch';
import { phrase, step } from './support/step';

const REWIND_UNLOAD = 0x0f;

// The reel stays on the hub, for the operator to load again.
step('the tape has been unloaded', async (bench) => {
  (await bench.issue(HOME, simpleCommand(REWIND_UNLOAD, bench))).mention({ unitStatus: UnitStatus.unitCheck });
  await bench.ask('wait', {}, 'wait');
});

// To the nearest minute, which leaves out the time that commands take.
step(phrase`the ([A-Z]+ METER) reads ${DURATION}`, async (bench, meter: string, duration: string) => {
  const minutes = Math.round(Number(await indicator(bench, meter, null)) / 60);
  expectSame(`the ${meter}, in minutes,`, parseMicroseconds(duration) / 60e6, minutes);
});

step(phrase`the (WINDOW|HUB) is (open|closed|locked|released)`, async (bench, part: string, state: string) => {
  expectSame(`the ${part}`, state, String(await indicator(bench, part, null)));
});
