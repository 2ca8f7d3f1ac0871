import { schemaNamed, violations } from '../schemas/validate';
import { decodeSense, type SenseSchema } from './sense-layout';

export function senseSchema(name: string): SenseSchema {
  return schemaNamed(name) as SenseSchema;
}

/** The rules of a sense schema that a dump breaks. Each is titled with its requirement. */
export function brokenRules(bytes: ArrayLike<number>, schemaName: string): SenseSchema['allOf'] {
  const schema = senseSchema(schemaName);
  const errors = violations(decodeSense(bytes, schema), schemaName);
  return schema.allOf.filter((_, rule) => errors.some(({ schemaPath }) => schemaPath.startsWith(`#/allOf/${rule}/`)));
}
