import { type OperatorAction, Unsupported } from '../targets/target';
import { type TapeWorld, HOME } from './support/world';
import { expectSame } from './support/mismatch';
import { phrase, step } from './support/step';

const ON_UNIT = String.raw`(?: on unit (\d+))?`;

step(phrase`the operator (?:presses|has pressed) (.+?)${ON_UNIT}`, (world, control: string, unit: number | null) =>
  operate(world, { unit: unit ?? HOME.unit, control }),
);

step(
  phrase`the operator (?:sets|has set) (.+?)${ON_UNIT} to (.+)`,
  (world, control: string, unit: number | null, position: string) =>
    operate(world, { unit: unit ?? HOME.unit, control, position }),
);

step(phrase`the (.+) lamp${ON_UNIT} is (on|off)`, async (world, lamp: string, unit: number | null, state: string) => {
  expectSame(`the ${lamp} lamp`, state, (await indicator(world, lamp, unit)) ? 'on' : 'off');
});

/** No time passes, and any interruption stays pending until the host waits. */
export async function operate(world: TapeWorld, action: OperatorAction): Promise<void> {
  const { unit, control, position } = action;
  await world.act({ ...HOME, unit }, async () => {
    await world.ask('operate', action, `operator, unit ${unit}: ${control}${position ? ` to ${position}` : ''}`);
    return { csws: [] };
  });
}

export async function indicator(
  world: TapeWorld,
  name: string,
  unit: number | null,
): Promise<boolean | number | string> {
  const { indicators } = await world.ask('observe', { unit: unit ?? HOME.unit }, 'look at the panel');
  const value = indicators[name];
  if (value === undefined) throw new Unsupported(`the target does not show ${name}`);
  return value;
}
