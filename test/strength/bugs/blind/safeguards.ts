// Bugs that defeat file protection or the end-of-tape warning.
import type { Ccw } from '../../../../targets/target';
import {
  BACKSPACE_BLOCK,
  ERASE_GAP,
  FORWARD_SPACE_BLOCK,
  FORWARD_SPACE_FILE,
  REWIND,
  WRITE,
  WRITE_TAPE_MARK,
} from '../../wrapper';
import { hooking } from '../bug';
import { control, type DemonstratedBug, read, tapeOf, times, write } from './demonstration';
import { reopening, withoutWarning } from './hooks';

const WRITING = [WRITE, WRITE_TAPE_MARK, ERASE_GAP];

const PROTECTED = { ...tapeOf(80, 90, 0), writeProtected: true };
const SHORT = { ...tapeOf(), lengthInches: 20 };
const TO_BEYOND_THE_MARKER: Ccw[] = times(30, write(30_000));

export const SAFEGUARD_BUGS: DemonstratedBug[] = [
  {
    name: 'Rewind from beyond load point opens a file-protected image afresh, for writing',
    device: '3420',
    wrapper: reopening(async (call, reopen) => {
      if (call.code === REWIND && call.medium.writeProtected && call.tape.head > 0)
        await reopen({ writeProtected: false });
    }),
    steps: (provoked) => [PROTECTED, ...(provoked ? [read()] : []), REWIND, write()],
  },
  {
    name: 'a file-protected reel inherits write access from a reel that was left in write status',
    device: '3410',
    wrapper: reopening(async ({ medium, history, former }, reopen) => {
      if (!medium.writeProtected || history.length > 0 || !former || former.medium.writeProtected) return;
      if (WRITING.includes(former.history.at(-1))) await reopen({ writeProtected: false });
    }),
    steps: (provoked) => [write(), ...(provoked ? [] : [REWIND]), PROTECTED, write()],
  },
  {
    name: 'file protection is checked only for the first command of a channel program',
    device: '3480',
    wrapper: reopening(async (call, reopen) => {
      if (!call.chained || !WRITING.includes(call.code) || !call.medium.writeProtected) return;
      await reopen({ writeProtected: false });
      await call.run();
      await reopen({ writeProtected: true });
    }),
    steps: (provoked) => [
      PROTECTED,
      provoked ? [{ ...control(FORWARD_SPACE_BLOCK), chainCommand: true }, write()] : write(),
    ],
  },
  {
    name: 'a Write beyond load point cuts the image short before it is rejected for file protection',
    device: '3410',
    wrapper: reopening(async ({ code, medium, tape }, reopen) => {
      if (code !== WRITE || !medium.writeProtected || tape.head === 0) return;
      tape.write();
      await reopen({});
    }),
    steps: (provoked) => [PROTECTED, read(), provoked ? write() : WRITE_TAPE_MARK, read()],
  },
  {
    name: 'Backspace Block turns tape indicate off even beyond the marker, so that the next Write gives no warning',
    device: '3420',
    wrapper: hooking(
      async (call) => call.code === WRITE && call.follows(BACKSPACE_BLOCK) && withoutWarning(await call.run()),
    ),
    steps: (provoked) => [SHORT, ...TO_BEYOND_THE_MARKER.slice(0, 8), ...(provoked ? [BACKSPACE_BLOCK] : []), write()],
  },
  {
    name: 'the second of two tape marks beyond the end-of-tape marker gives no warning',
    device: '3410',
    wrapper: hooking(
      async (call) =>
        call.code === WRITE_TAPE_MARK && call.follows(WRITE_TAPE_MARK) && withoutWarning(await call.run()),
    ),
    steps: (provoked) => [SHORT, ...TO_BEYOND_THE_MARKER.slice(0, 4), ...times(provoked ? 2 : 1, WRITE_TAPE_MARK)],
  },
  {
    name: 'Forward Space File loses count of the bytes behind it, so that appending to a cartridge never gives the warning',
    device: '3480',
    wrapper: hooking(async (call) => {
      const lostCount = call.history.lastIndexOf(FORWARD_SPACE_FILE) > call.history.lastIndexOf(REWIND);
      return lostCount && WRITING.includes(call.code) && withoutWarning(await call.run());
    }),
    steps: (provoked) => [
      { ...SHORT, ...tapeOf(0) },
      provoked ? FORWARD_SPACE_FILE : FORWARD_SPACE_BLOCK,
      ...TO_BEYOND_THE_MARKER,
    ],
  },
];
