import { Then, When } from '@cucumber/cucumber';
import { type OperatorAction, Unsupported } from '../targets/target';
import { type TapeWorld, HOME } from './support/world';
import { expectSame } from './support/mismatch';
import { check, step } from './support/step';

When(
  /^the operator (?:presses|has pressed) (.+?)(?: on unit (\d+))?$/,
  step((world, control: string, unit: number | null) => operate(world, { unit: unit ?? HOME.unit, control })),
);

When(
  /^the operator (?:sets|has set) (.+?)(?: on unit (\d+))? to (.+)$/,
  step((world, control: string, unit: number | null, position: string) =>
    operate(world, { unit: unit ?? HOME.unit, control, position }),
  ),
);

Then(
  /^the (.+) lamp(?: on unit (\d+))? is (on|off)$/,
  check(async (world, lamp: string, unit: number | null, state: string) => {
    expectSame(`the ${lamp} lamp`, state, (await indicator(world, lamp, unit)) ? 'on' : 'off');
  }),
);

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
