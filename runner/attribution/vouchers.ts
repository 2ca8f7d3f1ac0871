import { answerKey } from '../../step_definitions/support/means';
import type { RawObjection } from '../../step_definitions/support/objections';
import { decides } from '../../suite/evidence';
import { isPlain } from '../../suite/levels';
import type { Scenario } from '../../suite/scenarios';
import type { RawConclusion } from '../raw-conclusion';

/** A scenario with what it came to by itself. */
export interface Trial {
  readonly scenario: Scenario;
  readonly raw: RawConclusion;
}

/** A voucher, with one of the means that it vouches for. */
export interface Bearing {
  readonly means: string;
  readonly voucher: Scenario;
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

  /** The requirement which says that a command works at all, as far as this scenario can accuse it. */
  requirementFor(command: string, scenario: Scenario): string | undefined {
    const vouchers = this.of(scenario.device, command).filter((voucher) => mayBlock(voucher, scenario));
    return (vouchers.find(({ essential }) => essential) ?? vouchers.find(decides) ?? vouchers[0])?.requirements[0];
  }

  /** Those whose verdicts bear on this one's. */
  bearingOn({ scenario, raw }: Trial): Bearing[] {
    if (raw.verdict === 'error' || raw.verdict === 'not-applicable') return [];
    const { setUp = [], named = [], lacked = [] } = raw.means ?? {};
    const ofFailure = (raw.objections ?? []).flatMap(({ earlier, command, field }) => [...earlier, command, field]);
    const shown = raw.verdict === 'pass' ? setUp : ofFailure.filter((means) => means !== undefined);
    const asked = [...scenario.reliesOn, ...named, ...lacked];
    return [...new Set([...asked, ...shown])]
      .filter((means) => !scenario.vouchesFor.includes(means))
      .flatMap((means) => this.of(scenario.device, means).map((voucher) => ({ means, voucher })))
      .filter(({ means, voucher }) => asked.includes(means) || mayBlock(voucher, scenario));
  }
}

/**
 * Unless the scenario asks for it by name, a voucher cannot cost it a certificate that the voucher is no part of. A
 * sound emulator may fail advice, or Media, for ever.
 */
function mayBlock(voucher: Scenario, scenario: Scenario): boolean {
  return (decides(voucher) || !decides(scenario)) && (isPlain(voucher.tags) || voucher.level === scenario.level);
}

/** Whether a voucher's failure accounts for an objection; or with none, for a scenario that did not fail. */
export function explains(voucher: RawConclusion, means: string, trial: Trial, objection?: RawObjection): boolean {
  const { scenario, raw } = trial;
  const { setUp = [], named = [], lacked = [] } = raw.means ?? {};
  const failures = (voucher.objections ?? []).filter(({ consequent }) => !consequent);
  if (failures.length === 0) return false;
  if (scenario.reliesOn.includes(means)) return true;
  // A step that needed some behaviour and got it has earned its pass.
  if (named.includes(means)) return raw.verdict !== 'pass';
  // That one check could not be made is no excuse for another that failed.
  if (lacked.includes(means)) return !objection;

  return failures.some((failure) => {
    // A sense field that is wrong accounts only for the same field being wrong in the same way.
    if (failure.field === means) return objection?.symptom === failure.symptom;
    // The voucher's command had wrong status. That explains only a scenario in which the command got the same status.
    if (failure.ofStatus && failure.command === means)
      return objection?.answers.includes(answerKey(means, failure.symptom)) ?? false;
    // The voucher's command had the wrong effect, which no status reveals. That may explain any check made after the
    // command, except one of the command's own status.
    if (!objection) return setUp.includes(means);
    return objection.earlier.includes(means) || (objection.command === means && !objection.ofStatus);
  });
}
