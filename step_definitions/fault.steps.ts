import { Given, When } from '@cucumber/cucumber';
import { step } from './support/step';

Given(
  /^(?:the subsystem|unit (\d+)) suffers (.+?)(?: (once|twice|\d+ times))?(?:, after (\d+) good (?:tries|try))?$/,
  step(async (world, unit: number | null, cause: string, often: string | null, after: number | null) => {
    const times = often ? ({ once: 1, twice: 2 }[often] ?? parseInt(often)) : undefined;
    await world.ask('inject', { cause, unit: unit ?? undefined, times, after: after ?? undefined }, `inject ${cause}`);
  }),
);

When(
  'the faults are repaired',
  step((world) => world.ask('repair', {}, 'repair')),
);
