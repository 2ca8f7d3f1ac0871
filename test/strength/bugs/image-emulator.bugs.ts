// Bugs of the sort that an emulator on an image file has, written by the author of the sequences.
import { UnitStatus } from '../../../model/channel/status';
import { Code, MARK } from '../../../suite/sequences/sequence';
import type { Outcome } from '../../../targets/target';
import { ENDED, presents } from '../wrapper';
import { type Bug, type Call, type Hook, hooking } from './bug';

const { write, writeTapeMark, eraseGap, read, readBackward, rewind, sense, locateBlock, readBlockId } = Code;
const { forwardSpaceBlock, backspaceBlock, forwardSpaceFile, backspaceFile } = Code;

const bug = (device: string, name: string, code: number, hook: Hook): Bug => ({
  device,
  name,
  wrapper: hooking((call) => call.code === code && hook(call)),
});

/** Before the command, or after it, the tape is moved by another. */
const first = (code: number, when: (call: Call) => unknown) => async (call: Call) =>
  void (when(call) && (await call.issue(code)));
const then = (code: number, when: (call: Call) => unknown) => async (call: Call) => {
  const applies = when(call);
  await call.run();
  if (applies) await call.issue(code);
};

const bytesAt = ({ tape }: Call, direction: 1 | -1) =>
  tape.next(direction) instanceof Uint8Array ? tape.next(direction).length : 0;
const sent = ({ ccws }: Call) => Buffer.concat(ccws.map(({ data, count }) => data ?? new Uint8Array(count)));

/** Writes something else, and reports that all went well. */
const writing = (change: (data: Buffer, call: Call) => Uint8Array | typeof MARK | false) => async (call: Call) => {
  const data = call.count <= 0xffff && !call.medium.writeProtected && change(sent(call), call);
  if (!data) return;
  const { conditionCode, csws } = await (data === MARK ? call.issue(writeTapeMark) : call.issue(write, { data }));
  const storage = call.ccws.map((ccw) => ({ data: ccw.data }));
  return { conditionCode, storage, csws: csws.map((csw) => ({ ...csw, ccw: call.ccws.length - 1, residual: 0 })) };
};

/** Spoils the first area of a read. */
const storing = (spoil: (area: Uint8Array, block: Uint8Array, call: Call) => unknown) => async (call: Call) => {
  const block = call.tape.next(call.code === read ? 1 : -1);
  const outcome = await call.run();
  if (block instanceof Uint8Array && !call.ccws[0].skip) spoil(outcome.storage[0].data, block, call);
};

const withStatus = (outcome: Outcome, change: (status: number) => number) => ({
  ...outcome,
  csws: outcome.csws.map((csw) => ({ ...csw, unitStatus: change(csw.unitStatus) })),
});
const pretend = async (call: Call) => ({ ...withStatus(await call.issue(sense), () => ENDED), storage: [] });

