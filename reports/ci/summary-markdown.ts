import { gradeOf, reachOf, whoIsHurt } from '../causes/cause-text';
import { CAVEATS, type Certificate, describeObstacles, LEVEL_MEANINGS, standingOf } from '../certificate';
import { describeComparison } from '../comparison';
import { describeBothCoverages } from '../coverage';
import { departures, type ReportedCause, reportedCauses } from '../departures';
import { groupBy } from '../group-by';
import { nextCertificates } from '../next-certificate';
import { type HarmedProgram, HOW_KNOWN } from '../programs';
import { imagesOf } from '../rerun';
import type { Run } from '../run';
import { counted, describeSummary } from '../summary';
import { tasksBefore } from '../terminal/certificates';
import { oneLine } from '../terminal/plain-text';

/** These keep the whole within the 65,536 characters of a GitHub comment. */
const [MOST_ITEMS, LONGEST_TEXT] = [20, 200];

const MARKS = { granted: '✓ **granted**', refused: '✗ refused', incomplete: '○ incomplete' };

/** For a pull request. With a baseline, only the failures that depart from it are listed. */
export function summaryMarkdown(run: Run): string {
  const { results, coverage, comparison } = run;
  const { target, summary, certificates } = results;
  const causes = reportedCauses(run);
  const errors = results.scenarios.filter(({ verdict }) => verdict === 'error');
  const images = imagesOf(target);
  const paragraphs = [
    `## tapecert ${prose(results.suite.version)} on ${code(`${target.name} ${target.version}`)}`,
    essentialLine(certificates),
    target.executable && `Executable: ${code(target.executable)}`,
    images && `Images: ${images}.`,
    `${counted(summary.total, 'scenario')}: ${describeSummary(summary)}. Requirements: ${describeBothCoverages(coverage)}.`,
    comparison && `Baseline: ${describeComparison(comparison)}.`,
    certificates.length > 0 && certificateTable(certificates),
    ...new Set(certificates.map(({ device }) => CAVEATS[device])),
    section(comparison ? 'New failures' : 'Failures', causes.filter(({ cause }) => cause.decides).map(causeItem)),
    section(
      'Advice, where the manual is silent or contradicts itself',
      causes.filter(({ cause }) => !cause.decides).map(causeItem),
    ),
    section(
      'Errors',
      [...groupBy(errors, ({ problem }) => problem?.message ?? '')].map(
        ([message, { length }]) => `${code(message)} (${counted(length, 'scenario')})`,
      ),
    ),
    ...departures(run).map(([heading, entries]) =>
      section(
        heading,
        entries.map(({ id, why }) => (why ? `${code(id)}: ${code(why)}` : code(id))),
      ),
    ),
    section('Real programs that would misbehave', results.programs.map(programItem)),
    section(
      'Next certificate',
      nextCertificates(results).map(
        (next) =>
          `${prose(`${next.certificate.device} ${next.certificate.level}`)}: ${tasksBefore(next, results, code)}.`,
      ),
    ),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function essentialLine(certificates: readonly Certificate[]): string {
  const standings = certificates
    .filter(({ level }) => level === 'essential')
    .map((certificate) => `${prose(certificate.device)} ${MARKS[standingOf(certificate)]}`);
  return standings.length > 0 ? `**Essential** (${LEVEL_MEANINGS.essential}): ${standings.join(', ')}` : '';
}

function certificateTable(certificates: readonly Certificate[]): string {
  const rows = certificates.map((certificate) => {
    const { device, level, summary } = certificate;
    return [prose(device), prose(level), MARKS[standingOf(certificate)], summary.pass, describeObstacles(certificate)];
  });
  return [['Device', 'Level', 'Certificate', 'Passed', 'In the way'], ['---', '---', '---', '--:', '---'], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function causeItem({ number, cause }: ReportedCause): string {
  const { known, title, happens, wanted, source, requirements, impact } = cause;
  // The words of a cause that is not a known one quote the target.
  const quoted = known ? prose : code;
  return [
    `**Cause ${number}** (${gradeOf(cause)}; ${reachOf(cause)}): ${quoted(title)}`,
    `Happens: ${quoted(happens)}`,
    ...requirements.slice(0, 1).map((id) => `${code(id)}: ${prose(wanted)}${source && ` (${prose(source)})`}`),
    ...(impact === 'detail' ? [] : [`Hurts: ${prose(whoIsHurt(cause))}`]),
  ].join('\n  - ');
}

function programItem({ name, effects }: HarmedProgram): string {
  const items = effects.map(
    ({ effect, known, devices }) => `${prose(effect)} _(${devices.join(', ')}; ${HOW_KNOWN[known]})_`,
  );
  return [`**${name}**`, ...atMost(5, items)].join('\n  - ');
}

function section(heading: string, items: readonly string[]): string {
  return items.length === 0 ? '' : [`### ${heading}\n`, ...atMost(MOST_ITEMS, items)].join('\n- ');
}

function atMost(count: number, items: readonly string[]): readonly string[] {
  return items.length > count ? [...items.slice(0, count), `and ${items.length - count} more, in index.html`] : items;
}

/** Other people's text goes in a code span, the one place where GitHub makes no link or mention of it. */
function code(text: string): string {
  const line = oneLine(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
  const fence = '`'.repeat(1 + Math.max(0, ...(line.match(/`+/g) ?? []).map(({ length }) => length)));
  return line.includes('`') || !line ? `${fence} ${line} ${fence}` : `\`${line}\``;
}

function prose(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>&~$|]/g, '\\$&');
}
