import type { Blame } from './blame';
import type { Failure } from './perform';
import type { Screen } from './planner';
import { Code, MARK, USUAL_BLOCK } from './sequence';
import { type Aspect, aspectOf, type CommandStep, isMountStep, type Step } from './step';

/** The circumstances in which a command is known to go wrong. */
interface Pattern {
  readonly code: Code;
  readonly traits: readonly string[];
  readonly leastBytes: number;
  readonly mostBytes: number;
  /** Commands that came not long before it, in this order. */
  readonly after: readonly Code[];
  /** The command may still be issued, if this check is not made. */
  readonly excuse?: Aspect;
}

const [RECENT_STEPS, HISTORY_COMMANDS] = [16, 3];

/** A bug that is met this often has wider circumstances than were thought: any history, and then any at all. */
const WIDEN = { history: 3, everything: 6 };

/** Keeps known bugs out of the way of the search: their checks are excused, or their commands left out. */
export class SetAside {
  private readonly patterns: Pattern[] = [];

  readonly screen: Screen = (step, earlier) => {
    const matching = this.patterns.filter((pattern) => matches(pattern, step, earlier));
    if (matching.length === 0) return step;
    const excused = matching.flatMap(({ excuse }) => excuse ?? []);
    return excused.length === matching.length ? { ...step, excused } : undefined;
  };

  /** `times` is how often the same requirement has now been found broken. */
  add({ steps, at, departure }: Failure, { culprit, harmless }: Blame, times: number): void {
    const index = [culprit, at].find((each) => steps[each] && !isMountStep(steps[each])) ?? at;
    const step = steps[index];
    if (!step || isMountStep(step)) return;
    const narrow = times < WIDEN.everything;
    const bytes = (narrow && bytesOf(step)) || USUAL_BLOCK.lengthBytes;
    // Forward Space Block is how a shrunk sequence gets to its place.
    const history = codesOf(steps.slice(0, index)).filter((code) => code !== Code.forwardSpaceBlock);
    this.patterns.push({
      code: step.move.code,
      traits: narrow ? traitsOf(step) : [],
      leastBytes: bytes > USUAL_BLOCK.lengthBytes ? bytes : 0,
      mostBytes: bytes < USUAL_BLOCK.lengthBytes ? bytes : Infinity,
      after: times < WIDEN.history ? history.slice(-HISTORY_COMMANDS) : [],
      ...(harmless && { excuse: aspectOf(departure) }),
    });
  }
}

function matches(pattern: Pattern, step: CommandStep, earlier: readonly Step[]): boolean {
  if (pattern.code !== step.move.code) return false;
  const [bytes = USUAL_BLOCK.lengthBytes, traits] = [bytesOf(step), traitsOf(step)];
  if (bytes < pattern.leastBytes || bytes > pattern.mostBytes) return false;
  const recent = codesOf(earlier.slice(-RECENT_STEPS));
  const met = recent.reduce((count, code) => (pattern.after[count] === code ? count + 1 : count), 0);
  return met === pattern.after.length && pattern.traits.every((trait) => traits.includes(trait));
}

function traitsOf({ traits, record }: CommandStep): readonly string[] {
  return record && record !== MARK && record.lookalike ? [...traits, record.lookalike] : traits;
}

function bytesOf({ record }: CommandStep): number | undefined {
  return record === MARK ? undefined : record?.lengthBytes;
}

function codesOf(steps: readonly Step[]): Code[] {
  return steps.flatMap((step) => (isMountStep(step) ? [] : [step.move.code]));
}
