import type { Cause } from './causes/cause';
import type { Certificate } from './certificate';
import { groupBy } from './group-by';
import type { Results, ScenarioResult } from './results';

/** The first level that a device is not granted, and what stands in the way. */
export interface NextCertificate {
  readonly certificate: Certificate;
  /** Those to mend, the most harmful first. */
  readonly causes: readonly Cause[];
  /** The scenarios in the way that no cause accounts for. */
  readonly others: Readonly<Record<'untested' | 'error' | 'not-run', readonly string[]>>;
}

type Judged = Pick<Results, 'certificates' | 'causes'> & {
  readonly scenarios: readonly Pick<ScenarioResult, 'id' | 'blockedBy'>[];
};

/** One for each device that has a level left to earn. */
export function nextCertificates({ certificates, causes, scenarios }: Judged): NextCertificate[] {
  const accounted = new Set(causes.flatMap(effectsOf));
  return [...groupBy(certificates, ({ device }) => device).values()].flatMap((levels) => {
    const certificate = levels.find(({ granted }) => !granted);
    if (!certificate) return [];
    const { fail, finding, untested, error, 'not-run': notRun } = certificate.obstacles;
    const obstacles = new Set([...fail, ...finding, ...untested]);
    // A scenario that several causes block is counted under one of them, but all must be mended.
    const blockers = new Set(scenarios.flatMap(({ id, blockedBy = [] }) => (obstacles.has(id) ? blockedBy : [])));
    const inTheWay = (cause: Cause): boolean =>
      effectsOf(cause).some((id) => obstacles.has(id)) ||
      (cause.devices.includes(certificate.device) && cause.requirements.some((id) => blockers.has(id)));
    return {
      certificate,
      causes: causes.filter(inTheWay),
      others: { untested: untested.filter((id) => !accounted.has(id)), error, 'not-run': notRun },
    };
  });
}

function effectsOf({ scenarios, findings, blocked }: Cause): string[] {
  return [...scenarios, ...findings, ...blocked];
}
