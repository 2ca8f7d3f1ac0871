import path from 'node:path';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '../../schemas/package';
import { complaint } from '../../schemas/validate';
import { readText } from '../../suite/files';
import { signatureOf } from '../symptoms';
import type { Fault } from './faults';

export const KNOWN_CAUSES_FILE = path.join(PACKAGE_ROOT, 'reports', 'known-causes.yaml');

/** A fault of some emulator that has been read against the manual. schemas/known-causes.schema.json has the fields. */
export interface KnownCause {
  readonly title: string;
  readonly section: string;
  readonly manual: string;
  readonly does: string;
  readonly requirements: readonly string[];
  readonly symptoms?: readonly string[];
}

/** By the name that the emulator greets with. */
export type KnownCauses = Readonly<Record<string, readonly KnownCause[]>>;

export function loadKnownCauses(): KnownCauses {
  const content: unknown = parse(readText(KNOWN_CAUSES_FILE));
  const problem = complaint(content, 'known-causes');
  if (problem) throw new Error(`${KNOWN_CAUSES_FILE}: ${problem}`);
  return content as KnownCauses;
}

export function knownCausesOf(targetName: string): readonly KnownCause[] {
  return new Map(Object.entries(loadKnownCauses())).get(targetName) ?? [];
}

/** A finding has no symptom of its own: there is only one way to break a rule of a sense schema. */
export function symptomOf({ failure, objection }: Fault): string | undefined {
  return objection ? signatureOf(objection) : 'dump' in failure ? failure.id : undefined;
}

/** The symptom must be a known one too, or a new way to break the requirement would get the old way's words. */
export function accountsFor({ requirements, symptoms = [] }: KnownCause, fault: Fault): boolean {
  return requirements.includes(fault.requirement.id) && symptoms.includes(symptomOf(fault) ?? '');
}
