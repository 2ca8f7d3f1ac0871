import assert from 'node:assert/strict';
import { appendFileSync, cpSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import * as built from '../dist/suite/suite';
import { loadSuite } from '../suite/suite';
import { ROOT, scratch } from './support/tapecert';

it('the suite that the build parsed is the one that the features give', () => {
  assert.deepEqual(built.loadSuite(), loadSuite());
});

it('an edit to a feature counts without a new build', () => {
  const root = scratch();
  cpSync(path.join(ROOT, 'features'), path.join(root, 'features'), { recursive: true });
  appendFileSync(
    path.join(root, built.loadSuite().scenarios[0].file),
    '\n  @no.such\n  Scenario: New\n    Given this\n',
  );
  assert.throws(() => built.loadSuite(root), /@no.such names no requirement/);
});
