import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { MutantResult } from '@stryker-mutator/api/core';
import { format, resolveConfig } from 'prettier';
import { fateOf, FATES, type Score } from './score';

const SHOWN_CHARACTERS = 90;
const SCORES_PAGE = 'docs/strength.md';
const SCORE_ROW = /^\| `(model\/[^`]*)` .*\n/gm;

/** A line for each mutant, in the order of the source. `sources` has the text of each file, by its absolute path. */
export function listing(mutants: readonly MutantResult[], sources: ReadonlyMap<string, string>): string[] {
  return mutants
    .toSorted(
      (one, other) =>
        one.fileName.localeCompare(other.fileName) ||
        one.location.start.line - other.location.start.line ||
        one.location.start.column - other.location.start.column,
    )
    .map((mutant) => {
      const { fileName, location, statusReason, replacement = '' } = mutant;
      const place = `${path.relative('.', fileName)}:${location.start.line}:${location.start.column}`;
      const reason = statusReason ? `  [${statusReason.split('\n')[0]}]` : '';
      return `${place} ${fateOf(mutant)}  ${brief(original(mutant, sources.get(fileName)))} → ${brief(replacement)}${reason}`;
    });
}

function original({ location: { start, end } }: MutantResult, source = ''): string {
  const lines = source.split('\n');
  const offset = ({ line, column }: typeof start): number =>
    lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
  return source.slice(offset(start), offset(end));
}

function brief(code: string): string {
  const line = code.replace(/\s+/g, ' ');
  return line.length > SHOWN_CHARACTERS ? `${line.slice(0, SHOWN_CHARACTERS)}…` : line;
}

export function scoreLine(subject: string, { mutants, counts, percent }: Score): string {
  return `${subject}: ${percent} (${mutants} mutants: ${FATES.map((fate) => `${counts[fate]} ${fate}`).join(', ')})`;
}

/** Replaces the folder's row in the table that ends the page. */
export async function publish(folder: string, score: Score): Promise<void> {
  const page = readFileSync(SCORES_PAGE, 'utf8');
  const rows = new Map([...page.matchAll(SCORE_ROW)].map(([row, name]) => [name, row]));
  const cells = [score.mutants, ...FATES.map((fate) => score.counts[fate]), score.percent];
  rows.set(folder, `| \`${folder}\` | ${cells.join(' | ')} |\n`);
  const text = page.replace(SCORE_ROW, '') + [...rows.values()].sort().join('');
  writeFileSync(SCORES_PAGE, await format(text, { ...(await resolveConfig(SCORES_PAGE)), filepath: SCORES_PAGE }));
}
