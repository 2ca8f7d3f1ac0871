import { complaint } from '../schemas/validate';
import type { Manner } from './symptoms';

/** Without symptoms, as in format 1, it excuses any failure of its scenario. */
export interface KnownFailure extends Partial<Manner> {
  readonly id: string;
  readonly reason?: string;
}

/** The failures that a target is known to have. It excuses them in CI, and never on a certificate. */
export interface Baseline {
  readonly $schema?: string;
  readonly formatVersion: 1 | 2;
  readonly failures: readonly KnownFailure[];
  /** The scenarios that those failures keep from a verdict. Format 1 does not record them. */
  readonly blocked?: readonly Pick<KnownFailure, 'id' | 'reason'>[];
}

export const EMPTY_BASELINE: Baseline = { formatVersion: 2, failures: [], blocked: [] };

/** Throws an error that says what is wrong with the text. */
export function parseBaseline(text: string): Baseline {
  const content: unknown = JSON.parse(text);
  const problem = complaint(content, 'baseline');
  if (problem) throw new Error(problem);
  const written = content as Baseline;
  const trimmed = (entry: KnownFailure): KnownFailure => ({ ...entry, id: entry.id.trim() });
  const baseline = { ...written, failures: written.failures.map(trimmed), blocked: written.blocked?.map(trimmed) };
  const ids = entriesOf(baseline).map(({ id }) => id);
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated) throw new Error(`${repeated} is listed twice`);
  return baseline;
}

export function entriesOf({ failures, blocked = [] }: Baseline): KnownFailure[] {
  return [...failures, ...blocked];
}
