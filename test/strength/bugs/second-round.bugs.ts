// Devised from the documentation alone, without sight of the sequences or the generator.
import { UnitStatus } from '../../../model/channel/status';
import { Code, MARK } from '../../../suite/sequences/sequence';
import { presents, type Wrapper } from '../wrapper';
import { type Bug, type Call, hooking } from './bug';

const AWS_HEADER_BYTES = 6;
/** By the history of a tape, which is its own from mount to mount. */
const MARKS_FOUND = new WeakMap<object, Set<number>>();

const isBlock = (record): record is Uint8Array => record instanceof Uint8Array;
const behind = ({ tape }: Pick<Call, 'tape'>, records = 1) => tape.records[tape.head - records];
const sent = ({ ccws }: Call) => Buffer.concat(ccws.map(({ data, count }) => data ?? new Uint8Array(count)));
const goesBackOne = ({ code }: Call) => code === Code.backspaceBlock || code === Code.readBackward;
const isWriteType = ({ code }: Call) => code === Code.write || code === Code.writeTapeMark || code === Code.eraseGap;

/** Where the header of a record begins in an AWS image. */
const offsetOf = ({ tape }: Call, index: number) =>
  tape.records
    .slice(0, index)
    .reduce((sum, record) => sum + AWS_HEADER_BYTES + (isBlock(record) ? record.length : 0), 0);

/** The model writes other bytes, and the host sees an ordinary Write. */
async function writeInstead(call: Call, data: Uint8Array) {
  const outcome = await call.run();
  if (presents(outcome, UnitStatus.unitCheck)) return;
  await call.issue(Code.backspaceBlock);
  await call.issue(Code.write, { data });
}

/** `hooking` passes this command by, so the wrapper keeps its own history. */
const erasingTheLastBlockToo: Wrapper = (inner) => {
  let [older, latest]: number[] = [];
  return {
    async start(request) {
      const outcome = await inner.start(request);
      for (const { command } of request.program) {
        if (command === Code.dataSecurityErase && older === Code.write && !presents(outcome, UnitStatus.unitCheck))
          for (const command of [Code.backspaceBlock, Code.eraseGap])
            await inner.start({ ...request, program: [{ command, count: 1, suppressLength: true }] });
        [older, latest] = [latest, command];
      }
      return outcome;
    },
  };
};

const droppingTheLastBlockAt = (code: Code) =>
  hooking(async (call) => {
    if (call.code === code && call.follows(Code.write)) await call.issue(Code.backspaceBlock);
  });

