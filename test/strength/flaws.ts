import { UnitStatus } from '../../model/channel/status';
import { logicalPosition } from '../../model/media/block-id';
import type { Target } from '../../targets/target';
import {
  BACKSPACE_BLOCK,
  BACKSPACE_FILE,
  ENDED,
  FORWARD_SPACE_BLOCK,
  FORWARD_SPACE_FILE,
  issue,
  LOCATE_BLOCK,
  misreading,
  misreporting,
  NO_OPERATION,
  presents,
  READ_BACKWARD,
  READ_BLOCK_ID,
  sending,
  SENSE,
  type Wrapper,
  WRITE_TAPE_MARK,
} from './wrapper';

const { unitCheck, unitException } = UnitStatus;
const [LOAD_POINT, FILE_PROTECTED] = [0x08, 0x02];
const ILLEGAL_COMMAND = 0xff;

/** The status is right, but where the tape should come to its beginning it stays where it was. */
export const staysOffTheBeginning =
  (command: number, device: string): Wrapper =>
  (inner) => ({
    async start(request) {
      if (request.program[0].command !== command) return inner.start(request);
      const from = await position(inner, device);
      const outcome = await inner.start(request);
      if ((await position(inner, device)) === 0)
        for (let passed = 0; passed < from; passed++) await issue(inner, FORWARD_SPACE_BLOCK);
      return outcome;
    },
  });

/** Only a data chain of more than 32K goes wrong. */
export const misreportsLargeChain = (command: number, wrong: object) =>
  misreporting(
    command,
    (csw, program) =>
      csw.ccw !== undefined &&
      program[0].chainData &&
      program.reduce((bytes, { count }) => bytes + count, 0) > 0x8000 &&
      wrong,
  );

export const endsWhatNeverStarted = (command: number) =>
  misreporting(command, ({ unitStatus }) => unitStatus === unitCheck && { unitStatus: ENDED | unitCheck });

export const hidesUnitCheck = (command: number) =>
  misreporting(command, ({ unitStatus }) => (unitStatus & unitCheck) !== 0 && { unitStatus: ENDED });

export const keepsLoadPoint = (command: number) =>
  sending(SENSE, (sense, earlier) => earlier.includes(command) && (sense[1] |= LOAD_POINT));

export const takesFor = (command: number, other: number) =>
  misreading((ccw) => ccw.command === command && { command: other });

export const accepts = (command: number) => takesFor(command, NO_OPERATION);

export const ignoresArgument = (command: number, bits = 0xff) =>
  misreading((ccw) => ccw.command === command && { data: ccw.data?.map((byte) => byte & ~bits) });

/** A seven-track mode set carries its argument in its code. */
export const decodesModeSet1 = (decode: (code: number) => number) =>
  misreading(({ command }) => isModeSet1(command) && { command: decode(command) });

const isModeSet1 = (code: number) => code < 0xc0 && [0x13, 0x23, 0x2b, 0x33, 0x3b].includes(code & 0x3f);

export const numbersTracksBackward = (command: number) =>
  sending(SENSE, (sense, earlier) => {
    if (earlier.at(-1) === command)
      sense[2] = parseInt([...sense[2].toString(2).padStart(8, '0')].reverse().join(''), 2);
  });

/** Once a tape has been `writeProtected`, or has not, every later one is taken to be so. */
export const keepsProtection =
  (kept: boolean): Wrapper =>
  (inner) => {
    let latched = false;
    return {
      configure: (configuration) => ((latched = false), inner.configure(configuration)),
      mount({ unit, medium }) {
        latched ||= (medium.writeProtected ?? false) === kept;
        return inner.mount({ unit, medium: latched ? { ...medium, writeProtected: kept } : medium });
      },
    };
  };

export const keepsFileProtectedBit = () => afterProtectedTape(sending(SENSE, (sense) => (sense[1] |= FILE_PROTECTED)));

export const keepsRefusing = (command: number) => afterProtectedTape(takesFor(command, ILLEGAL_COMMAND));