const HISTORY = [
  bug(
    '3420',
    'a Write after Backspace File lands beyond the mark',
    write,
    first(forwardSpaceBlock, (call) => call.follows(backspaceFile) && call.tape.next(1) === MARK),
  ),
  bug(
    '3410',
    'Backspace Block after a rewrite goes a block too far',
    backspaceBlock,
    then(backspaceBlock, (call) => call.follows(backspaceBlock, write) && call.tape.head > 1),
  ),
  bug(
    '3480',
    'a Write after Read Backward lands beyond the block',
    write,
    first(forwardSpaceBlock, (call) => call.follows(readBackward) && bytesAt(call, 1)),
  ),
  bug(
    'stc3800',
    'Write Tape Mark after a Read replaces the block that was read',
    writeTapeMark,
    first(backspaceBlock, (call) => call.follows(read)),
  ),
  bug(
    '3420',
    'a second Forward Space File passes over an empty file',
    forwardSpaceFile,
    then(
      forwardSpaceFile,
      ({ follows, tape }) =>
        follows(forwardSpaceFile) && tape.next(1) === MARK && tape.records.lastIndexOf(MARK) > tape.head,
    ),
  ),
  bug(
    '3410',
    'Backspace File just after Write Tape Mark misses the new mark',
    backspaceFile,
    first(backspaceBlock, (call) => call.follows(write, writeTapeMark)),
  ),
  bug('3480', 'Rewind loses a block that was written after Erase Gap', rewind, async (call) => {
    if (call.follows(eraseGap, write)) for (const code of [backspaceBlock, writeTapeMark]) await call.issue(code);
  }),
  bug(
    '3420',
    'Erase Gap after Backspace Block erases one block more',
    eraseGap,
    first(backspaceBlock, (call) => call.follows(backspaceBlock) && call.tape.head > 0),
  ),
  bug(
    '3410',
    'Read after Backspace Block over a mark passes the mark unseen',
    read,
    first(
      forwardSpaceBlock,
      ({ follows, tape }) => follows(backspaceBlock) && tape.next(1) === MARK && tape.head + 1 < tape.records.length,
    ),
  ),
  bug(
    '3480',
    'Sense after Read Backward puts the tape back',
    sense,
    then(forwardSpaceBlock, (call) => call.follows(readBackward) && bytesAt(call, 1)),
  ),
  bug('stc3800', 'Rewind after Forward Space File and a Read stops at the start of that file', rewind, async (call) => {
    if (!call.follows(forwardSpaceFile, read)) return;
    await call.issue(backspaceBlock);
    return pretend(call);
  }),
  bug('3480', 'Locate Block straight after a Write goes one too far', locateBlock, async (call) => {
    await call.run();
    if (call.follows(write)) await call.issue(forwardSpaceBlock);
  }),
  bug('3480', 'Read Block ID still counts a block that was overwritten', readBlockId, async (call) => {
    const outcome = await call.run();
    if (call.follows(backspaceBlock, write) || call.follows(readBackward, write)) outcome.storage[0].data[3]++;
  }),
  bug(
    '3420',
    'a chained Write after Write Tape Mark replaces the mark',
    write,
    first(backspaceBlock, (call) => call.chained && call.follows(writeTapeMark)),
  ),
];

const SIZE = [
  bug(
    '3420',
    'a block of over 32,767 bytes is cut there',
    write,
    writing((data) => data.length > 32_767 && data.subarray(0, 32_767)),
  ),
  bug(
    '3410',
    'a block of 65,535 bytes loses its last',
    write,
    writing((data) => data.length === 65_535 && data.subarray(0, -1)),
  ),
  bug(
    '3480',
    'an odd block of over 4,096 bytes is padded',
    write,
    writing(
      (data) =>
        data.length > 4096 && data.length < 65_535 && data.length % 2 === 1 && Buffer.concat([data, Buffer.alloc(1)]),
    ),
  ),
  bug(
    'stc3800',
    'Backspace Block over a multiple of 4,096 bytes goes two back',
    backspaceBlock,
    then(backspaceBlock, (call) => bytesAt(call, -1) && bytesAt(call, -1) % 4096 === 0 && call.tape.head > 1),
  ),
  bug(
    '3410',
    'Read Backward with a short count stores the start of the block',
    readBackward,
    storing((area, block) => area.length < block.length && area.set(block.subarray(0, area.length))),
  ),
  bug(
    '3420',
    'a short Read of a long block stays before it',
    read,
    then(backspaceBlock, (call) => bytesAt(call, 1) > 8192 && call.count < bytesAt(call, 1)),
  ),
  bug(
    '3480',
    'a Read of a block that is shorter than the last stores the rest of that too',
    read,
    storing((area, block, { tape, follows }) => {
      const before = tape.records[tape.head - 2];
      if (follows(read) && before instanceof Uint8Array && before.length > block.length && area.length > block.length)
        area[block.length] = before[block.length];
    }),
  ),
  bug(
    '3420',
    'a Write in three or more areas drops the second',
    write,
    writing((_, { ccws }) => ccws.length > 2 && Buffer.concat(ccws.toSpliced(1, 1).map(({ data }) => data))),
  ),
  bug(
    '3410',
    'a Read Backward with skip does not move',
    readBackward,
    then(forwardSpaceBlock, (call) => call.ccws[0].skip && bytesAt(call, -1)),
  ),
  bug(
    '3480',
    'Forward Space Block fails to count the 256th record',
    forwardSpaceBlock,
    then(backspaceBlock, ({ tape }) => tape.head === 256),
  ),
];

