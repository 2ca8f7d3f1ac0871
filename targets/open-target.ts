import { ExecTarget } from './exec/exec-target';
import { HerculesTarget } from './hercules/hercules-target';
import type { ImageFormat } from './hercules/image-format';
import { ReferenceTarget } from './reference/reference-target';
import { DEFAULT_TIMEOUT_SECONDS, type Target, TargetError } from './target';

export interface TargetChoice {
  /** As given to `--target`. */
  readonly spec: string;
  readonly imageFormat?: ImageFormat;
  /** Where the user was, and so where a relative path in `spec` begins. */
  readonly directory?: string;
  /** How long one request may take. */
  readonly timeoutSeconds: number;
}

export const DEFAULT_TARGET: TargetChoice = { spec: 'reference', timeoutSeconds: DEFAULT_TIMEOUT_SECONDS };

/** Starts nothing yet: a target does that when it is first spoken to. */
export function openTarget({ spec, imageFormat, timeoutSeconds }: TargetChoice): Target {
  const [, kind, argument] = /^([^:]*)(?::(.*))?$/s.exec(spec) ?? [];
  if (kind === 'hercules') return new HerculesTarget(argument || 'hercules', timeoutSeconds, imageFormat);
  if (imageFormat) throw new TargetError('--image-format is for --target hercules only');
  if (spec === 'reference') return new ReferenceTarget();
  if (kind === 'exec' && argument?.trim()) return new ExecTarget(argument, timeoutSeconds);
  throw new TargetError(`unknown target "${spec}": use reference, hercules, hercules:PATH or exec:COMMAND`);
}
