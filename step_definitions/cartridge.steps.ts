import { UnitStatus } from '../model/channel/status';
import { indicator, operate } from './operator.steps';
import { type Bench, HOME } from './support/bench';
import { expectSame } from './support/mismatch';
import { phrase, step } from './support/step';

const ON_UNIT = String.raw`(?: on unit (\d+))?`;

step(phrase`the operator (?:removes|has removed) the cartridge${ON_UNIT}`, (bench, unit: number | null) =>
  handle(bench, unit, 'Removed'),
);

// The one that was removed last, or else a blank one. Loading takes time, which passes when the host waits.
step(
  phrase`the operator inserts (?:the|a) (cleaning )?cartridge${ON_UNIT}`,
  (bench, cleaning: string | null, unit: number | null) => handle(bench, unit, cleaning ? 'Cleaning' : 'Inserted'),
);

step(phrase`the operator (?:loads|has loaded) (?:the|a) cartridge${ON_UNIT}`, load);

step('the operator moves the cartridge from unit {int} to unit {int}', async (bench, from: number, to: number) => {
  await handle(bench, from, 'Removed');
  await load(bench, to);
});

step(phrase`the cartridge door is (open|closed)`, async (bench, state: string) =>
  expectSame('the cartridge door', state, (await indicator(bench, 'Door Open', null)) ? 'open' : 'closed'),
);

function handle(bench: Bench, unit: number | null, position: string): Promise<void> {
  return operate(bench, { unit: unit ?? HOME.unit, control: 'Cartridge', position });
}

/** How the drive announces that it is ready is a matter for the scenarios about that. */
async function load(bench: Bench, unit: number | null): Promise<void> {
  await handle(bench, unit, 'Inserted');
  const waited = await bench.act({ ...HOME, unit: unit ?? HOME.unit }, () => bench.ask('wait', {}, 'wait'));
  waited.mention({ unitStatus: UnitStatus.unitException });
}
