import { logicalPosition, physicalReference } from '../../../media/block-id';
import type { Direction } from '../../../media/recording';
import { space } from '../buffer/reading';
import { commandReject, locateUnsuccessful, logPresent, manualUnload } from '../checks';
import { type Command, type Ending, normalEnd, unitException } from '../command';
import type { Drive } from '../drive/drive';
import { exercise } from '../drive/hardware';
import { FORMAT, RESERVED_ID_BITS } from '../drive/transport';

/** Common to the commands that present channel end at once, and then move the tape. */
export const MOTION = { initialStatus: 'channel end', needs: 'ready', buffer: 'synchronized' } as const;

export const forwardSpaceBlock: Command = {
  code: 0x37,
  ...MOTION,
  type: 'read',
  forward: true,
  run: ({ drive }) => exercise(drive) ?? spaceBlock(drive, 'forward'),
};

export const backspaceBlock: Command = {
  code: 0x27,
  ...MOTION,
  type: 'read',
  run: ({ drive }) => exercise(drive) ?? spaceBlock(drive, 'backward'),
};

export const forwardSpaceFile: Command = {
  code: 0x3f,
  ...MOTION,
  type: 'read',
  forward: true,
  run: ({ drive }) => exercise(drive) ?? spaceFile(drive, 'forward'),
};

export const backspaceFile: Command = {
  code: 0x2f,
  ...MOTION,
  type: 'read',
  run: ({ drive }) => exercise(drive) ?? spaceFile(drive, 'backward'),
};

export const rewind: Command = {
  code: 0x07,
  ...MOTION,
  interrupted: unitException,
  run: ({ drive }) => exercise(drive) ?? rewindTape(drive),
};

export const rewindUnload: Command = {
  code: 0x0f,
  ...MOTION,
  run({ drive }) {
    if (drive.suffers('lost tension while unloading')) return manualUnload;
    rewindTape(drive);
    drive.unload();
    drive.transport.primed = true;
    return drive.loader?.takeCartridge() ?? logPresent;
  },
};

export const locateBlock: Command = {
  code: 0x4f,
  argumentLength: 4,
  needs: 'ready',
  buffer: 'synchronized',
  run({ drive, argument }) {
    const id = Buffer.from(argument).readUInt32BE();
    if (id & RESERVED_ID_BITS) return commandReject;
    return () => exercise(drive) ?? search(drive, id);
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

/**
 * Locate Block (4F) first skips to the stretch of tape that the physical reference in the block ID names, and searches
 * from there. If the block is not found, it searches again from the beginning of tape.
 */
function search(drive: Drive, id: number): Ending {
  const { head } = drive.transport;
  const earlier = head.tape.records.findLast(({ blockId = 0 }) => physicalReference(blockId) < physicalReference(id));
  const findsFrom = (placeInches: number): boolean => spaceTo(drive, placeInches, logicalPosition(id));
  drive.synchronousMode = false;
  if (!(earlier && findsFrom(earlier.endInches + FORMAT.gapInches / 2)) && !findsFrom(0)) return locateUnsuccessful;
  drive.expectsWrite = !head.tape.next(head.placeInches, 'forward');
  return normalEnd;
}

/** The search at reading speed, block by block. */
function spaceTo(drive: Drive, fromInches: number, position: number): boolean {
  const { transport } = drive;
  const reached = (): number => logicalPosition(transport.head.nextBlockId);
  transport.moveTo(fromInches);
  while (reached() < position) if (space(drive, 'forward').flaw) return false;
  return reached() === position;
}
