import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { madeUpRun } from '../../test/support/made-up-run';
import { harmedPrograms } from '../programs';
import { nextCertificateReport } from '../terminal/certificates';
import { runReport } from '../terminal/run-report';
import { findCauses } from './find-causes';

const witness = (program, known) => ({ impact: 'software', witnesses: [{ program, known, effect: 'It hangs.' }] });
const REQUIREMENTS = {
  '3410.sense1.write-status': { kind: 'sense' },
  '3480.sense1.writing': { kind: 'sense' },
  '3410.tie.taken': witness('mvs-erp', 'deduced'),
  'stc.track.accepted': {},
  'stc.ending.unload': witness('ddr', 'run'),
  '3410.erase.erases': { impact: 'data' },
  '3480.mode.reserved': {},
  '3480.display.short': {},
};
const plain = { section: 'Write', kind: 'command', evidence: 'manual', impact: 'detail', statement: 'It works.' };
const catalogue = new Map(
  Object.entries(REQUIREMENTS).map(([id, own]) => [id, { id, manual: id.split('.')[0], ...plain, ...own }]),
);

const saw = (id, command, symptom, expected, message = 'it is wrong') => ({
  broken: [id],
  command,
  symptom,
  expected,
  message,
  actual: 'off, in 00 40',
});
const failure = (id, device, ...objections) => ({
  ...{ id, name: id, device, evidence: 'manual', verdict: 'fail', objections },
  broken: objections.flatMap(({ broken }) => broken),
  requirements: objections.flatMap(({ broken }) => broken),
});

const WRITE_STATUS = ['sense 1.5 = 0', 'on', 'sense 1.5 (write status) is wrong'];
const FAILURES = [
  failure('write', '3410', saw('3410.sense1.write-status', '01', ...WRITE_STATUS)),
  failure('mark', '3480', saw('3480.sense1.writing', '1F', ...WRITE_STATUS)),
  failure('mode', '3480', saw('3480.mode.reserved', 'DB', 'status 0C00', 'unit check')),
  failure('display', '3480', saw('3480.display.short', '9F', 'status 0C00', 'unit check')),
  failure('track', '3420', saw('stc.track.accepted', '1B', 'status 0200', 'no unit check')),
  failure('tie', '3410', saw('3410.tie.taken', '1B', 'status 0200', 'no unit check')),
  failure('unload', '3420', saw('stc.ending.unload', '0F', 'status 2E00', 'channel end, then device end')),
  failure(
    'erase',
    '3410',
    saw('3410.sense1.write-status', '02', ...WRITE_STATUS),
    saw('3410.erase.erases', '02', 'block B', 'no data'),
  ),
];
const BLOCKED = [{ id: 'reread', device: '3420', verdict: 'untested', blockedBy: ['stc.track.accepted'] }];
const causes = findCauses(FAILURES, [...FAILURES, ...BLOCKED], catalogue, []);

describe('the causes of failures', () => {
  it('are one for each fault across devices, by impact, with what was seen by running first', () => {
    assert.deepEqual(
      causes.map(({ impact, scenarios, blocked }) => [impact, scenarios.join(), blocked.join()]),
      [
        ['data', 'erase', ''],
        ['software', 'unload', ''],
        ['software', 'track,tie', 'reread'],
        ['detail', 'write,mark', ''],
        ['detail', 'mode', ''],
        ['detail', 'display', ''],
      ],
    );
  });

  it('are told by their most harmful failure', () => {
    assert.deepEqual([causes[2].example, causes[2].devices], ['tie', ['3410', '3420']]);
    assert.equal(causes[3].title, 'After Write (01), sense 1.5 (write status) is off');
  });

  it('say which programs would misbehave, and how that is known', () => {
    assert.deepEqual(
      harmedPrograms(causes).map(({ program, effects: [{ known, cause }] }) => [program, known, cause]),
      [
        ['ddr', 'run', causes[1].title],
        ['mvs-erp', 'deduced', causes[2].title],
      ],
    );
  });

  it("have a known cause's words only where both requirement and symptom are known", () => {
    const known = { title: 'Joined', requirements: ['stc.ending.unload'], symptoms: ['0F: status 2E00'] };
    const isKnown = (...seen) => findCauses([failure('a', '3420', saw(...seen))], [], catalogue, [known])[0].known;
    assert.equal(isKnown('stc.ending.unload', '0F', 'status 2E00'), true);
    assert.equal(isKnown('stc.ending.unload', '0F', 'status none'), false);
    assert.equal(isKnown('stc.ending.unload', '07', 'status 2E00'), false);
    assert.equal(isKnown('stc.track.accepted', '0F', 'status 2E00'), false);
  });

  it("include a user's own scenarios that name no requirement, each by its title", () => {
    const own = ['own:a', 'own:b'].map((id, index) =>
      failure(id, '3410', { ...saw('', '02', `block ${index}`, 'block A'), broken: [] }),
    );
    assert.deepEqual(
      findCauses(own, own, catalogue, []).map(({ title, requirements }) => [title, requirements]),
      own.map(({ name }) => [`"${name}" fails: it is wrong`, []]),
    );
  });
});

describe('the terminal', () => {
  const run = madeUpRun({ one: 'fail', order: 'untested' });

  it('stays under 200 lines however many causes there are, and has them all with --verbose', () => {
    const [cause] = run.results.causes;
    const many = Array.from({ length: 300 }, (_, index) => ({ ...cause, title: `Fault ${index + 1}` }));
    const crowded = { ...run, results: { ...run.results, causes: many } };
    const brief = runReport(crowded) + nextCertificateReport(crowded.results);
    assert.ok(brief.split('\n').length < 200);
    assert.match(brief, /Fault 1 [^]*\d+ more causes did not fit/);
    assert.match(runReport(crowded, true), /Fault 300 /);
  });

  it('says which images a verdict on Hercules holds for, even when none was asked for', () => {
    assert.match(runReport(madeUpRun({}, { spec: 'hercules:/opt/hercules' })), /^Images: +AWS only/m);
    assert.doesNotMatch(runReport(run), /^Images:/m);
  });

  it('says why scenarios were untested, and what stands before the next certificate', () => {
    assert.match(runReport(run), /Untested\n=+\n\n {2}1 × why/);
    assert.match(nextCertificateReport(run.results), /3410 core \(.*\): mend cause 1\./);
    assert.match(
      nextCertificateReport(madeUpRun({ order: 'untested' }).results),
      /3410 sequencing \(.*\): get a verdict on 1 untested scenario \(why\)\./,
    );
  });
});

it('shows a cause by a scenario about its requirement, rather than by a sequence that happened on it', () => {
  const own = failure('own', '3410', saw('3410.erase.erases', '17', 'data B', 'no data'));
  const sequence = { ...own, id: 'sequence', requirements: ['3410.tie.taken'] };
  const [cause] = findCauses([sequence, own], [], catalogue, []);
  assert.equal(cause.example, 'own');
});
