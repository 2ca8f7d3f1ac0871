import { violations } from '../../schemas/validate';
import { senseSchema } from '../../suite/sense-schema';
import { rulesBroken } from '../../analysis/sense/formats';

/** Straight from the schema's file, as others would use it. The product uses validators that the build has compiled. */
export const senseFormat = (name) => ({
  name,
  schema: senseSchema(name),
  violations: (dump) => violations(dump, name),
});

export const brokenRules = (bytes, schemaName) => rulesBroken(bytes, senseFormat(schemaName));
