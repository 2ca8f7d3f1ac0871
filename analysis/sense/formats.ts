/** Judges sense bytes by a schema. It needs nothing of Node, so a page can run it too. */

import type { ErrorObject } from 'ajv';
import { decodeSense, type SenseDump, type SenseRule, type SenseSchema } from '../../suite/sense-layout';

/** A sense schema, with ajv's validator for it. */
export interface SenseFormat {
  readonly name: string;
  readonly schema: SenseSchema;
  violations(dump: SenseDump): readonly ErrorObject[];
}

/** Where a device has several formats, this byte tells them apart. */
const FORMAT_BYTE = 7;

/** A partial dump is not held to the least length. */
export function rulesBroken(bytes: ArrayLike<number>, format: SenseFormat, partial = false): SenseRule[] {
  const errors = format
    .violations(decodeSense(bytes, format.schema))
    .filter(({ keyword }) => !(partial && keyword === 'minItems'));
  return format.schema.allOf.filter((_, rule) =>
    errors.some(({ schemaPath }) => schemaPath.startsWith(`#/allOf/${rule}/`)),
  );
}

/** The positions of the fields that a broken rule objects to, or else of all that it speaks of. */
export function fieldsAtFault(bytes: ArrayLike<number>, format: SenseFormat, rule: SenseRule): string[] {
  const own = `#/allOf/${format.schema.allOf.indexOf(rule)}/`;
  const errors = format
    .violations(decodeSense(bytes, format.schema))
    .filter(({ schemaPath }) => schemaPath.startsWith(own));
  const spokenOf = Object.keys(format.schema.properties.fields.properties).filter((position) =>
    JSON.stringify(rule).includes(`"${position}":`),
  );
  const objected = spokenOf.filter((position) =>
    errors.some(({ instancePath }) => instancePath === `/fields/${position}`),
  );
  return objected.length > 0 ? objected : spokenOf;
}

/** Whether the format objects to none of these fields. A field beyond the end of the bytes counts as allowed. */
export function allowsFields(bytes: ArrayLike<number>, format: SenseFormat, positions: readonly string[]): boolean {
  const errors = format.violations(decodeSense(bytes, format.schema));
  return !errors.some(({ instancePath }) => positions.some((position) => instancePath === `/fields/${position}`));
}

/** The one that the dump says it is in, or else the first. */
export function formatOf(bytes: ArrayLike<number>, formats: readonly SenseFormat[]): SenseFormat | undefined {
  if (formats.length < 2) return formats[0];
  return formats.find((format) => allowsFields(bytes, format, [`${FORMAT_BYTE}`])) ?? formats[0];
}

export function lengthBytes({ allOf }: SenseSchema): number {
  return Math.min(...allOf.map((rule) => rule.properties?.bytes?.maxItems ?? Infinity));
}
