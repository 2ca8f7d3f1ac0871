import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { PACKAGE_ROOT } from '../schemas/package';
import type { Conclusion } from '../suite/conclusion';
import type { Scenario } from '../suite/scenarios';
import { problemOf, type RawConclusion } from './raw-conclusion';

export interface Copies {
  /** The scenarios in their order, each with a `file` that Cucumber can read. */
  readonly scenarios: readonly Scenario[];
  discard(): void;
}

/** Cucumber reads only plain UTF-8, and takes a file's name for a pattern. So it is given copies of a user's files. */
export function copyForCucumber(scenarios: readonly Scenario[]): Copies {
  const sources = new Map(scenarios.flatMap(({ file, source }) => (source === undefined ? [] : [[file, source]])));
  if (sources.size === 0) return { scenarios, discard: () => {} };
  const directory = mkdtempSync(path.join(tmpdir(), 'tapecert-features-'));
  const copies = new Map(
    [...sources].map(([file, source], index) => {
      const copy = path.join(directory, `${index}.feature`);
      writeFileSync(copy, source);
      return [file, path.relative(PACKAGE_ROOT, copy).split(path.sep).join('/')];
    }),
  );
  return {
    scenarios: scenarios.map((scenario) => ({ ...scenario, file: copies.get(scenario.file) ?? scenario.file })),
    discard: () => rmSync(directory, { recursive: true, force: true }),
  };
}

/** A user's scenario fails though it names no requirement to accuse, and an error in it says where it is written. */
export function concludeOwn(scenario: Scenario, raw: RawConclusion | undefined, conclusion: Conclusion): Conclusion {
  const { verdict, problem, blockedBy } = conclusion;
  if (raw?.verdict === 'fail' && verdict === 'untested' && !blockedBy && scenario.requirements.length === 0) {
    const objections = raw.objections?.map((each) => ({
      ...problemOf(each),
      symptom: each.symptom,
      command: each.command,
      broken: [],
    }));
    return { ...conclusion, verdict: 'fail', broken: [], objections, unfinished: raw.unfinished };
  }
  if (verdict !== 'error' || !problem) return conclusion;
  const step = scenario.steps.findIndex((text) => /^\S+ (.*)/.exec(text)?.[1] === problem.step);
  const line = scenario.stepLines?.[step] ?? scenario.line;
  return { ...conclusion, problem: { ...problem, message: `${scenario.file}:${line}: ${problem.message}` } };
}
