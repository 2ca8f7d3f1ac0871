import { parse } from 'yaml';
import { type Configuration, NotApplicable } from '../targets/target';
import { parseSubsystem, SUBSYSTEM, usualConfiguration } from './notation/subsystem';
import type { TapeWorld } from './support/world';
import { expectSame } from './support/mismatch';
import { phrase, step } from './support/step';

class Plan {
  verdict = 'not made';
}

step(phrase`${SUBSYSTEM} is planned`, (world, subsystem: string) => plan(world, parseSubsystem(subsystem, world)));

step(phrase`the subsystem (\{.+\}) is planned`, (world, yaml: string) =>
  plan(world, { ...usualConfiguration(world), ...(parse(yaml) as Partial<Configuration>) }),
);

step(
  phrase`(\d+), (\d+) and (\d+) units of Models 3670, 3650 and 3630 are planned on (\d+) amps`,
  (world, fast: number, medium: number, slow: number, supplyAmps: number) => {
    const some = (length: number, model: string): { model: string }[] => Array.from({ length }, () => ({ model }));
    const units = [...some(fast, '3670'), ...some(medium, '3650'), ...some(slow, '3630')];
    return plan(world, { ...usualConfiguration(world), units, settings: { supplyAmps } });
  },
);

step(phrase`the plan is (accepted|refused, because .+)`, (world, verdict: string) =>
  expectSame('the plan', verdict, world.note(Plan).verdict),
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
