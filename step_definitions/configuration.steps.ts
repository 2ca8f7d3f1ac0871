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

step(phrase`the subsystem (\{.+\}) is planned`, (bench, yaml: string) =>
  plan(bench, { ...usualConfiguration(bench), ...(parse(yaml) as Partial<Configuration>) }),
);

step(
  phrase`(\d+), (\d+) and (\d+) units of Models 3670, 3650 and 3630 are planned on (\d+) amps`,
  (bench, fast: number, medium: number, slow: number, supplyAmps: number) => {
    const some = (length: number, model: string): { model: string }[] => Array.from({ length }, () => ({ model }));
    const units = [...some(fast, '3670'), ...some(medium, '3650'), ...some(slow, '3630')];
    return plan(bench, { ...usualConfiguration(bench), units, settings: { supplyAmps } });
  },
);

step(phrase`the plan is (accepted|refused, because .+)`, (bench, verdict: string) =>
  expectSame('the plan', verdict, bench.note(Plan).verdict),
);

async function plan(bench: Bench, configuration: Configuration): Promise<void> {
  try {
    await bench.ask('configure', configuration, `configure a ${configuration.device}`);
    bench.note(Plan).verdict = 'accepted';
  } catch (error) {
    if (!(error instanceof NotApplicable)) throw error;
    bench.note(Plan).verdict = `refused, because ${error.message}`;
  }
}
