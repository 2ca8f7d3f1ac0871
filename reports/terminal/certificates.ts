import { CAVEATS, type Certificate, describeObstacles, LEVEL_MEANINGS, standingOf } from '../certificate';
import { groupBy } from '../group-by';
import { type NextCertificate, nextCertificates } from '../next-certificate';
import type { Results } from '../results';
import { counted } from '../summary';
import { causeNumbers } from './causes';
import { indent, list, plainText, section } from './plain-text';
import { reasonsOf } from './untested';

/** A line for each level. Unless `verbose`, those of a device in which the run judged nothing share one. */
export function certificateLines(certificates: readonly Certificate[], verbose: boolean): string[] {
  const lines = [...groupBy(certificates, ({ device }) => device)].flatMap(([device, levels]) => {
    const unjudged = levels.filter(({ summary }) => summary.pass + summary.fail + summary.error === 0);
    const folded = verbose || unjudged.length < 2 ? [] : unjudged;
    const row = (level: string, standing: string, words: string): string =>
      [device.padEnd(8), level.padEnd(11), standing.padEnd(11), words].join(' ');
    return [
      ...levels
        .filter((certificate) => !folded.includes(certificate))
        .map((each) => row(each.level, standingOf(each), describeObstacles(each) || `${each.summary.pass} passed`)),
      ...(folded.length > 0
        ? [row('the others', 'incomplete', `nothing was judged of ${folded.map(({ level }) => level).join(', ')}`)]
        : []),
      ...[CAVEATS[device] ?? []].flat(),
    ];
  });
  return lines.length > 0 ? [...indent(lines), ''] : [];
}

/** How a run's report ends: what stands between each device and its next certificate. */
export function nextCertificateReport(results: Results): string {
  const lines = list(
    nextCertificates(results).map((next) => {
      const { device, level } = next.certificate;
      return `${device} ${level} (${LEVEL_MEANINGS[level]}): ${tasksBefore(next, results)}.`;
    }),
  );
  return lines.length > 0 ? plainText(['', ...section('Next certificate', lines)].join('\n')) : '';
}

/** `quote` is given any words of the target's. */
export function tasksBefore(
  { certificate, causes, others }: NextCertificate,
  results: Results,
  quote = (text: string): string => text,
): string {
  const reasons = reasonsOf(results.scenarios.filter(({ id }) => others.untested.includes(id)));
  const why = [...reasons.slice(0, 2).map((reason) => quote(reason.why)), ...(reasons.length > 2 ? ['and more'] : [])];
  const tasks = [
    causes.length > 0 && `mend ${causeNumbers(causes.map((cause) => results.causes.indexOf(cause) + 1))}`,
    others.error.length > 0 && `clear ${counted(others.error.length, 'error')}`,
    others.untested.length > 0 &&
      `get a verdict on ${counted(others.untested.length, 'untested scenario')} (${why.join('; ')})`,
    others['not-run'].length > 0 && `run the ${counted(others['not-run'].length, 'scenario')} left out`,
  ];
  return tasks.filter(Boolean).join(', and ') || describeObstacles(certificate);
}
