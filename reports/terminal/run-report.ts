import type { Catalogue } from '../../suite/catalogue';
import { VERDICTS } from '../../suite/conclusion';
import type { BaselineComparison } from '../baseline';
import type { Coverage } from '../coverage';
import { isOnModel, type Results, type ScenarioResult } from '../results';
import { errorLines, failureLines } from './failures';
import { indent, oneLine, plainText } from './plain-text';

/** What a run prints. With a baseline, only what departs from it is spelled out. */
export function runReport(
  results: Results,
  coverage: Coverage,
  catalogue: Catalogue,
  comparison?: BaselineComparison,
): string {
  const withVerdict = (wanted: string): ScenarioResult[] =>
    results.scenarios.filter(({ verdict }) => verdict === wanted);
  const failures = comparison?.newFailures ?? withVerdict('fail');
  const lines = [
    ...section(
      comparison ? 'New failures' : 'Failures',
      failureLines(
        failures.filter(({ evidence }) => evidence === 'manual'),
        catalogue,
      ),
    ),
    ...section(
      `${comparison ? 'New advice' : 'Advice'}: failures where the manual is silent or contradicts itself`,
      failureLines(
        failures.filter(({ evidence }) => evidence !== 'manual'),
        catalogue,
      ),
    ),
    ...section('Errors', errorLines(withVerdict('error'))),
    ...section('Passing, though the baseline lists them', list(comparison?.unexpectedPasses.map(({ id }) => id))),
    ...section('Stale baseline entries', list(comparison?.stale.map(({ id, why }) => `${id}: ${why}`))),
    ...summaryLines(results, coverage, comparison),
  ];
  return plainText(`${lines.join('\n')}\n`);
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [heading, '='.repeat(heading.length), '', ...lines];
}

function list(items: readonly string[] = []): string[] {
  return items.length === 0 ? [] : [...indent(items.map(oneLine)), ''];
}

function summaryLines(results: Results, { summary: covered }: Coverage, comparison?: BaselineComparison): string[] {
  const { target, summary } = results;
  const counts = VERDICTS.filter((verdict) => summary[verdict] > 0).map((verdict) => `${summary[verdict]} ${verdict}`);
  return [
    `Target:       ${oneLine(`${target.name} ${target.version}`)}`,
    `Scenarios:    ${summary.total} (${counts.join(', ')})`,
    ...(comparison
      ? [`Baseline:     ${comparison.known.length} known failures, ${comparison.newFailures.length} new`]
      : []),
    `Requirements: ${covered.covered} of ${covered.total} ${isOnModel(results) ? 'covered' : 'exercised'} by this run, ${covered.untestable} untestable`,
  ];
}
