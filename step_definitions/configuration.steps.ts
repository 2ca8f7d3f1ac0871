import { Then, When } from '@cucumber/cucumber';
import { parse } from 'yaml';
import { type Configuration, NotApplicable } from '../targets/target';
import { parseSubsystem, usualConfiguration } from './notation/subsystem';
import type { TapeWorld } from './support/world';
import { expectSame } from './support/mismatch';
import { check, step } from './support/step';

class Plan {
  verdict: string | undefined;
}

When(
  'a/an {subsystem} is planned',
  step((world, subsystem: string) => plan(world, parseSubsystem(subsystem, world))),
);

When(
  /^the subsystem (\{.+\}) is planned$/,
  step((world, yaml: string) =>
    plan(world, { ...usualConfiguration(world), ...(parse(yaml) as Partial<Configuration>) }),
  ),
);

When(
  /^(\d+), (\d+) and (\d+) units of Models 3670, 3650 and 3630 are planned on (\d+) amps$/,
  step((world, fast: number, medium: number, slow: number, supplyAmps: number) => {
    const some = (length: number, model: string): { model: string }[] => Array.from({ length }, () => ({ model }));
    const units = [...some(fast, '3670'), ...some(medium, '3650'), ...some(slow, '3630')];
    return plan(world, { ...usualConfiguration(world), units, settings: { supplyAmps } });
  }),
);

Then(
  /^the plan is (accepted|refused, because .+)$/,
  check((world, verdict: string) => {
    const actual = world.note(Plan).verdict;
    if (!actual) throw new Error('no step before this one has planned a subsystem');
    expectSame('the plan', verdict, actual);
  }),
);

async function plan(world: TapeWorld, configuration: Configuration): Promise<void> {
  try {
    await world.ask('configure', configuration, `configure a ${configuration.device}`);
    world.note(Plan).verdict = 'accepted';
  } catch (error) {
    if (!(error instanceof NotApplicable)) throw error;
    world.note(Plan).verdict = `refused, because ${error.message}`;
  }
}
