/** The data that the page carries, and the indexes that the views look it up by. */

import type { Finding } from '../reports/findings';
import { groupBy } from '../reports/group-by';
import type { SiteConclusion, SiteData, SiteRun, SuiteScenario } from '../reports/site/site-data';
import { accusedBy, type Outcome, outcomeFor, worstFirst } from './outcomes';

export interface SiteScenario extends SuiteScenario, Omit<SiteConclusion, 'verdict'> {
  readonly verdict: Outcome;
}

export const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as SiteData;

export const requirementById = new Map(data.requirements.map((requirement) => [requirement.id, requirement]));

/** What one target made of the whole suite, and so also what its run left out. */
export class Report {
  readonly scenarios: readonly SiteScenario[];
  readonly scenarioById: ReadonlyMap<string, SiteScenario>;
  readonly known: ReadonlyMap<string, string>;
  private readonly byRequirement: ReadonlyMap<string, readonly SiteScenario[]>;
  private readonly findingsByRequirement: ReadonlyMap<string, readonly Finding[]>;

  constructor(
    readonly run: SiteRun,
    /** As an address gives it, counting from 1. */
    readonly number: number,
  ) {
    const conclusions = new Map(run.conclusions.map((conclusion) => [conclusion.id, conclusion]));
    this.scenarios = data.scenarios.map((each) => ({ verdict: 'not-run', ...each, ...conclusions.get(each.id) }));
    this.scenarioById = new Map(this.scenarios.map((scenario) => [scenario.id, scenario]));
    this.known = new Map(run.known);
    this.byRequirement = groupBy(this.scenarios, (each) => [...new Set([...each.requirements, ...accusedBy(each)])]);
    this.findingsByRequirement = groupBy(run.findings, ({ requirements }) => requirements);
  }

  /** The target's name and version, with as much more as tells it from the others. */
  get label(): string {
    const plain = ({ target }: SiteRun): string => `${target.name} ${target.version}`;
    const full = (run: SiteRun): string => [plain(run), run.target.imageFormat].filter(Boolean).join(', ');
    const unique = [plain, full].find((name) => data.runs.filter((run) => name(run) === name(this.run)).length === 1);
    return unique ? unique(this.run) : `${full(this.run)} (${this.number})`;
  }

  /** Those that name a requirement or accuse it, each with its outcome for that requirement. */
  scenariosOf(id: string): SiteScenario[] {
    return worstFirst((this.byRequirement.get(id) ?? []).map((each) => ({ ...each, verdict: outcomeFor(id, each) })));
  }

  findingsOf(id: string): readonly Finding[] {
    return this.findingsByRequirement.get(id) ?? [];
  }

  /** Of a requirement's scenarios, and a failure for each finding. */
  outcomesOf(id: string): Outcome[] {
    const ofScenarios = (this.byRequirement.get(id) ?? []).map((each) => outcomeFor(id, each));
    return [...this.findingsOf(id).map((): Outcome => 'fail'), ...ofScenarios];
  }
}

export const reports = data.runs.map((run, index) => new Report(run, index + 1)) as [Report, ...Report[]];

/** The target that the address is about. */
export let report = reports[0];

export function chooseReport(number: string | undefined): void {
  report = reports[Number(number) - 1] ?? reports[0];
}
