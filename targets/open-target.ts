import { ExecTarget } from './exec/exec-target';
import { HerculesTarget } from './hercules/hercules-target';
import { ReferenceTarget } from './reference/reference-target';
import { type Target, TargetError } from './target';

export interface TargetChoice {
  /** As given to `--target`. */
  readonly spec: string;
  /** How long one request may take. */
  readonly timeoutSeconds: number;
}

export const DEFAULT_TARGET: TargetChoice = { spec: 'reference', timeoutSeconds: 10 };

/** Starts nothing yet: a target does that when it is first spoken to. */
export function openTarget({ spec, timeoutSeconds }: TargetChoice): Target {
  const [, kind, argument] = /^([^:]*)(?::(.*))?$/s.exec(spec) ?? [];
  if (spec === 'reference') return new ReferenceTarget();
  if (kind === 'hercules') return new HerculesTarget(argument || 'hercules', timeoutSeconds);
  if (kind === 'exec' && argument?.trim()) return new ExecTarget(argument, timeoutSeconds);
  throw new TargetError(`unknown target "${spec}": use reference, hercules, hercules:PATH or exec:COMMAND`);
}
