import { Then } from '@cucumber/cucumber';
import { describeStatus } from '../suite/status-names';
import { parseStatus } from './notation/status';
import { expectSame } from './support/mismatch';
import { check } from './support/step';

// For a command whose later status is the subject of another requirement.
Then(
  'the first status is {status} alone',
  check(({ latest: { csws } }, names: string) => {
    const [first = { unitStatus: 0, channelStatus: 0 }] = csws;
    expectSame('the first status', describeStatus(parseStatus(names)), describeStatus(first), { ofStatus: true });
  }),
);
