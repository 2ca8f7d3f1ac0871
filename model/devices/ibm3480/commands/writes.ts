import type { TapeRecord } from '../../../media/medium';
import { overran, pace } from '../buffer/channel-side';
import { eraseGap as erasePattern, leavePartialBlock, writeOnTape } from '../buffer/writing';
import { busOutParity, commandReject, eraseFailure, offByOne, overrun, writeDataCheck } from '../checks';
import { type Command, type Ending, type Execution, normalEnd, unitException } from '../command';
import type { Drive } from '../drive/drive';
import { exercise } from '../drive/hardware';
import { MOTION } from './positioning';

const WRITE_TYPE = { type: 'write', forward: true } as const;

export const write: Command = {
  code: 0x01,
  needs: 'ready',
  buffer: 'writing',
  ...WRITE_TYPE,
  run(execution) {
    const { drive, chain, transfer } = execution;
    const { data, tooLarge, keptUp } = receiveBlock(execution);
    if (transfer.badParity) return busOutParity;
    if (data.length === 0) return normalEnd;
    if (tooLarge && !drive.design.release24) return commandReject;
    drive.synchronousMode ||= tooLarge;
    if (!keptUp) return overrunWhileWriting(execution, data);

    if (chain.writeImmediate || drive.writeBuffer.reachesLogicalEnd(data)) return () => writeNow(execution, { data });
    if (drive.synchronousMode) return writeNow(execution, { data });
    drive.writeBuffer.add({ data, recovers: !chain.recoveryInhibited });
    return normalEnd;
  },
};

export const writeTapeMark: Command = {
  code: 0x1f,
  ...MOTION,
  ...WRITE_TYPE,
  run(execution) {
    execution.drive.synchronousMode = false;
    return writeNow(execution, { tapeMark: true });
  },
};

export const eraseGap: Command = {
  code: 0x17,
  ...MOTION,
  ...WRITE_TYPE,
  run: ({ drive }) => exercise(drive) ?? erasePattern(drive) ?? endOfWriting(drive),
};

export const dataSecurityErase: Command = {
  code: 0x97,
  ...MOTION,
  chainedFrom: eraseGap,
  interrupted: eraseFailure,
  run({ drive }) {
    if (drive.suffers('an erase failure')) return eraseFailure;
    drive.transport.eraseToPhysicalEnd();
    return normalEnd;
  },
};

export const synchronize: Command = {
  code: 0x43,
  needs: 'ready',
  buffer: 'synchronized',
};

/** The control unit learns that a block is too large only when the buffer has filled. */
function receiveBlock(execution: Execution): { data: Uint8Array; tooLarge: boolean; keptUp: boolean } {
  const { drive, transfer } = execution;
  const { writeBytes } = drive.design.buffer;
  const first = transfer.receive(writeBytes + 1);
  const tooLarge = first.length > writeBytes;
  const keptUp = pace(execution, tooLarge);
  return { data: tooLarge ? Buffer.concat([first, transfer.receive()]) : first, tooLarge, keptUp };
}

function overrunWhileWriting(execution: Execution, data: Uint8Array): Ending {
  const ending = overran(execution);
  if (ending !== overrun) return ending;
  return afterTheBuffer(execution.drive, () => {
    leavePartialBlock(execution.drive, { data });
    return overrun;
  });
}

function writeNow({ drive, chain }: Execution, record: TapeRecord): Ending {
  return afterTheBuffer(drive, () => {
    const failure = writeOnTape(drive, record, !chain.recoveryInhibited && !drive.synchronousMode);
    if (failure !== writeDataCheck) return failure ?? endOfWriting(drive);
    const beyondInches = leavePartialBlock(drive, record);
    if (drive.synchronousMode) return failure;
    drive.transport.moveTo(beyondInches);
    return offByOne(failure);
  });
}

/** Writes the buffered blocks first. If one fails, the command gets that deferred unit check and writes nothing. */
function afterTheBuffer(drive: Drive, proceed: () => Ending): Ending {
  drive.synchronize();
  return (drive.writeBuffer.stranded && drive.allegiance.takeDeferred()) || proceed();
}

function endOfWriting({ transport }: Drive): Ending {
  return transport.pastLogicalEnd ? unitException : normalEnd;
}
