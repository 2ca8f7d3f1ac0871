import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { posixOnly } from '../../test/support/tapecert';
import { parse as parseJunit } from 'junit2json';
import MarkdownIt from 'markdown-it';
import { hostileRun, MARKUP } from '../../test/support/hostile-text';
import { baselineOf, BLOCKED, DUMPS, failing, madeUpRun } from '../../test/support/made-up-run';
import { diff } from '../diff';
import { requirementCommand, rerunCommand } from '../rerun';
import { diffReport } from '../terminal/diff-report';
import { runReport } from '../terminal/run-report';
import { badgeSvg } from './badge';
import { junitXml } from './junit';
import { summaryMarkdown } from './summary-markdown';

const UNPRINTABLE = /[^\P{Cc}\n\t]|[\u202e\uffff\p{Surrogate}]/u;

async function junitCases(run) {
  const report = await parseJunit(junitXml(run));
  const cases = report.testsuite.flatMap(({ testcase }) => testcase);
  const outcome = (each) =>
    ['failure', 'error', 'skipped'].flatMap((kind) => (each[kind] ? `${kind}: ${each[kind][0].message}` : []))[0];
  return { report, cases, outcomes: cases.map(outcome) };
}

describe('junit.xml, as junit2json reads it', () => {
  it('has every verdict and finding', async () => {
    const run = madeUpRun({
      one: 'fail',
      two: 'error',
      guess: 'fail',
      order: 'untested',
      erp: { senseDumps: [DUMPS.oldSubsystem] },
    });
    const { report, cases, outcomes } = await junitCases(run);
    assert.deepEqual([report.tests, report.failures, report.errors], [7, 3, 1]);
    assert.deepEqual(outcomes, [
      'failure: why',
      'error: why',
      'failure: advice (inferred): why',
      'skipped: untested: why',
      undefined,
      undefined,
      'failure: a sense dump breaks this rule',
    ]);
    assert.match(cases[0].failure[0].inner, /GA32-0022-0, Write[^]*--scenario one/);
  });

  it('fails on a known failure that has changed, and on what is newly blocked', async () => {
    const baseline = { formatVersion: 2, failures: [{ id: 'one', symptoms: ['02: cc 3'] }], blocked: [] };
    const { outcomes } = await junitCases(madeUpRun({ one: failing('cc 2'), two: BLOCKED }, { baseline }));
    assert.deepEqual(outcomes.filter(Boolean), [
      'failure: not the known failure: was "02: cc 3", is now "02: cc 2"',
      'skipped: untested: blocked by 3410.a: why',
      'failure: it is blocked, and the baseline does not say so',
    ]);
  });

  it('fails only on what departs from a baseline', async () => {
    const { outcomes } = await junitCases(madeUpRun({ one: 'fail' }, { baseline: baselineOf('one', 'two') }));
    assert.deepEqual(outcomes.filter(Boolean), [
      'skipped: known failure: known',
      'failure: the baseline lists it, but it passes now',
    ]);
  });
});

it('sums up a run for a pull request and a badge', () => {
  const run = madeUpRun({ one: 'fail', guess: 'fail' });
  const html = new MarkdownIt().render(summaryMarkdown(run)).replaceAll('\n', '');
  assert.match(html, /<td>core<\/td><td>✗ refused<\/td><td[^>]*>1<\/td><td>1 failed<\/td>/);
  assert.match(html, /<h3>Failures<\/h3>.*Cause 1.*<code>3410.a<\/code>: It \*must\* work.*<h3>Advice.*3410.guess/);
  assert.match(badgeSvg(run.results), />3410: 1 of 2 levels</);
});

it('leads the badge and the summary with Essential', () => {
  const run = madeUpRun({ one: 'fail' });
  const [core, sequencing] = run.results.certificates;
  const results = { ...run.results, certificates: [{ ...sequencing, level: 'essential' }, core] };
  assert.match(badgeSvg(results), /fill="#17694a"[^]*>Essential granted on 3410; 1 of 2 levels</);
  assert.match(summaryMarkdown({ ...run, results }).split('\n\n')[1], /^\*\*Essential.*3410 ✓/);
});

describe('text from a target, a baseline or a label stays text', () => {
  const run = hostileRun();

  it('in XML', async () => {
    const { report, cases } = await junitCases(run);
    assert.doesNotMatch(junitXml(run), UNPRINTABLE);
    for (const text of [
      report.name,
      cases[0].failure[0].message,
      cases[0].failure[0].inner,
      cases[1].skipped[0].message,
    ])
      assert.ok(text.includes(MARKUP), text);
  });

  it('in Markdown', () => {
    const tokens = new MarkdownIt({ html: true, linkify: true }).parse(summaryMarkdown(run), {});
    const pieces = tokens.flatMap((token) => token.children ?? token);
    const theirs = pieces.filter(({ content }) => /onerror|a\.test|heading|@all/.test(content));
    assert.doesNotMatch(summaryMarkdown(run), UNPRINTABLE);
    assert.deepEqual(
      theirs.map(({ type, content }) => [type, content.includes(MARKUP)]),
      Array(5).fill(['code_inline', true]),
    );
  });

  it('in the terminal', () => {
    const { results: older } = madeUpRun();
    for (const text of [runReport(run), diffReport(older, run.results, diff(older, run.results))]) {
      assert.doesNotMatch(text, UNPRINTABLE);
      assert.ok(text.includes(MARKUP));
    }
  });

  it('in the command that reruns a requirement on Windows', () => {
    const command = requirementCommand(
      { spec: 'hercules:C:\\Program Files\\h.exe', platform: 'win32' },
      '3410',
      '3410.a',
    );
    assert.ok(
      command.includes(' --target "hercules:C:\\Program Files\\h.exe" --device 3410 --tags "@3410.a" '),
      command,
    );
  });

  it('in the command that reruns a scenario', posixOnly('a POSIX shell'), () => {
    const spec = `exec:./emu --name 'a b' "$HOME" ; echo *`;
    const words = execFileSync('sh', ['-c', `printf '%s\\n' ${rerunCommand({ spec }, 'one')}`], { encoding: 'utf8' });
    assert.equal(words.split('\n')[4], spec);
  });
});
