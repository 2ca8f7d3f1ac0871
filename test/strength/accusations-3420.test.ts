import { UnitStatus } from '../../model/channel/status';
import { accusesOnly } from './accusations';
import * as flaw from './flaws';
import {
  BACKSPACE_BLOCK,
  BACKSPACE_FILE,
  FORWARD_SPACE_BLOCK,
  misreporting,
  NO_OPERATION,
  READ_BACKWARD,
  REWIND,
  REWIND_UNLOAD,
  sending,
  SENSE,
  type Wrapper,
  WRITE,
} from './wrapper';

const { unitException } = UnitStatus;
const [REQUEST_TIE, INVALID] = [0x1b, 0xff];

const senseBitOff = (byte: number, mask: number) => sending(SENSE, (sense) => (sense[byte] &= ~mask));

/** As Hercules does it: every bit in one status. */
const joinsStatusOf =
  (command: number): Wrapper =>
  (inner) => ({
    async start(request) {
      const outcome = await inner.start(request);
      const [first, second] = outcome.csws;
      if (request.program.at(-1).command !== command || !second) return outcome;
      return { ...outcome, csws: [{ ...first, unitStatus: first.unitStatus | second.unitStatus }] };
    },
  });

const rewindsEveryUnit: Wrapper = (inner) => ({
  async start(request) {
    if (request.program[0].command === REWIND)
      await inner.start({ ...request, unit: 1 - request.unit, program: [{ command: REWIND, count: 1 }] });
    return inner.start(request);
  },
});

const missesTheMarker = misreporting(WRITE, ({ unitStatus }) => ({ unitStatus: unitStatus & ~unitException }));

const sendsNineSenseBytes: Wrapper = (inner) => ({
  async start(request) {
    const [{ command, count, data }] = request.program;
    const outcome = await inner.start(request);
    if (command !== SENSE || request.program.length > 1 || count <= 9) return outcome;
    outcome.storage[0]?.data.set(data.subarray(9), 9);
    return { ...outcome, csws: outcome.csws.map((csw) => ({ ...csw, residual: count - 9 })) };
  },
});

const rejectsChainedNoOperation: Wrapper = (inner) => ({
  start({ program, ...address }) {
    const isChained = (index: number) => program[index - 1]?.chainCommand;
    const misread = program.map((ccw, index) =>
      ccw.command === NO_OPERATION && isChained(index) ? { ...ccw, command: INVALID } : ccw,
    );
    return inner.start({ ...address, program: misread });
  },
});

/** What a Read Backward should store through the IDAWs of any CCW but the first of its program is lost. */
const losesLaterIdaws: Wrapper = (inner) => ({
  async start(request) {
    const outcome = await inner.start(request);
    if (request.program[0].command === READ_BACKWARD)
      for (const [index, { idaws }] of request.program.entries())
        if (index > 0 && idaws) outcome.storage[index].data.fill(0);
    return outcome;
  },
});

accusesOnly('3420', 'Forward Space Block does not move the tape', flaw.accepts(FORWARD_SPACE_BLOCK), [
  'stc.space.block',
]);

accusesOnly('3420', 'Backspace File passes only a block', flaw.takesFor(BACKSPACE_FILE, BACKSPACE_BLOCK), [
  'stc.space.file',
  'stc.space.file-to-load-point',
]);

accusesOnly('3420', 'Read Backward only backspaces', flaw.takesFor(READ_BACKWARD, BACKSPACE_BLOCK), [
  'stc.read-backward.block',
]);

accusesOnly('3420', 'No-Operation is rejected', flaw.takesFor(NO_OPERATION, INVALID), ['stc.no-operation.nothing']);

accusesOnly('3420', 'No-Operation is rejected in a chain', rejectsChainedNoOperation, ['stc.no-operation.nothing']);

accusesOnly('3420', 'Read Backward heeds only the IDAWs of its first CCW', losesLaterIdaws, [
  'guests.indirect.backward',
]);

accusesOnly('3420', 'Request Track-in-Error is rejected', flaw.takesFor(REQUEST_TIE, INVALID), [
  'stc.request-tie.takes-a-byte',
]);

accusesOnly('3420', 'Rewind Unload presents all its status at once', joinsStatusOf(REWIND_UNLOAD), [
  'stc.ending.rewind-unload',
  'guests.ddr.unload',
]);

accusesOnly('3420', 'Rewind rewinds the other unit too', rewindsEveryUnit, ['stc.motion.addressed-unit-only']);

accusesOnly('3420', 'Write never presents unit exception', missesTheMarker, ['stc.unit-exception.tape-indicate']);

accusesOnly('3420', 'Sense sends nine bytes', sendsNineSenseBytes, ['stc.sense.24-bytes']);

accusesOnly('3420', 'sense bit 1.4 (load point) is never set', senseBitOff(1, 0x08), ['stc.sense1.load-point']);

accusesOnly('stc3800', 'sense bit 0.0 (command reject) is never set', senseBitOff(0, 0x80), [
  'stc.sense0.reject-protected',
]);
