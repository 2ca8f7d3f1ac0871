import { commandReject } from '../checks';
import { type Command, normalEnd } from '../command';

const Mode = { writeImmediate: 0x20, inhibitSupervisor: 0x10, inhibitRecovery: 0x01 };
const TAPE_FORMAT_AND_RESERVED_BITS = 0xce;

export const modeSet: Command = {
  code: 0xdb,
  argumentLength: 1,
  supervisor: true,
  deferredChecks: 'log overflow only',
  run({ drive, chain, argument: [mode = 0] }) {
    if (mode & TAPE_FORMAT_AND_RESERVED_BITS) return commandReject;
    chain.writeImmediate = (mode & Mode.writeImmediate) !== 0;
    chain.supervisorInhibited = (mode & Mode.inhibitSupervisor) !== 0;
    chain.recoveryInhibited = (mode & Mode.inhibitRecovery) !== 0;
    return () => {
      if (chain.writeImmediate) drive.synchronize();
      return normalEnd;
    };
  },
};

export const setTapeWriteImmediate: Command = {
  code: 0xc3,
  initialStatus: 'channel end',
  needs: 'ready',
  deferredChecks: 'log overflow only',
  run({ drive, chain }) {
    chain.writeImmediate = true;
    drive.synchronize();
    return normalEnd;
  },
};

export const suspendMultipathReconnection: Command = {
  code: 0x5b,
  initialStatus: 'channel end',
  supervisor: true,
};

const doNothing = { initialStatus: 'channel end and device end', needs: 'ready' } as const;

export const noOperation: Command = {
  code: 0x03,
  ...doNothing,
  deferredChecks: 'all but log overflow',
  keepsSense: true,
};

export const olderModeSets = [
  0x13, 0x23, 0x2b, 0x33, 0x3b, 0x53, 0x63, 0x6b, 0x73, 0x7b, 0x93, 0xa3, 0xab, 0xb3, 0xbb, 0xcb, 0xd3,
].map((code): Command => ({ code, ...doNothing }));
