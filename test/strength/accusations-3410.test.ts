import { UnitStatus, unitStatusOf } from '../../model/channel/status';
import { accusesOnly } from './accusations';
import * as flaw from './flaws';
import {
  BACKSPACE_FILE,
  ERASE_GAP,
  FORWARD_SPACE_BLOCK,
  READ_BACKWARD,
  REWIND,
  sending,
  SENSE,
  type Wrapper,
} from './wrapper';

const [STATUS_A, TAPE_INDICATE, SET_TO_1600] = [0x40, 0x20, 0x04];

const refusesSenseWhenEmpty: Wrapper = (inner) => ({
  async start(request) {
    const outcome = await inner.start(request);
    const [{ command, count }] = request.program;
    if (command !== SENSE || count < 2 || outcome.conditionCode === 3 || outcome.storage[0].data[1] & STATUS_A)
      return outcome;
    const csw = { ...outcome.csws[0], unitStatus: UnitStatus.unitCheck, residual: count };
    return { conditionCode: 1, csws: [csw], storage: request.program.map(({ data }) => ({ data })) };
  },
});

const givesOneStatus: Wrapper = (inner) => ({
  async start(request) {
    const outcome = await inner.start(request);
    if (outcome.csws.length < 2) return outcome;
    return { ...outcome, conditionCode: 0, csws: [{ ...outcome.csws[0], unitStatus: unitStatusOf(outcome.csws) }] };
  },
});

const spoilsShortReadBackward: Wrapper = (inner) => ({
  async start(request) {
    const outcome = await inner.start(request);
    const [{ command, count }, chained] = request.program;
    if (command === READ_BACKWARD && !chained && count === 10 && outcome.csws[0].residual === 0)
      outcome.storage[0].data.fill(0);
    return outcome;
  },
});

const rewindsUnit0Too: Wrapper = (inner) => ({
  async start(request) {
    if (request.unit === 1 && request.program[0].command === REWIND) await inner.start({ ...request, unit: 0 });
    return inner.start(request);
  },
});

const ignoresTheRing: Wrapper = (inner) => ({
  mount: (request) => inner.mount({ ...request, medium: { ...request.medium, writeProtected: false } }),
});

const hasNoEndOfTape: Wrapper = (inner) => ({
  mount: (request) => inner.mount({ ...request, medium: { ...request.medium, lengthInches: undefined } }),
});

const accused = (what: string, wrapper: Wrapper, ...requirements: string[]) =>
  accusesOnly('3410', what, wrapper, requirements);

accused(
  'Forward Space Block is a No-Operation',
  flaw.accepts(FORWARD_SPACE_BLOCK),
  '3410.forward-space-block.one-block',
);

accused(
  'Backspace File is rejected',
  flaw.takesFor(BACKSPACE_FILE, 0xff),
  '3410.backspace-file.past-the-mark',
  '3410.backspace-file.stops-at-load-point',
);

accused(
  'Erase Gap is a No-Operation, in its status, its sense bits and its chaining too',
  flaw.accepts(ERASE_GAP),
  '3410.erase-gap.erases',
  '3410.data-security-erase.erases',
  '3410.ending.control',
  '3410.sense0.reject-protected',
  '3410.sense1.write-status',
  '3410.unit-exception.past-end-of-tape',
);

accused('an illegal command is accepted', flaw.accepts(0xff), '3410.sense0.reject-illegal');

accused(
  'sense bit 3.5 is never set',
  sending(SENSE, (sense) => (sense[3] &= ~SET_TO_1600)),
  '3410.sense3.1600-bpi',
);

accused(
  'tape indicate is never set',
  sending(SENSE, (sense) => (sense[4] &= ~TAPE_INDICATE)),
  '3410.sense4.tape-indicate',
);

accused('Sense is refused on an empty drive', refusesSenseWhenEmpty, '3410.sense.not-ready');

accused(
  'channel end never comes before device end',
  givesOneStatus,
  '3410.ending.control',
  '3410.ending.rewind-unload',
  'guests.ddr.unload',
);

accused('a Read Backward of 10 bytes stores zeros', spoilsShortReadBackward, '3410.read-backward.last-byte-first');

accused('Rewind of unit 1 rewinds unit 0 too', rewindsUnit0Too, '3410.configuration.units-alike');

accused(
  'a reel without its ring is taken to have one',
  ignoresTheRing,
  '3410.sense0.reject-protected',
  '3410.sense1.file-protected',
);

accused('the tape has no end-of-tape marker', hasNoEndOfTape, '3410.unit-exception.end-of-tape');
