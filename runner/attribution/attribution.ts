import type { RawObjection } from '../../step_definitions/support/objections';
import type { Conclusion, Objection } from '../../suite/conclusion';
import { isOwnLevel } from '../../suite/levels';
import type { Scenario } from '../../suite/scenarios';
import type { Suite } from '../../suite/suite';
import { problemOf, type RawConclusion } from '../raw-conclusion';
import { explains, type Trial, Vouchers } from './vouchers';

type Run = (scenarios: readonly Scenario[]) => Promise<ReadonlyMap<Scenario, RawConclusion>>;

/**
 * Turns what each scenario saw into what it accuses. `run` is given any vouchers that bear on the verdicts and were
 * not selected, so that a scenario has one verdict whether it runs alone, in a shard or with all the others.
 */
export async function attribute(
  suite: Suite,
  selected: ReadonlyMap<Scenario, RawConclusion>,
  run: Run,
  onOwnModel: boolean,
): Promise<Map<Scenario, Conclusion>> {
  const vouchers = new Vouchers(suite.scenarios);
  const raws = new Map(selected);
  for (let latest = selected; latest.size > 0;) {
    const bearing = [...latest].flatMap(([scenario, raw]) => vouchers.bearingOn({ scenario, raw }));
    const missing = [...new Set(bearing.map(({ voucher }) => voucher))].filter((voucher) => !raws.has(voucher));
    latest = missing.length > 0 ? await run(missing) : new Map();
    for (const [scenario, raw] of latest) raws.set(scenario, raw);
  }
  const attribution = new Attribution(suite, vouchers, raws, onOwnModel);
  return new Map([...selected].map(([scenario, raw]) => [scenario, attribution.conclude({ scenario, raw })]));
}

class Attribution {
  constructor(
    private readonly suite: Suite,
    private readonly vouchers: Vouchers,
    private readonly raws: ReadonlyMap<Scenario, RawConclusion>,
    private readonly onOwnModel: boolean,
  ) {}

  /** `waiting` has the scenarios whose verdicts depend on this one's, which therefore cannot block it. */
  conclude(trial: Trial, waiting: readonly Scenario[] = []): Conclusion {
    const { verdict, problem, objections: raw = [], unfinished, trace, tapes, ...rest } = trial.raw;
    const dumps = { senseDumps: rest.senseDumps, partialSenseDumps: rest.partialSenseDumps };
    if (verdict !== 'fail') {
      const blockedBy = this.blockers(trial, undefined, waiting);
      if (blockedBy.length === 0) return { verdict, problem, ...dumps, trace, tapes };
      return { verdict: 'untested', blockedBy, problem: problem ?? UNEARNED, ...dumps };
    }

    const weighed = raw.map((objection) => this.weigh(trial, objection, waiting));
    const objections = weighed.map(({ objection }) => objection).sort((one, other) => accuses(other) - accuses(one));
    const broken = [...new Set(objections.flatMap((objection) => objection.broken))];
    const [first] = objections;
    if (first && broken.length > 0)
      return { verdict, broken, problem: problemOf(first), objections, unfinished, ...dumps, trace, tapes };
    const blockedBy = [...new Set(weighed.flatMap(({ blockers }) => blockers))];
    return { verdict: 'untested', ...(blockedBy.length > 0 && { blockedBy }), problem, ...dumps, trace, tapes };
  }

  private weigh(
    trial: Trial,
    raw: RawObjection,
    waiting: readonly Scenario[],
  ): { objection: Objection; blockers: string[] } {
    const blockers = raw.consequent ? [] : this.blockers(trial, raw, waiting);
    const accused = raw.consequent ? [] : this.accused(trial.scenario, raw);
    // Beside a voucher, only a scenario about the same requirement still accuses it.
    const broken = accused.filter((id) => blockers.length === 0 || (blockers.includes(id) && raw.role === 'check'));
    return { objection: { ...problemOf(raw), symptom: raw.symptom, command: raw.command, broken }, blockers };
  }

  /** What an objection would accuse, if no voucher accounted for it. */
  private accused(
    scenario: Scenario,
    { stepIndex, role, troubled, command, accuses }: RawObjection,
  ): readonly string[] {
    const own = scenario.requirements.slice(0, 1);
    // Our host software passes on the model, so on anything else its failure only says that the device differs.
    if (isOwnLevel(scenario.level)) return this.onOwnModel ? own : [];
    if (accuses) return [accuses];
    const named = scenario.subjects[stepIndex] ?? [];
    if (named.length > 0 && role !== 'look') return named;
    if (role === 'check') return own;

    // A command that was only a means has gone wrong. That breaks the statement that the command works.
    const [voucher] = troubled && command ? this.vouchers.of(scenario.device, command) : [];
    const ofCommand = voucher?.requirements.slice(0, 1);
    if (role !== 'action') return ofCommand ?? [];
    const aboutSense = this.suite.catalogue.get(own[0] ?? '')?.kind === 'sense';
    return (aboutSense && ofCommand) || own;
  }

  private blockers(trial: Trial, objection: RawObjection | undefined, waiting: readonly Scenario[]): string[] {
    const blockers = this.vouchers.bearingOn(trial).flatMap(({ means, voucher }) => {
      const raw = this.raws.get(voucher);
      if (!raw || waiting.includes(voucher) || !explains(raw, means, trial, objection)) return [];
      const { broken, blockedBy } = this.conclude({ scenario: voucher, raw }, [...waiting, trial.scenario]);
      return broken ?? blockedBy ?? [];
    });
    return [...new Set(blockers)];
  }
}

const UNEARNED = { message: 'its checks passed, but what it relies on is broken' };

function accuses({ broken }: Objection): number {
  return Math.min(1, broken.length);
}
