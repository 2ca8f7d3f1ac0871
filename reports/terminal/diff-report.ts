import type { Change, Difference } from '../diff';
import type { StoredResults } from '../read-results';
import { counted, describeSummary } from '../summary';
import { list, oneLine, section } from './plain-text';

export function diffReport(older: StoredResults, newer: StoredResults, difference: Difference): string {
  const { regressions, fixes, others, added, removed, certificatesLost, certificatesGained } = difference;
  const sections = [
    ...section('Regressions', list(regressions.map(changeLine))),
    ...section('Fixed', list(fixes.map(changeLine))),
    ...section('Otherwise changed', list(others.map(changeLine))),
    ...section('Only in the new run', list(added.map(changeLine))),
    ...section('Only in the old run', list(removed.map(changeLine))),
    ...section('Certificates lost', list(certificatesLost)),
    ...section('Certificates gained', list(certificatesGained)),
  ];
  const tally = `${counted(regressions.length, 'regression')}, ${fixes.length} fixed, ${others.length} otherwise changed, ${added.length} added, ${removed.length} removed.`;
  return [
    ...sections,
    runLine('Old', older),
    runLine('New', newer),
    sections.length > 0 ? tally : 'No change.',
    '',
  ].join('\n');
}

function changeLine({ id, before, after, cause }: Change): string {
  return `${id}: ${[before, after].filter(Boolean).join(' -> ')}${cause ? ` (${cause})` : ''}`;
}

function runLine(label: string, { target, suite, summary }: StoredResults): string {
  return oneLine(`${label}: ${target.name} ${target.version}, suite ${suite.version}: ${describeSummary(summary)}`);
}
