import { Then } from '@cucumber/cucumber';
import { UnitStatus } from '../model/channel/status';
import { NotApplicable } from '../targets/target';
import { step } from './support/step';

// For a length that no manual promises. A program that gets unit check knows that its block is not on the tape.
Then(
  'the device may refuse a block so long, with unit check',
  step(({ latest }) => {
    if (latest.status.unitStatus & UnitStatus.unitCheck) throw new NotApplicable('the device takes no block so long');
  }),
);
