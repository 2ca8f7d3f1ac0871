import { channelStatusOf, UnitStatus, unitStatusOf } from '../model/channel/status';
import { describeStatus } from '../suite/status-names';
import { parseStatus, STATUS } from './notation/status';
import { expectSame } from './support/mismatch';
import { expectStatus } from './support/observation';
import { phrase, step } from './support/step';

const OF_STATUS = { ofStatus: true };

step(
  phrase`${STATUS} (?:is|are) (not )?presented(?: on path ([A-H]))?(?: for unit (\d+))?`,
  ({ latest }, names: string, not: string | null, path: string | null, unit: number | null) => {
    const csws = latest.csws.filter((csw) => csw.path === (path ?? csw.path) && csw.unit === (unit ?? csw.unit));
    if (!not) latest.mention(parseStatus(names));
    expectStatus({ unitStatus: unitStatusOf(csws), channelStatus: channelStatusOf(csws) }, parseStatus(names), !not);
  },
);

// For what the manual leaves open, or what another scenario is about.
step(phrase`${STATUS} may be presented`, ({ latest }, names: string) => latest.mention(parseStatus(names)));

step('the command/program ends normally', ({ latest }) => {
  latest.refuseTrouble();
  expectStatus(latest.status, { unitStatus: UnitStatus.deviceEnd, channelStatus: 0 }, true);
});

step('no status is presented', ({ latest }) =>
  expectSame('the status', 'no status', describeStatus(latest.status), OF_STATUS),
);

step(phrase`the status sequence is (.+)`, (world, sequence: string) => {
  if (!world.tags.includes('@sequencing')) throw new Error('this step needs the tag @sequencing');
  const expected = sequence.split(', then ').map(parseStatus);
  const inWords = (statuses: readonly Parameters<typeof describeStatus>[0][]): string =>
    statuses.map(describeStatus).join(', then ') || 'no status';
  for (const status of expected) world.latest.mention(status);
  expectSame('the status sequence', inWords(expected), inWords(world.latest.csws), OF_STATUS);
});

step(phrase`the condition code is (\d+)(?: or (\d+))?`, ({ latest }, code: number, other: number | null) => {
  const { conditionCode = 'none' } = latest;
  latest.mentionConditionCode();
  if (conditionCode !== other)
    expectSame('the condition code', code, conditionCode, { ...OF_STATUS, symptom: `cc ${conditionCode}` });
});

step('the residual count is {int}', ({ latest }, count: number) =>
  expectSame('the residual count', count, latest.ending?.residual ?? 'not stored'),
);

step('the program ends at CCW {int}', ({ latest: { ending } }, number: number) =>
  expectSame('the last CCW used', number, ending?.ccw === undefined ? 'not stored' : ending.ccw + 1),
);
