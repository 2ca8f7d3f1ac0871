import assert from 'node:assert/strict';
import { it } from 'node:test';
import { accusesOnly } from './accusations';
import * as flaw from './flaws';
import { conclusionsOn, suite } from './run';
import {
  BACKSPACE_BLOCK,
  BACKSPACE_FILE,
  ERASE_GAP,
  FORWARD_SPACE_BLOCK,
  issue,
  LOCATE_BLOCK,
  modelWith,
  READ_BLOCK_ID,
  REWIND,
  SECURITY_ERASE,
  sending,
  SENSE,
  type Wrapper,
  WRITE,
  WRITE_TAPE_MARK,
} from './wrapper';

const [READ_BUFFERED_LOG, MODE_SET, SENSE_ID] = [0x24, 0xdb, 0xe4];
/** Suspend Multipath Reconnection has the status of a motion command, and does nothing. */
const SUSPEND = 0x5b;
const COMPACTION = 0x08;

const accuses = (what: string, wrapper: Wrapper, ...names: string[]) =>
  accusesOnly(
    '3480',
    what,
    wrapper,
    names.map((name) => `3480.${name}`),
  );

accuses(
  'Forward Space Block moves the tape backward',
  flaw.takesFor(FORWARD_SPACE_BLOCK, BACKSPACE_BLOCK),
  'space.forward-block',
  'space.block-tape-mark',
);

accuses(
  'Backspace File is rejected',
  flaw.takesFor(BACKSPACE_FILE, 0xff),
  'space.back-file',
  'space.back-file-stop',
  'space.back-file-to-beginning',
);

accuses('Read Buffered Log is an ordinary Sense', flaw.takesFor(READ_BUFFERED_LOG, SENSE), 'log.read-buffered-log');

accuses(
  'Locate Block ignores its argument',
  flaw.ignoresArgument(LOCATE_BLOCK),
  'locate.logical',
  'locate.not-found',
  'locate.reserved-bits',
);

accuses(
  'Data Security Erase erases nothing',
  (inner) => ({
    start({ program, ...request }) {
      const erases = (index: number) =>
        program[index].command === SECURITY_ERASE && program[index - 1]?.command === ERASE_GAP;
      return inner.start({
        ...request,
        program: program.map((ccw, index) => (erases(index) ? { ...ccw, command: SUSPEND } : ccw)),
      });
    },
  }),
  'data-security-erase.destroys',
);

accuses(
  'the sense data has no block position',
  sending(SENSE, (sense) => sense.subarray(4, 7).fill(0)),
  'sense4.block-position',
);

accuses(
  'sense bit 0.0 is never set',
  sending(SENSE, (sense) => (sense[0] &= 0x7f)),
  'sense0.command-reject',
);

accuses(
  'the second ID of Read Block ID is always zero',
  sending(READ_BLOCK_ID, (ids) => ids.subarray(5).fill(0)),
  'block-id.synchronized',
);

accuses(
  'a Write of 65,536 bytes records a tape mark',
  (inner) => ({
    async start(request) {
      const [first, second] = request.program;
      const overflows = first.command === WRITE && first.count === 0xffff && first.chainData && second?.count === 1;
      return overflows ? issue(inner, WRITE_TAPE_MARK) : inner.start(request);
    },
  }),
  'write.65536-bytes',
);

accuses(
  'Rewind on unit 1 rewinds unit 0 too',
  (inner) => ({
    async start(request) {
      if (request.unit === 1 && request.program[0].command === REWIND) await issue(inner, REWIND);
      return inner.start(request);
    },
  }),
  'drives.independent',
);

it('3480: a later model is not accused for accepting compaction, which an A22 is', async () => {
  const compacts = flaw.ignoresArgument(MODE_SET, COMPACTION);
  const model31 = sending(SENSE_ID, (identity) => (identity[3] = identity[6] = 0x31));
  const scenarios = suite.scenarios.filter(({ id }) => id === '3480.mode-set.reserved-bits/08');
  const verdictOn = async (...wrappers: Wrapper[]) =>
    [...(await conclusionsOn(modelWith(...wrappers), scenarios)).values()].map(({ verdict }) => verdict);

  assert.deepEqual(await verdictOn(compacts), ['fail']);
  assert.deepEqual(await verdictOn(compacts, model31), ['not-applicable']);
  assert.deepEqual(await verdictOn(model31), ['not-applicable']);
});
