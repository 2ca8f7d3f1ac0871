import { compareWithBaseline } from '../../reports/comparison';
import { measureCoverage } from '../../reports/coverage';
import { gatherResults } from '../../reports/results';

const REQUIREMENTS = {
  '3410.a': { evidence: 'manual' },
  '3410.guess': { evidence: 'inferred', basis: 'A guess.' },
  '3410.sense.nine-bytes': { evidence: 'manual' },
  '3410.sense5.new-subsystem': { evidence: 'manual' },
  '3410.sense.unused-bits': { evidence: 'inferred', basis: 'A guess.' },
};

const SCENARIOS = {
  one: {},
  two: {},
  guess: { requirements: ['3410.guess'], evidence: 'inferred' },
  order: { level: 'sequencing' },
  erp: { level: 'host' },
  job: { level: 'host', device: 'system3' },
};

const entry = { manual: '3410', section: 'Write', kind: 'command', impact: 'detail', statement: 'It *must* work.' };
const scenario = {
  device: '3410',
  requirements: ['3410.a'],
  evidence: 'manual',
  level: 'core',
  impact: 'detail',
  essential: false,
  file: 'a.feature',
  line: 1,
};

const suite = {
  catalogue: new Map(Object.entries(REQUIREMENTS).map(([id, own]) => [id, { id, ...entry, ...own }])),
  scenarios: Object.entries(SCENARIOS).map(([id, own]) => ({ id, name: id, tags: [], steps: [], ...scenario, ...own })),
};

/** A run of a suite of six scenarios. Each passes unless it is given a verdict, a conclusion, or null for "not run". */
export function madeUpRun(outcomes = {}, { name = 'Emulator', version = '1', spec = 'exec:emulator', baseline } = {}) {
  const selected = suite.scenarios.filter(({ id }) => outcomes[id] !== null);
  const conclusions = selected.map((each) => {
    const outcome = outcomes[each.id] ?? 'pass';
    const problem = outcome === 'pass' ? undefined : { message: 'why' };
    return [each, typeof outcome === 'string' ? { verdict: outcome, problem } : { verdict: 'pass', ...outcome }];
  });
  const greeting = { name, version, devices: ['3410'], capabilities: [] };
  const results = gatherResults(suite, { spec }, greeting, selected, new Map(conclusions));
  const comparison = baseline && compareWithBaseline(baseline, results, suite.scenarios);
  return { suite, results, coverage: measureCoverage(suite, results), baseline, comparison };
}

/** The conclusion of a scenario whose Read got each of these answers. */
export function failing(...symptoms) {
  const objections = symptoms.map((symptom) => ({ message: 'why', command: '02', symptom, broken: ['3410.a'] }));
  return { verdict: 'fail', broken: ['3410.a'], problem: objections[0], objections, trace: [] };
}

export const BLOCKED = { verdict: 'untested', blockedBy: ['3410.a'], problem: { message: 'why' }, trace: [] };

export const baselineOf = (...ids) => ({ formatVersion: 1, failures: ids.map((id) => ({ id, reason: 'known' })) });

export const DUMPS = {
  good: '004803040040020000',
  oldSubsystem: '004803040000020000',
  unusedBit: '004803050040020000',
};
export const OLD_SUBSYSTEM = 'dumps:3410:3410.sense5.new-subsystem';