const DATA = [
  bug(
    '3420',
    'a block that begins like an AWS tape mark becomes one',
    write,
    writing((data) => data.toString('hex').startsWith('000000004000') && MARK),
  ),
  bug(
    '3480',
    'a block of zeros becomes a tape mark',
    write,
    writing((data) => data.every((byte) => byte === 0) && MARK),
  ),
  bug(
    '3410',
    'trailing blanks are dropped',
    write,
    writing((data) => data.length > 18 && data.toString('hex').endsWith('40404040') && data.subarray(0, -4)),
  ),
  bug(
    'stc3800',
    'a block that begins like a zlib stream is spoilt in reading',
    read,
    storing((area, block) => block[0] === 0x78 && block[1] === 0x9c && area.fill(0, 0, 2)),
  ),
  bug('3420', 'Forward Space File stops after an end-of-file label', forwardSpaceFile, async (call) => {
    const { records, head } = call.tape;
    const label = records
      .slice(head, call.tape.beyondMark(1))
      .findIndex((record) => record !== MARK && Buffer.from(record).toString('hex').startsWith('c5d6c6f1'));
    if (label < 0) return;
    for (let passed = 0; passed < label; passed++) await call.issue(forwardSpaceBlock);
    return call.issue(forwardSpaceBlock);
  }),
];

const TAPES = [
  bug(
    '3420',
    'rewinding one unit rewinds its neighbour',
    rewind,
    async (call) => void (call.other && (await call.issue(rewind, { other: true }))),
  ),
  bug(
    '3480',
    'a Write takes its first byte from the last block written on the other drive',
    write,
    writing((data, { other }) => {
      const stale = other?.history.at(-1) === write && other.tape.next(-1);
      return stale instanceof Uint8Array && Buffer.concat([stale.subarray(0, 1), data.subarray(1)]);
    }),
  ),
  bug(
    '3410',
    'the first Read of a reel skips a block, if the last reel was left after a Write',
    read,
    first(
      forwardSpaceBlock,
      ({ history, former, tape }) =>
        history.length === 0 && former?.history.at(-1) === write && tape.records.length > 1,
    ),
  ),
  bug(
    'stc3800',
    'a refused Write moves a protected reel on',
    write,
    then(forwardSpaceBlock, (call) => call.medium.writeProtected && call.tape.head > 0 && call.tape.next(1)),
  ),
  bug('3420', 'the end-of-tape warning is not given again after a Backspace Block', write, async (call) => {
    const outcome = await call.run();
    if (call.follows(backspaceBlock)) return withStatus(outcome, (status) => status & ~UnitStatus.unitException);
  }),
  bug('3410', 'the end-of-tape warning outlasts going back', write, async (call) => {
    const outcome = await call.run();
    if (presents(outcome, UnitStatus.unitException)) call.memory.warned = call.medium;
    if (call.memory.warned !== call.medium || call.ccws[0].count > 400) return;
    return withStatus(outcome, (status) =>
      status & UnitStatus.deviceEnd ? status | UnitStatus.unitException : status,
    );
  }),
];

export const BUGS: Bug[] = [...HISTORY, ...SIZE, ...DATA, ...TAPES];
