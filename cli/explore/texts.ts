import { counted } from '../../reports/summary';
import { indent, oneLine, plainText, section } from '../../reports/terminal/plain-text';
import type { Exploration, ExploreFinding } from '../../runner/explore/explore';
import type { Orderings } from '../../runner/explore/tally';
import type { Catalogue } from '../../suite/catalogue';
import { MANUALS } from '../../suite/manuals';

export function foundFeature({ target, device, seed, findings }: Exploration): string {
  const heading = `Feature: What seed ${seed} found on the ${device} of ${oneLine(`${target.name} ${target.version}`)}`;
  const scenarios = findings.flatMap(({ scenario }) => ['', scenario.trimEnd()]);
  return `${[heading, ...indent(scenarios)].join('\n')}\n`;
}

export function exploreReport(exploration: Exploration, catalogue: Catalogue): string {
  const { target, device, seed, programs, sequences, stopped, declined, findings, known, pairs, triples } = exploration;
  const share = ({ tried, untried }: Orderings): string => `${tried.length} of ${tried.length + untried.length}`;
  const lines = [
    ...section(
      'Findings',
      findings.flatMap((finding) => findingLines(finding, catalogue)),
    ),
    `Target:    ${oneLine(`${target.name} ${target.version}`)}, ${device}`,
    `Judged:    ${counted(programs, 'channel program')} in ${counted(sequences, 'sequence')}, from seed ${seed}`,
    `Tried:     ${share(pairs)} pairs of commands, and ${share(triples)} triples`,
    ...Object.entries(declined).map(([why, count]) => `Declined:  ${counted(count, 'sequence')}: ${oneLine(why)}`),
    ...(stopped ? [`Stopped:   ${oneLine(stopped)}`] : []),
    `Findings:  ${findings.length}${known.length > 0 ? `, and ${known.length} that the baseline lists` : ''}`,
  ];
  return plainText(`${lines.join('\n')}\n`);
}

function findingLines(
  { requirement: id, impact, scenario, expected, actual }: ExploreFinding,
  catalogue: Catalogue,
): string[] {
  const requirement = catalogue.get(id);
  const source = requirement
    ? [requirement.statement, `${MANUALS[requirement.manual].form}, ${requirement.section}`]
    : [];
  return [
    `${id} (${impact})`,
    ...indent([...source, '', scenario, `expected  ${expected}`, `actual    ${actual}`]),
    '',
  ];
}
