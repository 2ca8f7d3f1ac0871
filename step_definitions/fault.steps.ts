import { phrase, step } from './support/step';

step(
  phrase`(?:the subsystem|unit (\d+)) suffers (.+?)(?: (once|twice|\d+ times))?(?:, after (\d+) good (?:tries|try))?`,
  async (world, unit: number | null, cause: string, often: string | null, after: number | null) => {
    const times = often ? ({ once: 1, twice: 2 }[often] ?? parseInt(often)) : undefined;
    await world.ask('inject', { cause, unit: unit ?? undefined, times, after: after ?? undefined }, `inject ${cause}`);
  },
);

step('the faults are repaired', (world) => world.ask('repair', {}, 'repair'));
