import type { RawObjection } from '../../step_definitions/support/objections';
import type { Scenario } from '../../suite/scenarios';
import type { RawConclusion } from '../raw-conclusion';
import { explains, type Trial, type Vouchers } from './vouchers';

/** Finds the failed vouchers that kept a scenario from its subject. */
export class Blockers {
  private readonly reached = new Map<Scenario, ReadonlySet<Scenario>>();

  constructor(
    private readonly vouchers: Vouchers,
    private readonly raws: ReadonlyMap<Scenario, RawConclusion>,
  ) {}

  /** Vouchers whose failures would excuse one another do not block one another, or nothing would be accused. */
  of(trial: Trial, objection?: RawObjection): Trial[] {
    return this.explaining(trial, objection).filter((voucher) => !this.behind(voucher).has(trial.scenario));
  }

  private explaining(trial: Trial, objection?: RawObjection): Trial[] {
    if (objection?.consequent) return [];
    return this.vouchers.bearingOn(trial).flatMap(({ means, voucher }) => {
      const raw = this.raws.get(voucher);
      return raw && explains(raw, means, trial, objection) ? [{ scenario: voucher, raw }] : [];
    });
  }

  /** A failed voucher, the vouchers that explain its failure, those that explain theirs, and so on. */
  private behind(voucher: Trial): ReadonlySet<Scenario> {
    const known = this.reached.get(voucher.scenario);
    if (known) return known;
    const found = new Map([[voucher.scenario, voucher]]);
    for (const trial of found.values())
      for (const objection of trial.raw.objections ?? [])
        for (const next of this.explaining(trial, objection)) found.set(next.scenario, next);
    const reached = new Set(found.keys());
    this.reached.set(voucher.scenario, reached);
    return reached;
  }
}
