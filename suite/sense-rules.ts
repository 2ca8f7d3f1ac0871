import { schemaNamed, violations } from '../schemas/validate';
import type { SenseRule, SenseSchema } from './sense-layout';
import { rulesBroken, type SenseFormat } from './sense/formats';

export function senseSchema(name: string): SenseSchema {
  return schemaNamed(name) as SenseSchema;
}

/** Straight from the schema's file. `tapecert sense` and the site use validators that the build has compiled. */
export function senseFormat(name: string): SenseFormat {
  return { name, schema: senseSchema(name), violations: (dump) => violations(dump, name) };
}

/** The rules of a sense schema that a dump breaks. Each is titled with its requirement. */
export function brokenRules(bytes: ArrayLike<number>, schemaName: string): SenseRule[] {
  return rulesBroken(bytes, senseFormat(schemaName));
}
