import type { Injected } from '../faults';
import type { BurstName } from './bursts';
import type { BlockPart } from './codes/code';
import type { Direction } from './recording';

export const DEFECT_CAUSES = [
  'dead track',
  'weak track',
  'dropped bits',
  'picked bits',
  'inverted bits',
  'phase errors',
  'skew',
  'damage',
  'dropout',
  'postamble length',
  'noise',
  'noise block',
  'wrong block ID',
] as const;

export type DefectCause = (typeof DEFECT_CAUSES)[number];

/** What the head is doing as it crosses a place. */
export type Motion = `reading ${Direction}` | 'writing';

/** A stretch of tape. Places count in inches from load point. */
export interface Stretch {
  readonly startInches: number;
  readonly endInches: number;
}

/** A flaw at a place on the tape. It stays there whatever is written over it. docs/recording.md gives each cause. */
export interface Defect extends Stretch {
  readonly cause: DefectCause;
  /** Every track, if absent. */
  readonly tracks?: number;
  /** Narrows it to a part of each block that lies there, or to some of its bytes, which count from 1. */
  readonly part?: BlockPart | readonly [firstByte: number, lastByte: number];
  /** The burst at load point that it spoils, and then it spoils nothing else. Other defects never spoil a burst. */
  readonly burst?: BurstName;
  /** Cells of skew, frames of postamble, bytes of a noise block, or the block ID that is read. */
  readonly amount?: number;
  readonly when?: Motion | 'reading';
  /** How many passes it spoils; all, if absent. */
  readonly passes?: number;
  /** How many passes it lets by first. */
  readonly afterPasses?: number;
}

/** The defects of one tape, and how often the head has met each. */
export class Defects {
  private readonly histories = new Map<Defect, { passes: number; struck: boolean }>();

  add(defect: Defect): Injected {
    const history = { passes: 0, struck: false };
    this.histories.set(defect, history);
    return history;
  }

  repair(): void {
    this.histories.clear();
  }

  /** Those that lie in a stretch and concern this motion, whether or not it is their turn to show. */
  within({ startInches, endInches }: Stretch, motion: Motion): Defect[] {
    if (this.histories.size === 0) return [];
    return [...this.histories.keys()].filter(
      (defect) =>
        defect.startInches < endInches && defect.endInches > startInches && motion.startsWith(defect.when ?? ''),
    );
  }

  /** Those whose turn it is to show, as the head crosses them. */
  showing(defects: readonly Defect[]): Defect[] {
    return defects.filter((defect) => {
      const history = this.histories.get(defect) ?? { passes: 0, struck: false };
      const spoiled = history.passes - (defect.afterPasses ?? 0);
      const shows = spoiled >= 0 && spoiled < (defect.passes ?? Infinity);
      history.struck ||= shows;
      return shows;
    });
  }

  /** Makes a pass over some defects, and returns those that show in it. */
  pass(defects: readonly Defect[]): Defect[] {
    const showing = this.showing(defects);
    for (const defect of defects) {
      const history = this.histories.get(defect);
      if (history) history.passes++;
    }
    return showing;
  }
}
