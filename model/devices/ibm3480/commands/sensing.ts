import { type Check, Format, logOverflow, logPresent, nonError } from '../checks';
import { type Command, type Execution, normalEnd } from '../command';
import { senseBytes } from '../sense';

const TYPE_NUMBER = [0x34, 0x80];

export const sense: Command = {
  code: 0x04,
  bypassesAssignment: true,
  deferredChecks: 'none',
  keepsSense: true,
  run(execution) {
    const { drive, path } = execution;
    const { allegiance } = drive;
    sendSense(execution, allegiance.check ?? (drive.owesLog(path) ? logOverflow : nonError));
    // An error is reported before a full buffered log, and the allegiance stays until the log is too (Chapter 3).
    if (drive.owesLog(path)) allegiance.check = undefined;
    else allegiance.end();
    return normalEnd;
  },
};

export const readBufferedLog: Command = {
  code: 0x24,
  deferredChecks: 'none',
  run(execution) {
    sendSense(execution, logPresent);
    return normalEnd;
  },
};

export const senseId: Command = {
  code: 0xe4,
  bypassesAssignment: true,
  deferredChecks: 'log overflow only',
  run({ drive: { design, transport }, transfer }) {
    const identity = [...TYPE_NUMBER, design.model];
    transfer.send(Uint8Array.of(0xff, ...identity, ...(transport.online ? identity : [0, 0, 0])));
    return normalEnd;
  },
};

export const readBlockId: Command = {
  code: 0x22,
  run({ drive, transfer }) {
    const ids = Buffer.alloc(8);
    ids.writeUInt32BE(drive.hostBlockId, 0);
    ids.writeUInt32BE(drive.transport.head.nextBlockId, 4);
    transfer.send(ids);
    return normalEnd;
  },
};

function sendSense({ drive, path, transfer }: Execution, check: Check): void {
  transfer.send(senseBytes(drive, path, check));
  if (check.format === Format.log) drive.log.reset();
}
