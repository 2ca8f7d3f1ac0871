import type { Cause } from './causes/cause';
import type { Certificate } from './certificate';
import { groupBy } from './group-by';
import type { Results } from './results';

/** The first level that a device is not granted, and what stands in the way. */
export interface NextCertificate {
  readonly certificate: Certificate;
  /** Those to mend, the most harmful first. */
  readonly causes: readonly Cause[];
  /** The scenarios in the way that no cause accounts for. */
  readonly others: Readonly<Record<'untested' | 'error' | 'not-run', readonly string[]>>;
}

/** One for each device that has a level left to earn. */
export function nextCertificates({
  certificates,
  causes,
}: Pick<Results, 'certificates' | 'causes'>): NextCertificate[] {
  return [...groupBy(certificates, ({ device }) => device).values()].flatMap((levels) => {
    const certificate = levels.find(({ granted }) => !granted);
    if (!certificate) return [];
    const { fail, finding, untested, error, 'not-run': notRun } = certificate.obstacles;
    const obstacles = new Set([...fail, ...finding, ...untested]);
    const accounted = new Set(causes.flatMap(effectsOf));
    return {
      certificate,
      causes: causes.filter((cause) => effectsOf(cause).some((id) => obstacles.has(id))),
      others: { untested: untested.filter((id) => !accounted.has(id)), error, 'not-run': notRun },
    };
  });
}

function effectsOf({ scenarios, findings, blocked }: Cause): string[] {
  return [...scenarios, ...findings, ...blocked];
}
