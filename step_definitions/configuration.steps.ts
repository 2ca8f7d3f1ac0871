import { parse } from 'yaml';
import { type Configuration, NotApplicable } from '../targets/target';
import { parseSubsystem, SUBSYSTEM, usualConfiguration } from './notation/subsystem';
import type { Bench } from './support/bench';
import { expectSame } from './support/mismatch';
import { phrase, step } from './support/step';

class Plan {
  verdict = 'not made';
}

step(phrase`${SUBSYSTEM} is planned`, (bench, subsystem: string) => plan(bench, parseSubsystem(subsystem, bench)));

step(phrase`the subsystem (\{.+\}) is planned`, (bench, yaml: string) => planned(bench, yaml));

step('this subsystem is planned:', (bench, yaml: string) => planned(bench, yaml));

step(phrase`the plan is (accepted|refused, because .+)`, (bench, verdict: string) =>
  expectSame('the plan', verdict, bench.note(Plan).verdict),
);

function planned(bench: Bench, yaml: string): Promise<void> {
  return plan(bench, { ...usualConfiguration(bench), ...(parse(yaml) as Partial<Configuration>) });
}

async function plan(bench: Bench, configuration: Configuration): Promise<void> {
  try {
    await bench.ask('configure', configuration, `configure a ${configuration.device}`);
    bench.note(Plan).verdict = 'accepted';
  } catch (error) {
    if (!(error instanceof NotApplicable)) throw error;
    bench.note(Plan).verdict = `refused, because ${error.message}`;
  }
}
