import { accusesOnly } from './accusations';
import * as flaw from './flaws';
import { ERASE_GAP, FORWARD_SPACE_BLOCK, sending, SENSE } from './wrapper';

accusesOnly('3410', 'Forward Space Block does not move the tape', flaw.accepts(FORWARD_SPACE_BLOCK), [
  '3410.forward-space-block.one-block',
]);

accusesOnly('3410', 'Forward Space Block is rejected', flaw.takesFor(FORWARD_SPACE_BLOCK, 0xff), [
  '3410.forward-space-block.one-block',
]);

accusesOnly(
  '3410',
  'Erase Gap is a No-Operation, even on a protected tape or past the marker',
  flaw.accepts(ERASE_GAP),
  [
    '3410.erase-gap.erases',
    '3410.ending.not-started',
    '3410.sense0.reject-protected',
    '3410.unit-exception.past-end-of-tape',
  ],
);

accusesOnly(
  '3410',
  'sense bit 3.5 is never set',
  sending(SENSE, (sense) => (sense[3] &= ~0x04)),
  ['3410.sense3.1600-bpi'],
);
