import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { loadSupport } from '@cucumber/cucumber/api';
import { rememberMatches } from './remembered-matches';

const TEXTS = ['unit check is presented', 'unit exception is presented', 'unit check is presented', 'no such step'];

describe('remembered matches', () => {
  let matchesOf;
  let fresh;

  before(async () => {
    const sources = { defaultDialect: 'en', paths: [], names: [], tagExpression: '', order: 'defined' };
    const support = await loadSupport({ sources, support: { requirePaths: ['step_definitions/status.steps.ts'] } });
    matchesOf = (text) => support.stepDefinitions.map(({ expression }) => expression.match(text));
    fresh = TEXTS.map(matchesOf);
    rememberMatches(support);
  });

  it('capture what Cucumber itself does', () => {
    const captured = (matches) => matches.map((match) => match?.map((argument) => argument.getValue(null)));
    assert.deepEqual(TEXTS.map(matchesOf).map(captured), fresh.map(captured));
  });

  it('are made once for a text, with this version of Cucumber', () => {
    const [first, , again] = TEXTS.map((text) => matchesOf(text).find(Boolean));
    assert.ok(first);
    assert.equal(again, first);
  });
});
