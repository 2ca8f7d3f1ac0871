import { decides } from '../../suite/evidence';
import { MANUALS } from '../../suite/manuals';
import { CAVEATS, type Certificate, describeObstacles, standingOf } from '../certificate';
import { describeCoverage } from '../coverage';
import { groupBy } from '../group-by';
import { type Failure, failuresOf } from '../results';
import type { Run } from '../run';
import { counted, describeSummary } from '../summary';
import { oneLine } from '../terminal/plain-text';

/** These keep the whole within the 65,536 characters of a GitHub comment. */
const [MOST_ITEMS, LONGEST_TEXT] = [20, 200];

const MARKS = { granted: '✓ **granted**', refused: '✗ refused', incomplete: '○ incomplete' };

/** For a pull request. With a baseline, only what departs from it is listed. */
export function summaryMarkdown(run: Run): string {
  const { results, coverage, comparison } = run;
  const { target, summary, certificates } = results;
  const failures = comparison?.newFailures ?? failuresOf(results);
  const errors = results.scenarios.filter(({ verdict }) => verdict === 'error');
  const paragraphs = [
    `## tapecert ${results.suite.version} on ${code(`${target.name} ${target.version}`)}`,
    `${counted(summary.total, 'scenario')}: ${describeSummary(summary)}. Requirements: ${describeCoverage(coverage)}.`,
    comparison &&
      `Baseline: ${counted(comparison.known.length, 'known failure')}, ${comparison.newFailures.length} new.`,
    certificates.length > 0 && certificateTable(certificates),
    ...new Set(certificates.map(({ device }) => CAVEATS[device])),
    section(comparison ? 'New failures' : 'Failures', failureItems(failures.filter(decides), run)),
    section(
      'Advice, where the manual is silent or contradicts itself',
      failureItems(
        failures.filter((failure) => !decides(failure)),
        run,
      ),
    ),
    section(
      'Errors',
      [...groupBy(errors, ({ problem }) => problem?.message ?? '')].map(
        ([message, { length }]) => `${code(message)} (${counted(length, 'scenario')})`,
      ),
    ),
    section(
      'Passing, though the baseline lists them',
      comparison?.unexpectedPasses.map(({ id }) => code(id)),
    ),
    section(
      'Stale baseline entries',
      comparison?.stale.map(({ id, why }) => `${code(id)}: ${why}`),
    ),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function certificateTable(certificates: readonly Certificate[]): string {
  const rows = certificates.map((certificate) => {
    const { device, level, summary } = certificate;
    return [device, level, MARKS[standingOf(certificate)], summary.pass, describeObstacles(certificate)];
  });
  return [['Device', 'Level', 'Certificate', 'Passed', 'In the way'], ['---', '---', '---', '--:', '---'], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function failureItems(failures: readonly Failure[], { suite }: Run): string[] {
  return [...groupBy(failures, ({ requirements }) => requirements[0] ?? '')].map(([id, group]) => {
    const requirement = suite.catalogue.get(id);
    const source =
      requirement && `${requirement.statement} (${MANUALS[requirement.manual].form}, ${requirement.section})`;
    const [first] = group;
    const cause = 'dump' in first ? `sense ${first.dump}` : (first.problem?.message ?? '');
    return `${code(id)}: ${prose(source ?? '')} ${counted(group.length, 'failure')}, such as ${code(cause)}`;
  });
}

function section(heading: string, items: readonly string[] = []): string {
  const shown = items.slice(0, MOST_ITEMS).map((item) => `- ${item}`);
  const rest = items.length > MOST_ITEMS ? [`- and ${items.length - MOST_ITEMS} more, in index.html`] : [];
  return items.length === 0 ? '' : [`### ${heading}`, '', ...shown, ...rest].join('\n');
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
