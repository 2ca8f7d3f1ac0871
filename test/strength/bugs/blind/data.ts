// Bugs that spoil or lose blocks.
import { deflateRawSync } from 'node:zlib';
import {
  BACKSPACE_BLOCK,
  ERASE_GAP,
  FORWARD_SPACE_BLOCK,
  LOCATE_BLOCK,
  READ,
  READ_BACKWARD,
  REWIND,
  WRITE,
  WRITE_TAPE_MARK,
} from '../../wrapper';
import { type Call, hooking } from '../bug';
import { type DemonstratedBug, locate, noise, read, readBackward, tapeOf, times, write } from './demonstration';
import { ahead, behind, isBlock, isMark, readingInstead, recording } from './hooks';

const CHUNK_BYTES = 4096;
const VOL1 = Buffer.from('e5d6d3f1', 'hex');

const isVolumeLabel = (record: unknown) =>
  isBlock(record) && record.length === 80 && VOL1.equals(record.subarray(0, 4));
const volumeLabel = (seed: number) => Buffer.concat([VOL1, noise(76, seed)]);

/** Erases the record behind the head, as if it had never reached the image. */
async function loseLastRecord(call: Call) {
  await call.issue(BACKSPACE_BLOCK);
  await call.issue(ERASE_GAP);
}

