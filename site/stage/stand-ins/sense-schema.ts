/** Stands in the page for suite/sense-schema.ts, which reads files. */

import { SENSE_FORMATS } from '#sense-formats';
import type { SenseSchema } from '../../../suite/sense-layout';

export function senseSchema(name: string): SenseSchema {
  const format = SENSE_FORMATS.get(name);
  if (!format) throw new Error(`there is no schema ${name}`);
  return format.schema;
}
