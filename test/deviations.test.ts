// Keeps the table in docs/hercules.md and the baselines true to each other. Neither needs Hercules.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { parseBaseline } from '../reports/baseline';
import { loadSuite } from '../suite/suite';
import { ROOT } from './support/tapecert';

const SNAPSHOTS = path.join(ROOT, 'reports', 'snapshots');
const { catalogue } = loadSuite();

const rows = readFileSync(path.join(ROOT, 'docs', 'hercules.md'), 'utf8')
  .split('\n')
  .filter((line) => line.startsWith('| **'))
  .map((line) => {
    const [, title, requirements, , , old, hyperion] = line.split('|').map((cell) => cell.trim());
    return {
      title: /\*\*(.*)\*\*/.exec(title)[1],
      requirements: requirements.match(/(?<=`)[\w.-]+(?=`)/g),
      behaviour: { 3.13: old, 4.9: hyperion },
    };
  });

const entries = readdirSync(SNAPSHOTS).flatMap((file) => {
  const version = /^hercules-([\d.]+)-/.exec(file)?.[1];
  const { failures = [] } = version ? parseBaseline(readFileSync(path.join(SNAPSHOTS, file), 'utf8')) : {};
  return failures.map((failure) => ({ ...failure, file, version }));
});

describe("the table of Hercules' deviations", () => {
  it('has a row for the reason of every baseline entry', () => {
    assert.notEqual(entries.length, 0);
    assert.deepEqual(
      entries.filter(({ reason }) => !rows.some(({ title }) => title === reason)),
      [],
    );
  });

  it('accuses a version exactly where one of its baselines does', () => {
    const wrong = rows.flatMap(({ title, behaviour }) =>
      Object.entries(behaviour).flatMap(([version, text]) => {
        const listed = entries.some((entry) => entry.version === version && entry.reason === title);
        return listed === /^(Conforms|Not seen)/.test(text) ? [`${title}: ${version}`] : [];
      }),
    );
    assert.deepEqual(wrong, []);
  });

  it('names requirements that exist', () => {
    assert.deepEqual(
      rows.flatMap(({ requirements }) => requirements).filter((id) => !catalogue.has(id)),
      [],
    );
  });
});
