import { schemaNamed } from '../schemas/validate';
import type { SenseSchema } from './sense-layout';

export function senseSchema(name: string): SenseSchema {
  return schemaNamed(name) as SenseSchema;
}
