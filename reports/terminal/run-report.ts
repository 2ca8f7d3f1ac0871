import { describeComparison } from '../comparison';
import { describeBothCoverages } from '../coverage';
import { departures, reportedCauses } from '../departures';
import { imagesOf } from '../rerun';
import type { Run } from '../run';
import { counted, describeSummary } from '../summary';
import { causesInBrief, causesInFull, programLines } from './causes';
import { certificateLines } from './certificates';
import { errorLines } from './failures';
import { list, oneLine, plainText, section } from './plain-text';
import { untestedLines } from './untested';

/** With the path of the site and the next certificates after it, a report stays under 200 lines. */
const MOST_LINES = 185;
/** However long the errors and departures are, they leave this many to the causes. */
const FEWEST_CAUSE_LINES = 60;
const MOST_UNTESTED_REASONS = 8;

/**
 * What a run prints. With a baseline, only what departs from it is spelled out. The failures and their channel programs
 * are shown if they fit, or if `verbose`.
 */
export function runReport(run: Run, verbose = false): string {
  const { results, comparison } = run;
  const errors = results.scenarios.filter(({ verdict }) => verdict === 'error');
  const rest = [
    ...section('Errors', errorLines(errors, run)),
    ...departures(run).flatMap(([heading, entries]) =>
      section(heading, list(entries.map(({ id, why }) => (why ? `${id}: ${why}` : id)))),
    ),
    ...section('Real programs that would misbehave', list(comparison && !verbose ? [] : programLines(run, verbose))),
    ...section('Untested', list(untestedLines(results, verbose ? Infinity : MOST_UNTESTED_REASONS))),
    ...section('Certificates', certificateLines(results.certificates, verbose)),
    ...summaryLines(run),
  ];
  const causes = reportedCauses(run);
  const room = Math.max(MOST_LINES - rest.length, FEWEST_CAUSE_LINES);
  const full = causesInFull(causes, run);
  const fits = verbose || full.length <= room || results.scenarios.length === 1;
  const heading = `${comparison ? 'New failures' : 'Failures'}, by cause, the most harmful first`;
  return plainText(`${[...section(heading, fits ? full : causesInBrief(causes, run, room)), ...rest].join('\n')}\n`);
}

function summaryLines({ results: { target, summary, findings }, coverage, comparison }: Run): string[] {
  const images = imagesOf(target);
  return [
    `Target:       ${oneLine(`${target.name} ${target.version}${target.executable ? ` (${target.executable})` : ''}`)}`,
    ...(images ? [`Images:       ${images}`] : []),
    `Scenarios:    ${summary.total} (${describeSummary(summary)})`,
    ...(findings.length > 0 ? [`Sense dumps:  ${counted(findings.length, 'rule')} broken`] : []),
    ...(comparison ? [`Baseline:     ${describeComparison(comparison)}`] : []),
    `Requirements: ${describeBothCoverages(coverage)}`,
  ];
}
