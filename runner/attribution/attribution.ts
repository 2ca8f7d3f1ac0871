import type { RawObjection } from '../../step_definitions/support/objections';
import type { Conclusion, Objection } from '../../suite/conclusion';
import { isOwnLevel } from '../../suite/levels';
import type { Scenario } from '../../suite/scenarios';
import type { Suite } from '../../suite/suite';
import { problemOf, type RawConclusion } from '../raw-conclusion';
import { Blockers } from './blockers';
import { type Trial, Vouchers } from './vouchers';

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
  const attribution = new Attribution(suite, vouchers, new Blockers(vouchers, raws), onOwnModel);
  return new Map([...selected].map(([scenario, raw]) => [scenario, attribution.conclude({ scenario, raw })]));
}

const UNEARNED = { message: 'its checks passed, but what it relies on is broken' };

class Attribution {
  private readonly concluded = new Map<Scenario, Conclusion>();

  constructor(
    private readonly suite: Suite,
    private readonly vouchers: Vouchers,
    private readonly blockers: Blockers,
    private readonly onOwnModel: boolean,
  ) {}

  conclude(trial: Trial): Conclusion {
    const conclusion =
      this.concluded.get(trial.scenario) ??
      (trial.raw.verdict === 'fail' ? this.concludeFailure(trial) : this.concludeOther(trial));
    this.concluded.set(trial.scenario, conclusion);
    return conclusion;
  }

  private concludeOther(trial: Trial): Conclusion {
    const { verdict, problem } = trial.raw;
    const blockedBy = this.blockedBy(trial);
    if (blockedBy.length === 0) return { verdict, problem, ...evidenceOf(trial.raw) };
    return { verdict: 'untested', blockedBy, problem: problem ?? UNEARNED, ...evidenceOf(trial.raw) };
  }

  private concludeFailure(trial: Trial): Conclusion {
    const { raw } = trial;
    const weighed = (raw.objections ?? []).map((objection) => this.weigh(trial, objection));
    const accusing = weighed.filter(({ objection }) => objection.broken.length > 0);
    const objections = [...new Set([...accusing, ...weighed])].map(({ objection }) => objection);
    const broken = [...new Set(objections.flatMap((objection) => objection.broken))];
    const [first] = objections;
    if (first && broken.length > 0) {
      const { unfinished } = raw;
      return { verdict: 'fail', broken, problem: problemOf(first), objections, unfinished, ...evidenceOf(raw) };
    }
    const blockedBy = [...new Set(weighed.flatMap((each) => each.blockedBy))];
    return {
      verdict: 'untested',
      ...(blockedBy.length > 0 && { blockedBy }),
      problem: raw.problem,
      ...evidenceOf(raw),
    };
  }

  private weigh(trial: Trial, raw: RawObjection): { objection: Objection; blockedBy: string[] } {
    const blockedBy = this.blockedBy(trial, raw);
    const accused = raw.consequent ? [] : this.accused(trial.scenario, raw);
    // An objection that a failed voucher explains accuses nothing, unless it checks the very requirement that the
    // voucher broke.
    const broken = accused.filter((id) => blockedBy.length === 0 || (blockedBy.includes(id) && raw.role === 'check'));
    return { objection: { ...problemOf(raw), symptom: raw.symptom, command: raw.command, broken }, blockedBy };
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
    const ofCommand = troubled && command ? this.vouchers.requirementFor(command, scenario) : undefined;
    if (role !== 'action') return ofCommand ? [ofCommand] : [];
    const aboutSense = this.suite.catalogue.get(own[0] ?? '')?.kind === 'sense';
    return aboutSense && ofCommand ? [ofCommand] : own;
  }

  /** What the blocking vouchers accuse; or if they were blocked in their turn, what blocked them. */
  private blockedBy(trial: Trial, objection?: RawObjection): string[] {
    const conclusions = this.blockers.of(trial, objection).map((voucher) => this.conclude(voucher));
    return [...new Set(conclusions.flatMap(({ broken, blockedBy }) => broken ?? blockedBy ?? []))];
  }
}

function evidenceOf({ senseDumps, partialSenseDumps, trace, tapes }: RawConclusion): Partial<Conclusion> {
  return { senseDumps, partialSenseDumps, trace, tapes };
}
