import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseCatalogue } from './catalogue';
import { parseScenarios } from './scenarios';

const catalogueOf = (entries) =>
  parseCatalogue([{ file: 'a.requirements.yaml', text: `section: S\nkind: command\nrequirements:\n${entries}` }]);
const catalogue = catalogueOf(`
  stc.a: { statement: A, evidence: manual, on3420: inferred }
  stc.b: { statement: B, evidence: disputed, basis: Two pages differ. }
`);
const parse = (body, tags = '@stc3800') =>
  parseScenarios([{ file: 'a.feature', text: `${tags}\nFeature: F\n${body}` }], catalogue);
const outline = (title, ...rows) =>
  `@stc.a\nScenario Outline: ${title}\nExamples:\n|command|\n${rows.map((row) => `|${row}|\n`).join('')}`;
const ids = (body) => parse(body).map(({ id }) => id);

describe('scenario IDs', () => {
  it('survive a new title, a new order and new rows', () => {
    assert.deepEqual(ids(outline('Old', 'Read (02)', 'Write (01)')), ['stc.a/read-02', 'stc.a/write-01']);
    assert.deepEqual(
      ids(`@stc.b @case:first\nScenario: S\n${outline('New', 'Write (01)', 'Sense (04)', 'Read (02)')}`),
      ['stc.b/first', 'stc.a/write-01', 'stc.a/sense-04', 'stc.a/read-02'],
    );
  });

  it('must differ', () => {
    assert.throws(
      () => parse('@stc.a\nScenario: One\n@stc.a\nScenario: Two'),
      /a.feature:6: the ID stc.a is that of a.feature:4/,
    );
  });
});

describe('tags', () => {
  it('give a scenario the weakest evidence and the last level', () => {
    const [{ evidence, level }] = parse('@faults @stc.a @stc.b @sequencing\nScenario: S');
    assert.deepEqual([evidence, level], ['disputed', 'faults']);
  });

  it('run a shared scenario for the 3420 on its own evidence', () => {
    const scenarios = parse('@stc.a\nScenario: S', '@stc3800 @3420');
    assert.deepEqual(
      scenarios.map(({ id, evidence }) => `${id} ${evidence}`),
      ['stc.a manual', '3420:stc.a inferred'],
    );
  });

  for (const [tags, complaint] of [
    ['@stc3800 @stc.c', /@stc.c names no requirement/],
    ['@stc3800', /the scenario names no requirement/],
    ['@stc.a', /no device tag/],
    ['@3420 @stc.b', /stc.b does not say that it holds on3420/],
  ]) {
    it(`are refused as ${tags}`, () => assert.throws(() => parse('Scenario: S', tags), complaint));
  }
});

describe('the catalogue', () => {
  it('refuses an inference without its basis', () => {
    assert.throws(
      () => catalogueOf('  stc.a: { statement: A, evidence: inferred }'),
      /stc.a must have required property 'basis'/,
    );
  });
});
