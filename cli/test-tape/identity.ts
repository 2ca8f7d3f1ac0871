import { REFERENCE_NAME } from '../../targets/reference/reference-target';
import type { TestTapeOptions } from './definition';
import type { Identity } from './needs';

const UNNAMED = 'Unnamed subsystem';

/** A last word of the name that begins with a digit is the version. */
export function identityOf(hardware: string, options: TestTapeOptions): Identity & { name: string; version: string } {
  const [, name = UNNAMED, version = ''] = /^(.+?)(?:\s+(\d\S*))?$/s.exec(options.name?.trim() ?? '') ?? [];
  if (name === REFERENCE_NAME) throw new Error(`--name: "${name}" is taken`);
  return { hardware, name, version, model: options.model?.toUpperCase(), features: options.features };
}
