import { decides } from '../../suite/evidence';
import { groupBy } from '../group-by';
import type { Failure, ScenarioResult } from '../results';
import type { Run } from '../run';
import { errorLines, failureLines } from '../terminal/failures';
import { element, xmlText } from './xml';

interface TestCase {
  readonly suite: string;
  readonly attributes: { readonly name: string; readonly classname: string };
  readonly outcome?: Outcome;
}

interface Outcome {
  readonly kind: 'failure' | 'error' | 'skipped';
  readonly message: string;
  readonly lines?: readonly string[];
}

/** A suite for each device and level. A failure that the baseline knows is skipped, so that CI shows only changes. */
export function junitXml(run: Run): string {
  const { results, comparison } = run;
  const cases: TestCase[] = [
    ...results.scenarios.map((scenario) => ({
      suite: `${scenario.device} ${scenario.level}`,
      attributes: { name: `${scenario.name} [${scenario.id}]`, classname: scenario.requirements[0] ?? '' },
      outcome: outcomeOf(scenario, run),
    })),
    ...results.findings.map((finding) => ({
      suite: `${finding.device} sense dumps`,
      attributes: { name: `${finding.rule} [${finding.id}]`, classname: finding.requirements[0] },
      outcome: failed(finding, 'a sense dump breaks this rule', run),
    })),
    ...(comparison?.unexpectedPasses ?? []).map(({ id }) =>
      baselineCase(id, 'the baseline lists it, but it passes now'),
    ),
    ...(comparison?.stale ?? []).map(({ id, why }) => baselineCase(id, `the baseline lists it, but ${why}`)),
    ...(comparison?.newlyBlocked ?? []).map(({ id }) =>
      baselineCase(id, 'it is blocked, and the baseline does not say so'),
    ),
  ];
  const suites = [...groupBy(cases, ({ suite }) => suite)].map(([name, group]) =>
    element('testsuite', { name, ...totals(group) }, '', ...group.map(testCase), ''),
  );
  const name = `tapecert on ${results.target.name} ${results.target.version}`;
  const { tests, failures, errors } = totals(cases);
  const root = element('testsuites', { name, tests, failures, errors }, '', ...suites, '');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}

function outcomeOf(scenario: ScenarioResult, run: Run): Outcome | undefined {
  const message = scenario.problem?.message ?? '';
  switch (scenario.verdict) {
    case 'pass':
      return undefined;
    case 'fail':
      return failed(scenario, message, run);
    case 'error':
      return { kind: 'error', message, lines: errorLines([scenario], run) };
    default: {
      const blocked = scenario.blockedBy ? `blocked by ${scenario.blockedBy.join(', ')}: ` : '';
      return { kind: 'skipped', message: `${scenario.verdict}: ${blocked}${message}` };
    }
  }
}

function failed(failure: Failure, message: string, run: Run): Outcome {
  const known = run.baseline?.failures.find(({ id }) => id === failure.id);
  const changed = run.comparison?.changed.find(({ id }) => id === failure.id);
  if (changed)
    return { kind: 'failure', message: `not the known failure: ${changed.why}`, lines: failureLines([failure], run) };
  if (known) return { kind: 'skipped', message: `known failure: ${known.reason ?? message}` };
  const advice = decides(failure) ? '' : `advice (${failure.evidence}): `;
  return { kind: 'failure', message: advice + message, lines: failureLines([failure], run) };
}

function baselineCase(id: string, message: string): TestCase {
  return {
    suite: 'baseline',
    attributes: { name: id, classname: 'baseline' },
    outcome: { kind: 'failure', message },
  };
}

function totals(cases: readonly TestCase[]): Record<'tests' | 'failures' | 'errors' | 'skipped', number> {
  const count = (kind: Outcome['kind']): number => cases.filter(({ outcome }) => outcome?.kind === kind).length;
  return { tests: cases.length, failures: count('failure'), errors: count('error'), skipped: count('skipped') };
}

function testCase({ attributes, outcome }: TestCase): string {
  if (!outcome) return element('testcase', attributes);
  const { kind, message, lines } = outcome;
  return element('testcase', attributes, element(kind, { message }, ...(lines ? [xmlText(lines.join('\n'))] : [])));
}
