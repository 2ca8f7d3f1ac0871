import { logicalPosition } from '../../../media/block-id';
import type { Direction } from '../../../media/recording';
import { space } from '../buffer/reading';
import { commandReject, locateUnsuccessful, logPresent, manualUnload } from '../checks';
import { type Command, type Ending, normalEnd, unitException } from '../command';
import type { Drive } from '../drive/drive';
import { exercise } from '../drive/hardware';
import { RESERVED_ID_BITS } from '../drive/transport';

/** What the commands share that move tape with the channel disconnected. */
export const MOTION = { initialStatus: 'channel end', needs: 'ready', buffer: 'synchronized' } as const;

export const forwardSpaceBlock: Command = {
  code: 0x37,
  name: 'Forward Space Block',
  ...MOTION,
  type: 'read',
  forward: true,
  run: ({ drive }) => exercise(drive) ?? spaceBlock(drive, 'forward'),
};

export const backspaceBlock: Command = {
  code: 0x27,
  name: 'Backspace Block',
  ...MOTION,
  type: 'read',
  run: ({ drive }) => exercise(drive) ?? spaceBlock(drive, 'backward'),
};

export const forwardSpaceFile: Command = {
  code: 0x3f,
  name: 'Forward Space File',
  ...MOTION,
  type: 'read',
  forward: true,
  run: ({ drive }) => exercise(drive) ?? spaceFile(drive, 'forward'),
};

export const backspaceFile: Command = {
  code: 0x2f,
  name: 'Backspace File',
  ...MOTION,
  type: 'read',
  run: ({ drive }) => exercise(drive) ?? spaceFile(drive, 'backward'),
};

export const rewind: Command = {
  code: 0x07,
  name: 'Rewind',
  ...MOTION,
  interrupted: unitException,
  run: ({ drive }) => exercise(drive) ?? rewindTape(drive),
};

export const rewindUnload: Command = {
  code: 0x0f,
  name: 'Rewind Unload',
  ...MOTION,
  run({ drive }) {
    if (drive.suffers('lost tension while unloading')) return manualUnload;
    rewindTape(drive);
    drive.unload();
    drive.transport.primed = true;
    return logPresent;
  },
};

export const locateBlock: Command = {
  code: 0x4f,
  name: 'Locate Block',
  argumentLength: 4,
  needs: 'ready',
  buffer: 'synchronized',
  run({ drive, argument }) {
    const id = Buffer.from(argument).readUInt32BE();
    if (id & RESERVED_ID_BITS) return commandReject;
    return () => exercise(drive) ?? search(drive, logicalPosition(id));
  },
};

function spaceBlock(drive: Drive, direction: Direction): Ending {
  const { record, flaw } = space(drive, direction);
  return flaw ?? ('tapeMark' in record ? unitException : normalEnd);
}

function spaceFile(drive: Drive, direction: Direction): Ending {
  let ending: Ending = normalEnd;
  while (ending === normalEnd) ending = spaceBlock(drive, direction);
  return ending === unitException ? normalEnd : ending;
}

function rewindTape(drive: Drive): Ending {
  drive.transport.moveTo(0);
  drive.synchronousMode = false;
  return normalEnd;
}

/** Block by block from the beginning: the physical reference would only make it quicker. */
function search(drive: Drive, position: number): Ending {
  rewindTape(drive);
  for (let passed = 0; passed < position; passed++) if (space(drive, 'forward').flaw) return locateUnsuccessful;
  const { tape, placeInches } = drive.transport.head;
  drive.expectsWrite = !tape.next(placeInches, 'forward');
  return normalEnd;
}
