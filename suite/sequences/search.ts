import type { SequencePort } from './port';
import { blame, isAftermath } from './blame';
import { type Failure, performInBulk } from './perform';
import { plan } from './planner';
import type { Sequence } from './sequence';
import { SetAside } from './set-aside';
import { movesOf, shrink } from './shrink';
import { weight } from './simpler';
import { isMountStep, type Step } from './step';
import { Trials } from './trials';

/** One bug, with the simplest sequence that shows it. */
export interface Finding extends Failure {
  readonly requirement: string;
  /** The index of the step that did wrong, which may be before the one whose answer shows it. */
  readonly culprit: number;
  /** Whether the search could go on issuing the command, and so lost nothing by it. */
  readonly harmless: boolean;
  /** The target would run no other sequence, so the fault may be an earlier command's. */
  readonly unshrunk: boolean;
}

/** What may be spent on one failure, in commands. Blaming has a few dozen runs at most, and cut short it would accuse wrongly. */
const ALLOWANCE = { shrinking: 12_000, blaming: Infinity };
/** By now the command has been left out altogether, so the fault is in nothing that can be avoided. */
const MOST_REPEATS = 12;

/** Runs sequences, and gathers one finding for each requirement that they show broken. */
export class Search {
  private readonly found = new Map<string, { finding: Finding; times: number }>();
  /** How often each requirement has been seen broken only in the wake of a finding. */
  private readonly aftermaths = new Map<string, number>();
  private readonly setAside = new SetAside();

  constructor(
    private readonly port: SequencePort,
    private readonly signal?: AbortSignal,
    private readonly onFinding?: () => void,
  ) {}

  get findings(): Finding[] {
    return [...this.found.values()].map(({ finding }) => finding);
  }

  /** Further sequences would only meet the same failure. */
  get stuck(): boolean {
    const repeats = [...[...this.found.values()].map(({ times }) => times), ...this.aftermaths.values()];
    return this.findings.some(({ unshrunk }) => unshrunk) || repeats.some((times) => times >= MOST_REPEATS);
  }

  /** Runs a sequence again after each finding, until it passes. Returns the steps that then ran. */
  async run(sequence: Sequence, cut = (steps: Step[]) => steps): Promise<readonly Step[]> {
    while (!this.stuck && !this.signal?.aborted) {
      const steps = cut(plan(sequence, this.port.rulebook, this.setAside.screen).steps);
      const failure = await performInBulk(steps, this.port);
      if (!failure) return steps;
      // Ctrl-C may have reached the target too.
      if (!this.signal?.aborted) await this.investigate(failure);
    }
    return [];
  }

  private async investigate(first: Failure): Promise<void> {
    const shrinking = new Trials(this.port, this.setAside.screen, ALLOWANCE.shrinking, this.signal);
    const failure = await shrink(first, shrinking);
    const blaming = new Trials(this.port, undefined, shrinking.declined ? 0 : ALLOWANCE.blaming, this.signal);
    const fault = await blame(failure, blaming);
    const requirement = this.accused(failure, fault.culprit);
    if (fault.harmless && (await isAftermath(failure, blaming))) {
      const times = (this.aftermaths.get(requirement) ?? 0) + 1;
      this.aftermaths.set(requirement, times);
      return this.setAside.add(failure, fault, times);
    }
    const unshrunk = shrinking.declined || Boolean(this.signal?.aborted);
    const finding = { ...failure, ...fault, requirement, unshrunk };

    const earlier = this.found.get(requirement);
    const times = (earlier?.times ?? 0) + 1;
    const best = earlier && weightOf(earlier.finding) <= weightOf(finding) ? earlier.finding : finding;
    const harmless = fault.harmless && (earlier?.finding.harmless ?? true);
    this.found.set(requirement, { finding: { ...best, harmless }, times });
    this.setAside.add(failure, fault, times);
    if (!earlier) this.onFinding?.();
  }

  private accused({ steps, at, departure }: Failure, culprit: number): string {
    const { ownUnit, newTape, motionless, read } = this.port.rulebook.rules;
    const [cause, witness] = [steps[culprit], steps[at]];
    const own = (step: Step | undefined): string | undefined =>
      step && isMountStep(step) ? newTape : (step?.requirement ?? motionless);
    const byCause = (cause?.move.unit !== witness?.move.unit && ownUnit) || own(cause);
    // A manual may say nothing of mounting or Sense, but whatever stops either keeps a tape from being read.
    return (culprit < at ? byCause : undefined) ?? departure.requirement ?? own(witness) ?? read;
  }
}

function weightOf({ steps }: Failure): number {
  return weight(movesOf(steps));
}
