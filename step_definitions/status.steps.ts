import { channelStatusOf, UnitStatus, unitStatusOf } from '../model/channel/status';
import { describeStatus } from '../suite/status-names';
import { parseStatus, STATUS } from './notation/status';
import { expectSame } from './support/mismatch';
import { expectStatus } from './support/observation';
import { phrase, step } from './support/step';

step(
  phrase`${STATUS} (?:is|are) (not )?presented(?: on path ([A-H]))?(?: for unit (\d+))?`,
  ({ latest }, names: string, not: string | null, path: string | null, unit: number | null) => {
    const csws = latest.csws.filter((csw) => csw.path === (path ?? csw.path) && csw.unit === (unit ?? csw.unit));
    expectStatus({ unitStatus: unitStatusOf(csws), channelStatus: channelStatusOf(csws) }, parseStatus(names), !not);
    if (!not) latest.mention(parseStatus(names));
  },
);

// For what the manual leaves open, or what another scenario is about.
step(phrase`${STATUS} may be presented`, ({ latest }, names: string) => latest.mention(parseStatus(names)));

step('the command/program ends normally', ({ latest }) => {
  latest.refuseTrouble();
  expectStatus(latest.status, { unitStatus: UnitStatus.deviceEnd, channelStatus: 0 }, true);
});

step('no status is presented', ({ latest }) => expectSame('the status', 'no status', describeStatus(latest.status)));

step(phrase`the status sequence is (.+)`, (world, sequence: string) => {
  world.requireTag('sequencing');
  const expected = sequence.split(', then ').map(parseStatus);
  const inWords = (statuses: readonly Parameters<typeof describeStatus>[0][]): string =>
    statuses.map(describeStatus).join(', then ') || 'no status';
  expectSame('the status sequence', inWords(expected), inWords(world.latest.csws));
  for (const status of expected) world.latest.mention(status);
});

step(phrase`the condition code is (\d+)(?: or (\d+))?`, ({ latest }, code: number, other: number | null) => {
  if (latest.conditionCode !== other) expectSame('the condition code', code, latest.conditionCode ?? 'none');
  latest.mentionConditionCode();
});

step('the residual count is {int}', ({ latest }, count: number) =>
  expectSame('the residual count', count, latest.ending?.residual ?? 'not stored'),
);

step('the program ends at CCW {int}', ({ latest: { ending } }, number: number) =>
  expectSame('the last CCW used', number, ending?.ccw === undefined ? 'not stored' : ending.ccw + 1),
);
