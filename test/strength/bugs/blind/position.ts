// Bugs that leave the tape in the wrong place.
import { UnitStatus } from '../../../../model/channel/status';
import {
  BACKSPACE_BLOCK,
  BACKSPACE_FILE,
  FORWARD_SPACE_BLOCK,
  FORWARD_SPACE_FILE,
  LOCATE_BLOCK,
  presents,
  READ,
  READ_BACKWARD,
  READ_BLOCK_ID,
  REWIND,
  WRITE,
  WRITE_TAPE_MARK,
  type Wrapper,
} from '../../wrapper';
import { hooking } from '../bug';
import { control, type DemonstratedBug, locate, read, readBackward, tapeOf, times, write } from './demonstration';
import { behind, isBlock, isMark } from './hooks';

const [SYNCHRONIZE, MODE_SET_1600, MODE_SET_800, MODE_SET_6250] = [0x43, 0xc3, 0xcb, 0xd3];

/** Issues a command of its own before a program, if `choose` names one. `earlier` has the unit's commands since its mount. */
const preceding =
  (choose: (first: number, earlier: number[]) => number | false): Wrapper =>
  (inner) => {
    const histories = new Map<number, number[]>();
    return {
      configure: (configuration) => (histories.clear(), inner.configure(configuration)),
      mount: (request) => (histories.set(request.unit, []), inner.mount(request)),
      async start(request) {
        const earlier = histories.get(request.unit) ?? [];
        const command = choose(request.program[0].command, earlier);
        if (command) await inner.start({ path: request.path, unit: request.unit, program: [control(command)] });
        earlier.push(...request.program.map((ccw) => ccw.command));
        return inner.start(request);
      },
    };
  };

export const POSITION_BUGS: DemonstratedBug[] = [
  {
    name: 'Forward Space File stops where a tape mark used to be, before a block was written over it',
    device: '3480',
    wrapper: hooking(async (call) => {
      const { tape, memory } = call;
      if (call.code === WRITE && isMark(tape.records[tape.head]) && !call.medium.writeProtected)
        memory.index = { tape, position: tape.head };
      const index = memory.index as { tape: unknown; position: number } | undefined;
      if (call.code !== FORWARD_SPACE_FILE || index?.tape !== tape || index.position < tape.head) return;
      const passed = tape.records.slice(tape.head, index.position + 1);
      if (index.position >= tape.records.length || !passed.every(isBlock)) return;
      for (let blocks = 1; blocks < passed.length; blocks++) await call.issue(FORWARD_SPACE_BLOCK);
      return call.run([{ ...call.ccws[0], command: FORWARD_SPACE_BLOCK }]);
    }),
    steps: (provoked) => [
      tapeOf(80, provoked ? 0 : 70),
      read(),
      write(),
      WRITE_TAPE_MARK,
      write(90),
      REWIND,
      FORWARD_SPACE_FILE,
      read(),
    ],
  },
  {
    name: 'Write Tape Mark after a Read that met a tape mark goes over that mark',
    device: '3410',
    wrapper: hooking(async (call) => {
      if (call.code === WRITE_TAPE_MARK && call.follows(READ) && isMark(behind(call)) && !call.medium.writeProtected)
        await call.issue(BACKSPACE_BLOCK);
    }),
    steps: (provoked) => [
      tapeOf(80, 0),
      read(),
      provoked ? read() : FORWARD_SPACE_BLOCK,
      WRITE_TAPE_MARK,
      readBackward(),
      readBackward(),
    ],
  },
  {
    name: 'Locate Block heeds only the low byte of the logical block position',
    device: '3480',
    wrapper: hooking((call) => {
      const [ccw] = call.ccws;
      if (call.code !== LOCATE_BLOCK || !(ccw.data?.[2] > 0) || call.ccws.length > 1) return;
      const data = Uint8Array.from(ccw.data).fill(0, 2, 3);
      return call.run([{ ...ccw, data }]).then((outcome) => ({ ...outcome, storage: [{ data: ccw.data }] }));
    }),
    steps: (provoked) => [tapeOf(...times(260, 20)), locate(provoked ? 256 : 255), read()],
  },
  {
    name: 'only the last 16 offsets are remembered, so that the 17th Backspace Block in a row does not move',
    device: '3410',
    wrapper: hooking(async (call) => {
      if (call.code !== BACKSPACE_BLOCK || !call.follows(...times(16, BACKSPACE_BLOCK)) || !behind(call)) return;
      await call.run();
      await call.issue(FORWARD_SPACE_BLOCK);
    }),
    steps: (provoked) => [
      tapeOf(...times(20, 80), 0),
      FORWARD_SPACE_FILE,
      ...times(provoked ? 17 : 16, BACKSPACE_BLOCK),
      read(),
    ],
  },
  {
    name: 'Backspace File into load point counts one block too far, so that a Forward Space Block next does not move',
    device: '3410',
    wrapper: hooking(async (call) => {
      if (call.code !== FORWARD_SPACE_BLOCK || !call.follows(BACKSPACE_FILE) || call.tape.head > 0) return;
      if (!presents(await call.run(), UnitStatus.unitCheck | UnitStatus.unitException))
        await call.issue(BACKSPACE_BLOCK);
    }),
    steps: (provoked) => [tapeOf(80, 90), read(), provoked ? BACKSPACE_FILE : REWIND, FORWARD_SPACE_BLOCK, read()],
  },
  {
    name: 'a Mode Set 2 that names another density than the last one opens the image afresh, at load point',
    device: '3420',
    wrapper: preceding((first, earlier) => {
      const isModeSet = (code: number) => [MODE_SET_1600, MODE_SET_800, MODE_SET_6250].includes(code);
      return isModeSet(first) && first !== (earlier.findLast(isModeSet) ?? first) && REWIND;
    }),
    steps: (provoked) => [tapeOf(80, 90), MODE_SET_1600, read(), provoked ? MODE_SET_6250 : MODE_SET_1600, read()],
  },
  {
    name: "Synchronize after Read moves the host's place up to the block that was read ahead",
    device: '3480',
    wrapper: preceding((first, earlier) => first === SYNCHRONIZE && earlier.at(-1) === READ && FORWARD_SPACE_BLOCK),
    steps: (provoked) => [tapeOf(80, 90, 70), provoked ? read() : FORWARD_SPACE_BLOCK, SYNCHRONIZE, read()],
  },
  {
    name: 'Read Block ID does not count back the tape marks that Read Backward has passed',
    device: '3480',
    wrapper: (inner) => {
      let uncounted: number[] = [];
      return {
        configure: (configuration) => ((uncounted = []), inner.configure(configuration)),
        mount: (request) => ((uncounted[request.unit] = 0), inner.mount(request)),
        async start(request) {
          const { unit, program } = request;
          const outcome = await inner.start(request);
          const used = program.slice(0, (outcome.csws[0]?.ccw ?? 0) + 1);
          for (const [index, { command, count }] of used.entries()) {
            if (command === REWIND || command === LOCATE_BLOCK) uncounted[unit] = 0;
            if (command === READ_BLOCK_ID && count >= 4) outcome.storage[index].data[3] += uncounted[unit] ?? 0;
          }
          if (used.at(-1).command === READ_BACKWARD && presents(outcome, UnitStatus.unitException)) uncounted[unit]++;
          return outcome;
        },
      };
    },
    steps: (provoked) => [
      tapeOf(80, 0),
      FORWARD_SPACE_FILE,
      provoked ? readBackward() : BACKSPACE_BLOCK,
      { command: READ_BLOCK_ID, count: 8 },
    ],
  },
];
