import { Then } from '@cucumber/cucumber';
import { channelStatusOf, UnitStatus, unitStatusOf } from '../model/channel/status';
import { describeStatus } from '../suite/status-names';
import { parseStatus } from './notation/status';
import { expectSame } from './support/mismatch';
import { expectStatus } from './support/observation';
import { check, step } from './support/step';

const OF_STATUS = { ofStatus: true };

Then(
  '{status} is/are {not}presented{onPath}{forUnit}',
  check(({ latest }, names: string, not: string | null, path: string | null, unit: number | null) => {
    const csws = latest.csws.filter((csw) => csw.path === (path ?? csw.path) && csw.unit === (unit ?? csw.unit));
    if (!not) latest.mention(parseStatus(names));
    expectStatus({ unitStatus: unitStatusOf(csws), channelStatus: channelStatusOf(csws) }, parseStatus(names), !not);
  }),
);

// For what the manual leaves open, or what another scenario is about.
Then(
  '{status} may be presented',
  step(({ latest }, names: string) => latest.mention(parseStatus(names))),
);

Then(
  'the command/program ends normally',
  check(({ latest }) => {
    latest.refuseTrouble();
    expectStatus(latest.status, { unitStatus: UnitStatus.deviceEnd, channelStatus: 0 }, true);
  }),
);

Then(
  'no status is presented',
  check(({ latest }) => expectSame('the status', 'no status', describeStatus(latest.status), OF_STATUS)),
);

Then(
  'the status sequence is {}',
  check((world, sequence: string) => {
    if (!world.tags.includes('@sequencing')) throw new Error('this step needs the tag @sequencing');
    const expected = sequence.split(', then ').map(parseStatus);
    const inWords = (statuses: readonly Parameters<typeof describeStatus>[0][]): string =>
      statuses.map(describeStatus).join(', then ') || 'no status';
    for (const status of expected) world.latest.mention(status);
    expectSame('the status sequence', inWords(expected), inWords(world.latest.csws), OF_STATUS);
  }),
);

Then(
  /^the condition code is (\d+)(?: or (\d+))?$/,
  check(({ latest }, code: number, other: number | null) => {
    const { conditionCode = 'none' } = latest;
    latest.mentionConditionCode();
    if (conditionCode !== other)
      expectSame('the condition code', code, conditionCode, { ...OF_STATUS, symptom: `cc ${conditionCode}` });
  }),
);

Then(
  'the residual count is {int}',
  check(({ latest }, count: number) =>
    expectSame('the residual count', count, latest.ending?.residual ?? 'not stored'),
  ),
);

Then(
  'the program ends at CCW {int}',
  check(({ latest: { ending } }, number: number) =>
    expectSame('the last CCW used', number, ending?.ccw === undefined ? 'not stored' : ending.ccw + 1),
  ),
);
