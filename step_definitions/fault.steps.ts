import { Given, Then, When } from '@cucumber/cucumber';
import { Injections } from './support/injections';
import { step } from './support/step';

Given(
  /^(?:the subsystem|unit (\d+)) suffers (.+?)(?: (once|twice|\d+ times))?(?:, after (\d+) good (?:tries|try))?$/,
  step(async (world, unit: number | null, cause: string, often: string | null, after: number | null) => {
    const times = often ? ({ once: 1, twice: 2 }[often] ?? parseInt(often)) : undefined;
    await world
      .note(Injections)
      .inject(world, { cause, unit: unit ?? undefined, times, after: after ?? undefined }, `inject ${cause}`);
  }),
);

When(
  'the faults are repaired',
  step((world) => world.ask('repair', {}, 'repair')),
);

// "need not" is for an outline whose fault strikes in only some of its examples.
Then(
  /^the (?:fault|defect) (does|need) not strike$/,
  step((world, verb: string) => {
    world.note(Injections).expectation = verb === 'does' ? 'one does not strike' : 'need not strike';
  }),
);
