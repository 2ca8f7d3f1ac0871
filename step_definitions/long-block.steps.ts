import { Then } from '@cucumber/cucumber';
import { ChannelStatus, UnitStatus } from '../model/channel/status';
import { NotApplicable } from '../targets/target';
import { step } from './support/step';

// For a length that no manual promises. After either check, a program knows that its block is not on the tape.
Then(
  'the device may refuse a block so long(, with unit check)',
  step(({ latest: { status } }) => {
    if (status.unitStatus & UnitStatus.unitCheck || status.channelStatus & ChannelStatus.programCheck)
      throw new NotApplicable('the device takes no block so long');
  }),
);
