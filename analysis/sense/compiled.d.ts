import type { SenseFormat } from './formats';

/** Every schema of schemas/sense, by name. dev/scripts/bundle.js writes the module, with ajv's validators compiled. */
export const SENSE_FORMATS: ReadonlyMap<string, SenseFormat>;
