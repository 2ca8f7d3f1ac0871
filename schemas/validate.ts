import { readFileSync } from 'node:fs';
import path from 'node:path';
import Ajv, { type ErrorObject, type SchemaObject, type ValidateFunction } from 'ajv';
import { PACKAGE_ROOT } from './package';

export const AJV_OPTIONS = { allErrors: true, allowUnionTypes: true, strictTypes: false, validateSchema: false };

const ajv = new Ajv(AJV_OPTIONS);
const schemas = new Map<string, SchemaObject>();

/** A schema of this folder, by its path without `.schema.json`. */
export function schemaNamed(name: string): SchemaObject {
  let schema = schemas.get(name);
  if (!schema) {
    schema = JSON.parse(
      readFileSync(path.join(PACKAGE_ROOT, 'schemas', `${name}.schema.json`), 'utf8'),
    ) as SchemaObject;
    schemas.set(name, schema);
    ajv.addSchema(schema, name);
  }
  return schema;
}

/** Every way in which a value breaks a schema, or one of its definitions. */
export function violations(value: unknown, name: string, definition?: string): readonly ErrorObject[] {
  schemaNamed(name);
  const validate = ajv.getSchema(definition ? `${name}#/definitions/${definition}` : name) as ValidateFunction;
  return validate(value) ? [] : (validate.errors ?? []);
}

/** The first violation in words, or nothing if the value is valid. */
export function complaint(value: unknown, name: string, definition?: string): string | undefined {
  const [first] = violations(value, name, definition);
  if (!first) return undefined;
  const { additionalProperty, allowedValues } = first.params as {
    additionalProperty?: string;
    allowedValues?: unknown[];
  };
  const detail = additionalProperty ?? allowedValues?.join(', ');
  return `${first.instancePath || 'the top level'} ${first.message}${detail ? ` (${detail})` : ''}`;
}
