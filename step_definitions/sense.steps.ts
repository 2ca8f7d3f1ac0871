import { Then } from '@cucumber/cucumber';
import type { BitComparison } from '../suite/conclusion';
import { hexBytes } from '../suite/hex';
import { bitNames, bitRange, type SenseSchema, valueAt } from '../suite/sense-layout';
import { senseSchema } from '../suite/sense-schema';
import { Unsupported } from '../targets/target';
import { simpleCommand } from './notation/program';
import type { TapeWorld } from './support/world';
import { LookFailed, Mismatch, Trouble } from './support/mismatch';
import { SENSE } from './support/sense-dumps';
import { check } from './support/step';

Then(
  /^sense (?:bits?|bytes?) ([\d.-]+) \((.+)\) (?:is|are) (not )?(on|off|X'[0-9A-F ]+'|B'[01]+'|\d+)$/,
  check(async (world, position: string, name: string, not: string | null, text: string) => {
    const schema = schemaNaming(world, position, name);
    const expected = parseValue(text, position);
    const sense = await currentSense(world);
    const actual = valueAt(sense, position);
    // Too few bytes is a deviation of its own, which the scenario about the length reports.
    if (actual === undefined) {
      world.means.lack('sense-length');
      throw new Unsupported(`the device sent only ${sense.length} sense bytes`);
    }
    if ((actual === expected) === !not) return;
    throw new Mismatch(`sense ${position} (${name}) is wrong`, {
      expected: `${not ?? ''}${text}`,
      actual: `${written(actual, text)}, in ${hexBytes(sense)}`,
      field: position,
      symptom: `sense ${position} = ${actual}`,
      bits: not ? undefined : comparison(sense, position, expected, schema),
    });
  }),
);

/** The data of the Sense just issued; if there was none, the step issues it. */
export async function currentSense(world: TapeWorld): Promise<Uint8Array> {
  if (world.senseDumps.current) return world.senseDumps.current;
  const sensed = await world.probe(simpleCommand(SENSE, world));
  if (world.senseDumps.current) return world.senseDumps.current;
  sensed.requireSuccess();
  throw new LookFailed(new Trouble('Sense (04) transferred no data', { symptom: sensed.symptom }, '04', true));
}

/** A scenario gives both position and name, and they must agree. */
function schemaNaming({ device }: TapeWorld, position: string, name: string): SenseSchema {
  const fields = device.senseSchemas
    .map(senseSchema)
    .flatMap((schema) =>
      Object.entries(schema.properties.fields.properties).map(([at, { title }]) => ({ schema, at, title })),
    );
  const named = fields.filter(({ title }) => title === name || title.split(' or ').includes(name));
  const field = named.find(({ at }) => at === position);
  if (field) return field.schema;

  const titles = fields.filter(({ at }) => overlap(at, position)).map(({ at, title }) => `${at} is "${title}"`);
  const places = [...new Set(named.map(({ at }) => at))];
  const hints = [...new Set(titles), ...(places.length > 0 ? [`"${name}" is ${places.join(' or ')}`] : [])];
  throw new Error([`the ${device.name} has no sense field ${position} named "${name}"`, ...hints].join('; '));
}

function overlap(position: string, other: string): boolean {
  const [ours, theirs] = [bitRange(position), bitRange(other)];
  return ours.first <= theirs.last && theirs.first <= ours.last;
}

function parseValue(text: string, position: string): number {
  if (text === 'on' || text === 'off') return Number(text === 'on');
  const value = text.includes("'")
    ? parseInt(text.slice(2, -1).replaceAll(' ', ''), text.startsWith('X') ? 16 : 2)
    : Number(text);
  const { first, last } = bitRange(position);
  if (!(value < 2 ** (last - first + 1))) throw new Error(`${text} does not fit in sense field ${position}`);
  return value;
}

/** A value in the same notation as another. */
function written(value: number, like: string): string {
  if (like === 'on' || like === 'off') return value ? 'on' : 'off';
  if (!like.includes("'")) return `${value}`;
  const digits = value.toString(like.startsWith('X') ? 16 : 2).toUpperCase();
  return `${like[0]}'${digits.padStart(like.replaceAll(' ', '').length - 3, '0')}'`;
}

function comparison(
  sense: Uint8Array,
  position: string,
  expected: number,
  schema: SenseSchema,
): BitComparison | undefined {
  const { first, last } = bitRange(position);
  const [byte, shift] = [first >> 3, 7 - (last & 7)];
  if (last >> 3 !== byte) return undefined;
  const mask = ((1 << (last - first + 1)) - 1) << shift;
  return {
    label: `sense byte ${byte}`,
    names: bitNames(byte, schema),
    mask,
    expected: expected << shift,
    actual: sense[byte] ?? 0,
  };
}