export const BUGS: Bug[] = [
  {
    name: 'a header that straddles a 4K page of the image is missed going backward',
    device: '3420',
    wrapper: hooking(async (call) => {
      if (!goesBackOne(call) || call.tape.head < 2) return;
      if (offsetOf(call, call.tape.head - 1) % 4096 > 4096 - AWS_HEADER_BYTES) await call.issue(Code.backspaceBlock);
    }),
  },
  {
    name: 'Backspace File seeks by an offset of 20 bits, and so goes astray beyond a megabyte',
    device: '3420',
    wrapper: hooking(async (call) => {
      if (call.code !== Code.backspaceFile || offsetOf(call, call.tape.beyondMark(-1) ?? 0) < 2 ** 20) return;
      await call.run();
      await call.issue(Code.backspaceBlock);
    }),
  },
  {
    name: 'Backspace File forgets the pad byte of an odd block before the mark, and the next Write replaces that block',
    device: '3420',
    wrapper: hooking(async (call) => {
      const last = behind(call);
      if (call.code === Code.write && call.follows(Code.backspaceFile) && isBlock(last) && last.length % 2 === 1)
        await call.issue(Code.backspaceBlock);
    }),
  },
  {
    name: "a block that ends in X'1A' loses that byte, as in a text file",
    device: '3420',
    wrapper: hooking((call) => {
      if (call.code === Code.write && call.count > 1 && sent(call).at(-1) === 0x1a)
        return writeInstead(call, sent(call).subarray(0, -1));
    }),
  },
  {
    name: 'compression spoils a run of more than 255 equal bytes that lies among other data',
    device: '3420',
    wrapper: hooking((call) => {
      if (call.code !== Code.write) return;
      const data = sent(call);
      for (let start = 0, end = 1; end < data.length; end++) {
        if (data[end] === data[start]) continue;
        if (start > 0 && end - start > 255) return writeInstead(call, data.fill(data[end], start + 255, end));
        start = end;
      }
    }),
  },
  {
    name: 'a Write of the same bytes as the last is taken for a retry, and replaces it',
    device: '3420',
    wrapper: hooking(async (call) => {
      const last = behind(call);
      if (call.code === Code.write && call.follows(Code.write) && isBlock(last) && sent(call).equals(last))
        await call.issue(Code.backspaceBlock);
    }),
  },
  {
    name: 'a Write gathers no more than eight areas',
    device: '3420',
    wrapper: hooking((call) => {
      if (call.code === Code.write && call.ccws.length > 8)
        return writeInstead(call, sent({ ...call, ccws: call.ccws.slice(0, 8) }));
    }),
  },
  {
    name: 'Forward Space File still stops where it once found a mark that a Write has replaced',
    device: '3420',
    wrapper: hooking(async (call) => {
      const { tape, history } = call;
      const marks = MARKS_FOUND.get(history) ?? new Set();
      MARKS_FOUND.set(history, marks);
      if (call.code === Code.writeTapeMark) marks.forEach((place) => place > tape.head && marks.delete(place));
      if (call.code !== Code.forwardSpaceFile) return;
      const beyond = tape.beyondMark(1);
      const stale = [...marks].filter((place) => place > tape.head && place < beyond).sort((a, b) => a - b)[0];
      await call.run();
      marks.add(beyond);
      if (stale) for (let place = beyond; place > stale; place--) await call.issue(Code.backspaceBlock);
    }),
  },
  {
    name: 'a command that is rejected throws away the block just written',
    device: '3420',
    wrapper: droppingTheLastBlockAt(Code.invalid),
  },
  {
    name: 'a backspace at load point counts down, so a Write after some reading lands a block early',
    device: '3420',
    wrapper: hooking(async (call) => {
      const { code, tape, memory, history } = call;
      if (code === Code.backspaceBlock && tape.atLoadPoint) memory.short = history;
      if (memory.short !== history) return;
      if (code === Code.write && tape.head >= 2) await call.issue(Code.backspaceBlock);
      if (code === Code.rewind || isWriteType(call)) memory.short = undefined;
    }),
  },
  {
    name: 'Locate Block backward over two marks or more stops a record short',
    device: '3480',
    wrapper: hooking(async (call) => {
      if (call.code !== Code.locateBlock) return;
      const from = call.tape.head;
      await call.run();
      if (call.tape.records.slice(call.tape.head, from).filter((record) => record === MARK).length >= 2)
        await call.issue(Code.forwardSpaceBlock);
    }),
  },
  {
    name: 'the units share a cache that knows a block by its number and length',
    device: '3420',
    wrapper: hooking(async (call) => {
      const { code, tape, other } = call;
      if (code !== Code.read || call.ccws.length > 1 || other?.history.at(-1) !== Code.read) return;
      const [own, cached] = [tape.records[tape.head], behind(other)];
      if (other.tape.head !== tape.head + 1 || !isBlock(own) || !isBlock(cached) || own.length !== cached.length)
        return;
      const outcome = await call.run();
      if (!call.ccws[0].skip) outcome.storage[0].data.set(cached.subarray(0, call.count));
    }),
  },
  {
    name: 'Mode Set after a Write drops the block from the buffer',
    device: '3480',
    wrapper: droppingTheLastBlockAt(Code.modeSet3480),
  },
  {
    name: 'a short block that is written past the end-of-tape marker is padded to 18 bytes',
    device: '3410',
    wrapper: hooking(async (call) => {
      if (call.code !== Code.write || call.count >= 18) return;
      if (!presents(await call.run(), UnitStatus.unitException)) return;
      await call.issue(Code.backspaceBlock);
      await call.issue(Code.write, { data: Buffer.concat([sent(call)], 18) });
    }),
  },
  {
    name: 'only 32 earlier offsets are kept, so the 33rd Read Backward in a row passes over a block',
    device: 'stc3800',
    wrapper: hooking(async (call) => {
      if (call.code === Code.readBackward && call.tape.head > 1 && call.follows(...Array(32).fill(Code.readBackward)))
        await call.issue(Code.backspaceBlock);
    }),
  },
  {
    name: 'Data Security Erase straight after a Write cuts the image before that block',
    device: '3420',
    wrapper: erasingTheLastBlockToo,
  },
];
