import { setImmediate } from 'node:timers/promises';
import type { Baseline } from '../../reports/baseline';
import type { TargetOrigin } from '../../reports/rerun';
import { VERSION } from '../../schemas/package';
import { portOn } from '../../step_definitions/support/sequence-port';
import type { Catalogue } from '../../suite/catalogue';
import { type Impact, IMPACTS } from '../../suite/impact';
import { accountOf, commandOf } from '../../suite/sequences/account';
import type { SequencePort } from '../../suite/sequences/port';
import { stepLines } from '../../suite/sequences/gherkin';
import { programsOf } from '../../suite/sequences/planner';
import { type Finding, Search } from '../../suite/sequences/search';
import { isMountStep, type Step } from '../../suite/sequences/step';
import { loadCatalogue, loadSuite } from '../../suite/suite';
import { NotApplicable, type Target, Unsupported } from '../../targets/target';
import type { Progress } from '../examine';
import { knownAmong } from './known';
import { randomSequences } from './random-sequences';
import { type Orderings, Tally } from './tally';

export interface Expedition {
  readonly origin: TargetOrigin;
  readonly device: string;
  readonly seed: number;
  /** How many channel programs to judge. Shrinking a failure takes more. */
  readonly programs: number;
  readonly baseline?: Baseline;
  readonly catalogue?: Catalogue;
  /** Ends the search early, with what it has found. */
  readonly signal?: AbortSignal;
  readonly onFinding?: () => void;
  readonly showProgress?: (programs: number) => Progress;
}

export interface ExploreFinding {
  readonly requirement: string;
  readonly impact: Impact;
  readonly title: string;
  readonly expected: string;
  readonly actual: string;
  /** As a baseline lists one. */
  readonly symptom: string;
  /** In Gherkin, with its tags. */
  readonly scenario: string;
}

/** The content of explore.json. */
export interface Exploration {
  readonly formatVersion: 1;
  readonly suite: { readonly name: string; readonly version: string };
  readonly target: TargetOrigin & { readonly name: string; readonly version: string };
  readonly device: string;
  readonly seed: number;
  readonly programs: number;
  readonly sequences: number;
  /** Why fewer programs were judged than were asked for. */
  readonly stopped?: string;
  /** How many sequences the target declined, for each reason that it gave. */
  readonly declined: Readonly<Record<string, number>>;
  readonly findings: readonly ExploreFinding[];
  /** The findings that the baseline lists. */
  readonly known: readonly ExploreFinding[];
  readonly pairs: Orderings;
  readonly triples: Orderings;
}

const MOST_FRUITLESS_SEQUENCES = 50;

/** Runs random sequences on a target, and closes it. */
export async function explore(target: Target, expedition: Expedition): Promise<Exploration> {
  const { origin, device, seed, baseline, signal, catalogue = loadCatalogue() } = expedition;
  try {
    const port = portOn(target, device, true);
    const { name, version, devices } = await target.greet();
    if (!devices.includes(device))
      throw new Error(`${name} has no ${device}; it has ${devices.join(', ') || 'no device'}`);
    const search = new Search(port, signal, expedition.onFinding);
    const tally = new Tally(port.rulebook);
    const progress = expedition.showProgress?.(expedition.programs);
    const effort = await roam(search, port, expedition, (steps, programs) => {
      tally.note(steps);
      progress?.increment(programs);
    }).finally(() => progress?.stop());

    const all = search.findings.map((finding) => published(finding, port, catalogue));
    all.sort((one, other) => IMPACTS.indexOf(one.impact) - IMPACTS.indexOf(other.impact));
    const known = baseline && all.length > 0 ? knownAmong(all, baseline, loadSuite().scenarios, device) : [];
    return {
      formatVersion: 1,
      suite: { name: 'tapecert', version: VERSION },
      target: { ...origin, name, version },
      device,
      seed,
      ...effort,
      findings: all.filter((finding) => !known.includes(finding)),
      known,
      pairs: tally.of(2),
      triples: tally.of(3),
    };
  } finally {
    await target.close?.();
  }
}

async function roam(
  search: Search,
  { rulebook }: SequencePort,
  { seed, programs: budget, signal }: Expedition,
  onPass: (steps: readonly Step[], programs: number) => void,
): Promise<Pick<Exploration, 'programs' | 'sequences' | 'declined' | 'stopped'>> {
  const declined = new Map<string, number>();
  let [programs, sequences, fruitless] = [0, 0, 0];
  let stopped: string | undefined;
  for (const sequence of randomSequences(rulebook, seed)) {
    // The model never waits for anything, so a signal would not get its turn.
    await setImmediate();
    if (programs >= budget) break;
    if (signal?.aborted) stopped ??= 'it was interrupted';
    else if (search.stuck) stopped ??= 'one failure stands in the way of all further sequences';
    else if (fruitless++ >= MOST_FRUITLESS_SEQUENCES) stopped ??= 'the target declines the sequences';
    if (stopped) break;
    try {
      const steps = await search.run(sequence, (planned) => firstPrograms(planned, budget - programs));
      const judged = programsOf(steps).filter(Array.isArray).length;
      if (judged > 0) [programs, sequences, fruitless] = [programs + judged, sequences + 1, 0];
      onPass(steps, judged);
    } catch (error) {
      const { message } = error as Error;
      if (error instanceof Unsupported || error instanceof NotApplicable)
        declined.set(message, (declined.get(message) ?? 0) + 1);
      else if (search.findings.length === 0 && !signal?.aborted) throw error;
      else if (!signal?.aborted) stopped = message;
    }
  }
  return { programs, sequences, ...(stopped && { stopped }), declined: Object.fromEntries(declined) };
}

function firstPrograms(steps: Step[], count: number): Step[] {
  let programs = 0;
  return steps.filter((step) => (programs += isMountStep(step) || step.move.chained ? 0 : 1) <= count);
}

function published(finding: Finding, port: SequencePort, catalogue: Catalogue): ExploreFinding {
  const { requirement, departure } = finding;
  const [title, command] = [accountOf(finding, port), commandOf(finding)];
  const steps = stepLines(finding, port).map((line) => `  ${line}`);
  return {
    requirement,
    impact: catalogue.get(requirement)?.impact ?? 'data',
    title,
    expected: departure.expected,
    actual: departure.actual,
    symptom: command ? `${command}: ${departure.symptom}` : departure.symptom,
    scenario: [`@${port.hardware} @${requirement}`, `Scenario: ${title}`, ...steps, ''].join('\n'),
  };
}
