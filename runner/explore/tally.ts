import { hexByte } from '../../suite/hex';
import type { Rulebook } from '../../suite/sequences/rules';
import type { Code } from '../../suite/sequences/sequence';
import { isMountStep, type Step } from '../../suite/sequences/step';
import { orderings } from '../../suite/sequences/triples';

/** Orderings of the data and motion commands that can be judged, each as its codes: `01 27 02`. */
export interface Orderings {
  readonly tried: readonly string[];
  readonly untried: readonly string[];
}

/** Which commands have followed one another on one tape. */
export class Tally {
  private readonly seen = new Set<string>();

  constructor(private readonly rulebook: Rulebook) {}

  note(steps: readonly Step[]): void {
    const latest = new Map<number, Code[]>();
    for (const step of steps) {
      const { unit } = step.move;
      const codes = isMountStep(step) ? [] : [...(latest.get(unit) ?? []).slice(-2), step.move.code];
      latest.set(unit, codes);
      this.seen.add(keyOf(codes)).add(keyOf(codes.slice(-2)));
    }
  }

  of(length: 2 | 3): Orderings {
    const all = orderings(length, this.rulebook).map(keyOf).sort();
    return { tried: all.filter((key) => this.seen.has(key)), untried: all.filter((key) => !this.seen.has(key)) };
  }
}

function keyOf(codes: readonly Code[]): string {
  return codes.map((code) => hexByte(code)).join(' ');
}
