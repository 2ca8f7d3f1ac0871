import { decides } from '../../suite/evidence';
import { CAVEATS, type Certificate, describeObstacles, standingOf } from '../certificate';
import { describeCoverage } from '../coverage';
import { groupBy } from '../group-by';
import { failuresOf } from '../results';
import type { Run } from '../run';
import { counted, describeSummary } from '../summary';
import { errorLines, failureLines } from './failures';
import { indent, list, oneLine, plainText, section } from './plain-text';

/** What a run prints. With a baseline, only what departs from it is spelled out. */
export function runReport(run: Run): string {
  const { results, comparison } = run;
  const failures = comparison?.newFailures ?? failuresOf(results);
  const errors = results.scenarios.filter(({ verdict }) => verdict === 'error');
  const lines = [
    ...section(comparison ? 'New failures' : 'Failures', failureLines(failures.filter(decides), run)),
    ...section(
      `${comparison ? 'New advice' : 'Advice'}: failures where the manual is silent or contradicts itself`,
      failureLines(
        failures.filter((failure) => !decides(failure)),
        run,
      ),
    ),
    ...section('Errors', errorLines(errors, run)),
    ...section('Passing, though the baseline lists them', list(comparison?.unexpectedPasses.map(({ id }) => id))),
    ...section('Stale baseline entries', list(comparison?.stale.map(({ id, why }) => `${id}: ${why}`))),
    ...section('Certificates', certificateLines(results.certificates)),
    ...summaryLines(run),
  ];
  return plainText(`${lines.join('\n')}\n`);
}

function certificateLines(certificates: readonly Certificate[]): string[] {
  return [...groupBy(certificates, ({ device }) => device)].flatMap(([device, levels]) => [
    ...indent(
      levels.map((certificate) =>
        [
          device.padEnd(8),
          certificate.level.padEnd(11),
          standingOf(certificate).padEnd(11),
          describeObstacles(certificate) || `${certificate.summary.pass} passed`,
        ].join(' '),
      ),
    ),
    ...indent([CAVEATS[device] ?? []].flat()),
    '',
  ]);
}

function summaryLines({ results: { target, summary, findings }, coverage, comparison }: Run): string[] {
  return [
    `Target:       ${oneLine(`${target.name} ${target.version}`)}`,
    `Scenarios:    ${summary.total} (${describeSummary(summary)})`,
    ...(findings.length > 0 ? [`Sense dumps:  ${counted(findings.length, 'rule')} broken`] : []),
    ...(comparison
      ? [`Baseline:     ${comparison.known.length} known failures, ${comparison.newFailures.length} new`]
      : []),
    `Requirements: ${describeCoverage(coverage)}`,
  ];
}
