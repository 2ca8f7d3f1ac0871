import { Then } from '@cucumber/cucumber';
import { channelStatusOf, UnitStatus, unitStatusOf } from '../model/channel/status';
import { describeStatus } from '../suite/status-names';
import { parseStatus } from './notation/status';
import { requirePath, requireUnit } from './support/absent-parts';
import { expectSame } from './support/mismatch';
import { expectStatus, type Observation, type Status } from './support/observation';
import { check, step } from './support/step';
import type { TapeWorld } from './support/world';

const OF_STATUS = { ofStatus: true };

Then(
  '{status} is/are {not}presented{onPath}{forUnit}',
  check((world, names: string, not: string | null, path: string | null, unit: number | null) => {
    const [status, latest] = [parseStatus(names), withStatus(world, path, unit)];
    if (!not) {
      latest.mention(status);
      latest.requireStart(describeStatus(status));
    }
    const csws = latest.csws.filter((csw) => csw.path === (path ?? csw.path) && csw.unit === (unit ?? csw.unit));
    expectStatus({ unitStatus: unitStatusOf(csws), channelStatus: channelStatusOf(csws) }, status, !not);
  }),
);

// For what the manual leaves open, or what another scenario is about.
Then(
  '{status} may be presented',
  step(({ latest }, names: string) => latest.mention(parseStatus(names))),
);

Then(
  'the command/program ends normally',
  check((world) => {
    const latest = withStatus(world);
    latest.refuseTrouble();
    latest.requireStart('device end');
    expectStatus(latest.status, { unitStatus: UnitStatus.deviceEnd, channelStatus: 0 }, true);
  }),
);

Then(
  'no status is presented',
  check((world) => expectSame('the status', 'no status', describeStatus(withStatus(world).status), OF_STATUS)),
);

Then(
  'the status sequence is {}',
  check((world, sequence: string) => {
    if (!world.tags.includes('@sequencing')) throw new Error('this step needs the tag @sequencing');
    const [expected, latest] = [sequence.split(', then ').map(parseStatus), withStatus(world)];
    for (const status of expected) latest.mention(status);
    latest.requireStart(inWords(expected));
    expectSame('the status sequence', inWords(expected), inWords(latest.csws), OF_STATUS);
  }),
);

Then(
  /^the condition code is (\d+)(?: or (\d+))?$/,
  check(({ latest }, code: number, other: number | null) => {
    const { conditionCode } = latest;
    if (Math.max(code, other ?? 0) > 3) throw new Error('a condition code is 0, 1, 2 or 3');
    if (conditionCode === undefined)
      throw new Error('the latest action was no I/O instruction, so it set no condition code');
    if (conditionCode === code || conditionCode === other) return latest.mentionConditionCode();
    const expected = other === null ? `${code}` : `${code} or ${other}`;
    latest.requireStart(`condition code ${expected}`);
    expectSame('the condition code', expected, conditionCode, { ...OF_STATUS, symptom: `cc ${conditionCode}` });
  }),
);

Then(
  'the residual count is {int}',
  check(({ latest }, count: number) => {
    latest.requireProgram(`a residual count of ${count}`);
    const residual = latest.ending?.residual;
    expectSame('the residual count', count, residual ?? 'not stored', { symptom: `residual ${residual ?? 'none'}` });
  }),
);

Then(
  'the program ends at CCW {int}',
  check(({ latest }, number: number) => {
    latest.requireProgram(`an end at CCW ${number}`, number);
    const last = latest.ending?.ccw === undefined ? undefined : latest.ending.ccw + 1;
    expectSame('the last CCW used', number, last ?? 'not stored', { symptom: `ccw ${last ?? 'none'}` });
  }),
);

/** The latest action, provided that it could have brought status from this path and unit. */
function withStatus({ latest, configuration }: TapeWorld, path?: string | null, unit?: number | null): Observation {
  const { address, request } = latest;
  if (configuration && path) requirePath(path, configuration);
  if (configuration && typeof unit === 'number' && unit !== address.unit) requireUnit(unit, configuration);

  if (request?.name === 'operate' || request?.name === 'reset' || (request?.name === 'wait' && request.masked))
    throw new Error('the latest action takes no interruptions, so it shows no status: let the host wait first');
  if (path && path !== address.path && request?.name !== 'wait' && request?.name !== 'mount')
    throw new Error(`the latest action shows only the status of path ${address.path}: let the host wait first`);
  return latest;
}

function inWords(statuses: readonly Status[]): string {
  return statuses.map(describeStatus).join(', then ') || 'no status';
}
