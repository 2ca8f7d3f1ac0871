import { ExecTarget } from './exec/exec-target';
import { HerculesTarget } from './hercules/hercules-target';
import type { ImageFormat } from './hercules/image-format';
import { RecordedTarget } from './recorded/recorded-target';
import { ReferenceTarget } from './reference/reference-target';
import { type Target, TargetError } from './target';

export interface TargetChoice {
  /** As given to `--target`. */
  readonly spec: string;
  readonly imageFormat?: ImageFormat;
  /** How long one request may take. */
  readonly timeoutSeconds: number;
}

/** Starts nothing yet: a target does that when it is first spoken to. */
export function openTarget({ spec, imageFormat, timeoutSeconds }: TargetChoice): Target {
  const [, kind, argument] = /^([^:]*)(?::(.*))?$/s.exec(spec) ?? [];
  if (kind === 'hercules') return new HerculesTarget(argument || 'hercules', timeoutSeconds, imageFormat);
  if (imageFormat) throw new TargetError('--image-format is for --target hercules only');
  if (spec === 'reference') return new ReferenceTarget();
  if (kind === 'exec' && argument?.trim()) return new ExecTarget(argument, timeoutSeconds);
  if (kind === 'recorded' && argument)
    return new RecordedTarget(argument, (message) => console.error(`tapecert: ${message}`));
  throw new TargetError(
    `unknown target "${spec}": use reference, hercules, hercules:PATH, exec:COMMAND or recorded:LOG`,
  );
}
