import { type DataTable, Then } from '@cucumber/cucumber';
import { parseMicroseconds } from './notation/duration';
import { indicator } from './operator.steps';
import type { TapeWorld } from './support/world';
import { expectSame, Mismatch } from './support/mismatch';
import { check } from './support/step';

/** A stretch of time in which the display does not change. */
interface Spell {
  readonly text: string;
  microseconds: number;
}

/** How often the display is looked at, and so how far a measured spell may be out. */
const GLANCE_US = 200_000;
const DISPLAY_CHARACTERS = 8;

Then(
  /^the display (shows|does not show) "(.*)"$/,
  check(async (world, verb: string, text: string) => {
    if (text.length > DISPLAY_CHARACTERS) throw new Error(`the display has only ${DISPLAY_CHARACTERS} characters`);
    const shown = await glance(world);
    if (verb === 'shows') expectSame('the display', `"${text}"`, `"${shown}"`);
    else if (shown === text)
      throw new Mismatch(`the display should not show "${text}"`, { symptom: `shows "${text}"` });
  }),
);

// Each spell is timed on its own, so that errors do not add up, and the sequence may be met at any point.
Then(
  'the display repeats this sequence, within {int} percent:',
  check(async (world, percent: number, table: DataTable) => {
    world.requireTag('timing');
    const sequence = table.rows().map(([text = '', time = '']) => ({ text, microseconds: parseMicroseconds(time) }));
    const leewayUs = ({ microseconds }: Spell): number => (microseconds * percent) / 100 + GLANCE_US;
    const fits = (seen: Spell, wanted: Spell | undefined): boolean =>
      seen.text === wanted?.text && Math.abs(seen.microseconds - wanted.microseconds) < leewayUs(wanted);

    const longestUs = Math.max(...sequence.map((spell) => spell.microseconds + leewayUs(spell)));
    const seen = await watch(world, sequence.length + 1, longestUs);
    const beginsAt = (start: number): boolean =>
      seen.every((spell, index) => fits(spell, sequence[(start + index) % sequence.length]));
    if ([...sequence.keys()].some(beginsAt)) return;
    throw new Mismatch('the sequence on the display is wrong', {
      expected: describe(sequence),
      actual: describe(seen),
    });
  }),
);

async function glance(world: TapeWorld): Promise<string> {
  return `${await indicator(world, 'Display', null)}`.trimEnd();
}

/** Times the next so many whole spells, but gives up on one that lasts too long. */
async function watch(world: TapeWorld, count: number, longestUs: number): Promise<Spell[]> {
  const spells: Spell[] = [];
  // This one began unseen, so it does not count.
  let current: Spell = { text: await glance(world), microseconds: 0 };
  while (current.microseconds < longestUs) {
    await world.ask('wait', { masked: true, microseconds: GLANCE_US }, `wait ${GLANCE_US / 1000} ms`);
    current.microseconds += GLANCE_US;
    const text = await glance(world);
    if (text === current.text) continue;
    if (spells.length === count) return spells;
    current = { text, microseconds: 0 };
    spells.push(current);
  }
  return spells.length > 0 ? spells : [current];
}

function describe(spells: readonly Spell[]): string {
  return spells.map(({ text, microseconds }) => `"${text}" for ${microseconds / 1e6} s`).join(', ');
}