export const DATA_BUGS: DemonstratedBug[] = [
  {
    name: 'a block that fills two or more 4K chunks exactly ends in an empty chunk, which reads as a tape mark',
    device: '3420',
    wrapper: hooking(async (call) => {
      if (call.code !== WRITE || call.count <= CHUNK_BYTES || call.count % CHUNK_BYTES !== 0) return;
      await call.run();
      await call.issue(WRITE_TAPE_MARK);
    }),
    steps: (provoked) => [write(provoked ? 8192 : 8191), write(), REWIND, read(), read()],
  },
  {
    name: 'Backspace Block over a block of several 4K chunks goes back one chunk, so that Read gets only the last',
    device: '3410',
    wrapper: hooking(async (call) => {
      const block = ahead(call);
      if (call.code !== READ || !call.follows(BACKSPACE_BLOCK) || !isBlock(block) || block.length <= CHUNK_BYTES)
        return;
      const lastChunk = block.subarray(Math.floor((block.length - 1) / CHUNK_BYTES) * CHUNK_BYTES);
      return readingInstead(call, Buffer.concat([lastChunk], block.length));
    }),
    steps: (provoked) => [tapeOf(80, provoked ? 4097 : 4096), read(), read(), BACKSPACE_BLOCK, read()],
  },
  {
    name: 'Read Backward of an odd-length block written since the mount is shifted by the pad byte',
    device: '3420',
    wrapper: hooking((call) => {
      const block = behind(call);
      if (call.code !== READ_BACKWARD || !isBlock(block) || block.length % 2 === 0) return;
      if (call.medium.records.some((record) => 'data' in record && record.data === block)) return;
      return readingInstead(call, Buffer.concat([block.subarray(1)], block.length), true);
    }),
    steps: (provoked) => [write(), write(provoked ? 81 : 82), readBackward()],
  },
  {
    name: 'a block of 1K or more that grows when it is compressed loses its last bytes',
    device: '3480',
    wrapper: recording(
      (block) =>
        block.length >= 1024 &&
        deflateRawSync(block, { level: 1 }).length > block.length &&
        block.fill(0, block.length - 5),
    ),
    steps: (provoked) => [write(provoked ? noise(2000) : Buffer.alloc(2000, noise(80))), REWIND, read()],
  },
  {
    name: 'compaction counts a run of equal bytes in one byte, so that a run of over 256 is cut short',
    device: '3480',
    wrapper: recording((block) => {
      for (let start = 0, end = 0; start < block.length; start = end) {
        while (block[end] === block[start]) end++;
        if (end - start > 256) return Buffer.concat([block.subarray(0, start), block.subarray(start + 256)]);
      }
      return false;
    }),
    steps: (provoked) => [write(Buffer.alloc(provoked ? 257 : 256, 0x40)), REWIND, read()],
  },
  {
    name: 'a block of 512 or more zeros leaves a hole in a sparse image, and is passed over as erased tape',
    device: '3410',
    wrapper: hooking(async (call) => {
      if (call.code !== WRITE || call.count < 512 || call.ccws.some(({ data }) => data?.some(Boolean))) return;
      await call.run();
      if (!call.medium.writeProtected) await loseLastRecord(call);
    }),
    steps: (provoked) => [write(Buffer.alloc(512, provoked ? 0 : 1)), write(), REWIND, read()],
  },
  {
    name: 'a VOL1 label written over another keeps the old volume serial',
    device: '3420',
    wrapper: recording((block, { tape }) => {
      const [old] = tape.records;
      if (tape.head > 0 || !isVolumeLabel(block) || !isVolumeLabel(old)) return false;
      return block.fill((old as Uint8Array).subarray(4, 10), 4, 10);
    }),
    steps: (provoked) => [write(provoked ? volumeLabel(1) : 80), REWIND, write(volumeLabel(2)), REWIND, read()],
  },
  {
    name: "the image is opened as text, so that X'0D' before X'0A' is dropped",
    device: '3410',
    wrapper: recording(
      (block) => block.includes('\r\n') && Buffer.from(block.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'),
    ),
    steps: (provoked) => [write(Buffer.alloc(80, provoked ? 'a\r\n' : 'a\n\r')), REWIND, read()],
  },
  {
    name: 'a Write that chains data through three or more areas puts each later area where the second belongs',
    device: '3480',
    wrapper: recording((block, { ccws }) => {
      if (ccws.length < 3) return false;
      const gathered = Buffer.alloc(block.length);
      ccws.forEach(({ data = [] }, index) => gathered.set(data, index === 0 ? 0 : ccws[0].count));
      return gathered;
    }),
    steps: (provoked) => [[...times(provoked ? 2 : 1, { ...write(20), chainData: true }), write(30)], REWIND, read()],
  },
  {
    name: 'a Read that skips its first area and chains data stores the start of the block in the second',
    device: '3410',
    wrapper: hooking(async (call) => {
      const [block, [first, second]] = [ahead(call), call.ccws];
      if (call.code !== READ || !first.skip || !second || second.skip || !isBlock(block)) return;
      const { storage } = await call.run();
      storage[1].data.set(block.subarray(0, Math.max(0, Math.min(second.count, block.length - first.count))));
    }),
    steps: (provoked) => [tapeOf(80), [{ ...read(20), chainData: true, skip: provoked }, read()]],
  },
  {
    name: 'a block that was read stays in the cache when it is rewritten at the same length',
    device: '3420',
    wrapper: hooking((call) => {
      const block = ahead(call);
      if (call.code !== READ || !isBlock(block)) return;
      const { tape, position, data } = (call.memory.cache ?? {}) as { tape; position: number; data: Uint8Array };
      if (tape === call.tape && position === tape.head && data.length === block.length)
        return readingInstead(call, data);
      call.memory.cache = { tape: call.tape, position: call.tape.head, data: block };
    }),
    steps: (provoked) => [
      tapeOf(90, 80),
      read(),
      read(),
      BACKSPACE_BLOCK,
      write(provoked ? 80 : 82),
      BACKSPACE_BLOCK,
      read(),
    ],
  },
  {
    name: 'a third tape mark in a row is not written, as two already end the image',
    device: '3420',
    wrapper: hooking(async (call) => {
      const { records, head } = call.tape;
      if (call.code !== WRITE_TAPE_MARK || call.medium.writeProtected) return;
      if (isMark(records[head - 1]) && isMark(records[head - 2])) await call.issue(BACKSPACE_BLOCK);
    }),
    steps: (provoked) => [...times(provoked ? 3 : 2, WRITE_TAPE_MARK), write(), REWIND, read(), read(), read()],
  },
  {
    name: 'the write buffer has 32 slots, and the 33rd Write in a row takes that of the 32nd',
    device: '3480',
    wrapper: hooking(async (call) => {
      const inARow = call.history.length - 1 - call.history.findLastIndex((code) => code !== WRITE);
      if (call.code === WRITE && inARow === 32 && !call.medium.writeProtected) await call.issue(BACKSPACE_BLOCK);
    }),
    steps: (provoked) => [
      ...times(provoked ? 32 : 31, write()),
      write(90),
      readBackward(),
      ...times(32, BACKSPACE_BLOCK),
    ],
  },
  {
    name: 'Locate Block straight after Write discards the block that is still in the buffer',
    device: '3480',
    wrapper: hooking(async (call) => {
      if (call.code === LOCATE_BLOCK && call.follows(WRITE) && !call.medium.writeProtected) await loseLastRecord(call);
    }),
    steps: (provoked) => [write(), write(90), ...(provoked ? [] : [WRITE_TAPE_MARK]), locate(0), read(), read()],
  },
  {
    name: 'Erase Gap after Write and Backspace Block leaves the block that the retry is meant to replace',
    device: '3420',
    wrapper: hooking(async (call) => {
      if (call.code === ERASE_GAP && call.follows(WRITE, BACKSPACE_BLOCK) && !call.medium.writeProtected)
        await call.issue(FORWARD_SPACE_BLOCK);
    }),
    steps: (provoked) => [
      write(),
      write(90),
      BACKSPACE_BLOCK,
      ...(provoked ? [ERASE_GAP] : []),
      write(70),
      REWIND,
      read(),
      read(),
    ],
  },
  {
    name: "Read Backward straight after Write is served from the control's one buffer, though the other unit has written since",
    device: '3420',
    wrapper: hooking(async (call) => {
      const block = behind(call);
      if (call.code === WRITE) call.memory.buffer = Buffer.concat(call.ccws.map(({ data }) => data ?? Buffer.of()));
      if (call.code !== READ_BACKWARD || !call.follows(WRITE) || !isBlock(block) || call.medium.writeProtected) return;
      return readingInstead(
        call,
        Buffer.concat(
          [call.memory.buffer as Buffer, block.subarray((call.memory.buffer as Buffer).length)],
          block.length,
        ),
        true,
      );
    }),
    steps: (provoked) => [write(), { otherUnit: provoked ? write(90) : WRITE_TAPE_MARK }, readBackward()],
  },
  {
    name: "the block that was read ahead outlives a change of cartridge, and is the new one's first Read",
    device: '3480',
    wrapper: hooking((call) => {
      const { former } = call;
      if (call.code !== READ || call.history.length > 0 || former?.history.at(-1) !== READ) return;
      const [stale, block] = [former.tape.records[former.tape.head], ahead(call)];
      if (isBlock(stale) && isBlock(block)) return readingInstead(call, Buffer.concat([stale], block.length));
    }),
    steps: (provoked) => [tapeOf(80, 80), read(), ...(provoked ? [] : [REWIND]), tapeOf(90), read()],
  },
];
