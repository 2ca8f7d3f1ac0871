import { answerKey } from '../../step_definitions/support/means';
import type { RawObjection } from '../../step_definitions/support/objections';
import { decides } from '../../suite/evidence';
import type { Scenario } from '../../suite/scenarios';
import type { RawConclusion } from '../raw-conclusion';

/** A scenario with what it came to by itself. */
export interface Trial {
  readonly scenario: Scenario;
  readonly raw: RawConclusion;
}

/** The scenarios that vouch for a means: if one fails, a failure that leans on that means accuses nothing. */
export class Vouchers {
  private readonly byMeans = new Map<string, Scenario[]>();

  constructor(suite: readonly Scenario[]) {
    for (const scenario of suite)
      for (const means of scenario.vouchesFor)
        this.byMeans.set(`${scenario.device} ${means}`, [...this.of(scenario.device, means), scenario]);
  }

  of(device: string, means: string): readonly Scenario[] {
    return this.byMeans.get(`${device} ${means}`) ?? [];
  }

  /** Those whose verdicts bear on this one's, each with the means that it vouches for. */
  bearingOn({ scenario, raw }: Trial): { readonly means: string; readonly voucher: Scenario }[] {
    if (raw.verdict === 'error' || raw.verdict === 'not-applicable') return [];
    const { setUp = [], earlier = [], named = [] } = raw.means ?? {};
    const checked = (raw.objections ?? []).flatMap(({ command, field }) => [command ?? [], field ?? []].flat());
    const shown = raw.verdict === 'fail' ? [...earlier, ...checked] : raw.verdict === 'pass' ? setUp : [];
    const asked = [...scenario.reliesOn, ...named];
    return [...new Set([...asked, ...shown])]
      .filter((means) => !scenario.vouchesFor.includes(means))
      .flatMap((means) => this.of(scenario.device, means).map((voucher) => ({ means, voucher })))
      .filter(({ means, voucher }) => asked.includes(means) || decides(voucher) || !decides(scenario));
  }
}

/** Whether a voucher's failure accounts for an objection, or with none, leaves a pass unearned. */
export function explains(voucher: RawConclusion, means: string, trial: Trial, objection?: RawObjection): boolean {
  const { scenario, raw } = trial;
  const { setUp = [], earlier = [], answers = [], named = [] } = raw.means ?? {};
  const failures = (voucher.objections ?? []).filter(({ consequent }) => !consequent);
  if (failures.length === 0) return false;
  if (scenario.reliesOn.includes(means)) return true;
  // A step that needed some behaviour and got it has earned its pass.
  if (named.includes(means)) return raw.verdict !== 'pass';

  return failures.some((failure) => {
    // A sense field that is wrong accounts only for the same field being wrong in the same way.
    if (failure.field === means) return objection?.symptom === failure.symptom;
    // Wrong status shows, so it accounts only for a scenario in which the command got that status too.
    if (failure.ofStatus && failure.command === means)
      return objection !== undefined && answers.includes(answerKey(means, failure.symptom));
    // A wrong effect does not show. It may lie behind whatever came after the command, but not behind its own status.
    if (!objection) return setUp.includes(means);
    return earlier.includes(means) || (objection.command === means && !objection.ofStatus);
  });
}
