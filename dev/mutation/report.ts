import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { MutantResult } from '@stryker-mutator/api/core';
import { format, resolveConfig } from 'prettier';

const SHOWN_CHARACTERS = 90;
const SCORES_PAGE = 'docs/strength.md';
const SCORE_ROW = /^\| `(model\/[^`]*)` .*\n/gm;

export function isDead({ status }: MutantResult): boolean {
  return status === 'Killed' || status === 'Timeout';
}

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
      const { fileName, location, status, statusReason, replacement = '' } = mutant;
      const place = `${path.relative('.', fileName)}:${location.start.line}:${location.start.column}`;
      const fate = status === 'NoCoverage' ? 'uncovered' : status.toLowerCase();
      const reason = statusReason ? `  [${statusReason.split('\n')[0]}]` : '';
      return `${place} ${fate}  ${brief(original(mutant, sources.get(fileName)))} → ${brief(replacement)}${reason}`;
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

export interface Score {
  readonly mutants: number;
  readonly killed: number;
  readonly endless: number;
  readonly survived: number;
  readonly uncovered: number;
  /** Rounded down, so that 90% means at least that. */
  readonly percent: string;
}

export function scoreOf(mutants: readonly MutantResult[]): Score {
  const count = (wanted: MutantResult['status']): number => mutants.filter(({ status }) => status === wanted).length;
  const perMille = Math.floor((1000 * mutants.filter(isDead).length) / mutants.length);
  return {
    mutants: mutants.length,
    killed: count('Killed'),
    endless: count('Timeout'),
    survived: count('Survived'),
    uncovered: count('NoCoverage'),
    percent: mutants.length > 0 ? `${(perMille / 10).toFixed(1)}%` : 'none',
  };
}

export function scoreLine(subject: string, { mutants, killed, endless, survived, uncovered, percent }: Score): string {
  return `${subject}: ${percent} of ${mutants} mutants (${killed} killed, ${endless} endless, ${survived} survived, ${uncovered} uncovered)`;
}

/** Replaces the folder's row in the table that ends the page. */
export async function publish(folder: string, score: Score): Promise<void> {
  const page = readFileSync(SCORES_PAGE, 'utf8');
  const rows = new Map([...page.matchAll(SCORE_ROW)].map(([row, name]) => [name, row]));
  const { mutants, killed, endless, survived, uncovered, percent } = score;
  rows.set(folder, `| \`${folder}\` | ${[mutants, killed, endless, survived, uncovered, percent].join(' | ')} |\n`);
  const text = page.replace(SCORE_ROW, '') + [...rows.values()].sort().join('');
  writeFileSync(SCORES_PAGE, await format(text, { ...(await resolveConfig(SCORES_PAGE)), filepath: SCORES_PAGE }));
}