export const onProtectedTape = (flaw: Wrapper) => byProtection(flaw, (hasOne) => hasOne);

const afterProtectedTape = (flaw: Wrapper) => byProtection(flaw, (hasOne, hadOne) => hadOne && !hasOne);

const byProtection =
  (flaw: Wrapper, shows: (hasOne: boolean, hadOne: boolean) => boolean): Wrapper =>
  (inner) => {
    const flawed = flaw(inner);
    let [hadOne, hasOne] = [false, false];
    return {
      configure: (configuration) => ((hadOne = false), inner.configure(configuration)),
      mount(request) {
        hasOne = request.medium.writeProtected ?? false;
        hadOne ||= hasOne;
        return inner.mount(request);
      },
      start: (request) => (shows(hasOne, hadOne) ? flawed : inner).start(request),
    };
  };

/** The position in the first block ID does not change as this command passes a tape mark. */
export const passesMarksUncounted =
  (command: number): Wrapper =>
  (inner) => {
    let missed = 0;
    const step = [READ_BACKWARD, BACKSPACE_BLOCK, BACKSPACE_FILE].includes(command) ? -1 : 1;
    const always = [FORWARD_SPACE_FILE, BACKSPACE_FILE, WRITE_TAPE_MARK].includes(command);
    const miscounting = sending(READ_BLOCK_ID, (ids) => (ids[3] -= missed))(inner);
    return {
      mount: (request) => ((missed = 0), inner.mount(request)),
      async start(request) {
        const issued = request.program[0].command === command;
        if (issued && always) missed += step;
        const outcome = await miscounting.start(request);
        if (issued && !always && presents(outcome, unitException)) missed += step;
        return outcome;
      },
    };
  };

/** The position whose last byte this command sends at `byte` is that of a tape without its tape marks. */
export const sendsPositionWithoutMarks =
  (command: number, byte: number): Wrapper =>
  (inner) =>
    sending(command, async (bytes) => {
      const sent = bytes.readUInt16BE(byte - 1);
      bytes.writeUInt16BE(sent - (await tapeMarks(inner)).filter((mark) => mark < sent).length, byte - 1);
    })(inner);

export const sendsReversed = (command: number, from: number, to: number) =>
  sending(command, (bytes) => bytes.subarray(from, to).reverse());

export const locatesWithBytes = (...order: number[]) =>
  misreading(({ command, data }) => command === LOCATE_BLOCK && { data: Uint8Array.from(order, (at) => data[at]) });

export const locatesWithoutMarks = () =>
  locating((_from, to, marks) => marks.reduce((found, mark) => found + Number(mark <= found), to));

export const stopsAtMarkAhead = () =>
  locating((from, to, marks) => (marks.find((mark) => from <= mark && mark < to) ?? to - 1) + 1);

export const stopsAtMarkBehind = () =>
  locating((from, to, marks) => marks.findLast((mark) => to <= mark && mark < from) ?? to);

const locating =
  (goal: (from: number, to: number, marks: number[]) => number): Wrapper =>
  (inner) => ({
    async start(request) {
      const [first, ...rest] = request.program;
      if (first.command !== LOCATE_BLOCK) return inner.start(request);
      const data = Buffer.from(first.data);
      data.writeUInt32BE(goal(await position(inner, '3480'), positionIn(data), await tapeMarks(inner)));
      return inner.start({ ...request, program: [{ ...first, data }, ...rest] });
    },
  });

const positionIn = (id: Uint8Array) => logicalPosition(Buffer.from(id).readUInt32BE());

/** How many records lie behind the host. A 3480's head may be further on. */
async function position(inner: Target, device: string) {
  if (device === '3480') return positionIn((await issue(inner, READ_BLOCK_ID)).storage[0].data);
  const { records, headInches } = await inner.inspect({ unit: 0 });
  return records.filter(({ startInches }) => startInches < headInches).length;
}

async function tapeMarks(inner: Target) {
  const { records } = await inner.inspect({ unit: 0 });
  return records.flatMap(({ record }, index) => ('tapeMark' in record ? [index] : []));
}
