import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Clock } from '../clock';
import { Faults } from '../faults';
import { Channel } from './channel';
import { PendingStatus } from './pending-status';

const [WRITE, READ, NOP, TIC, READ_BACKWARD, REWIND] = [0x01, 0x02, 0x03, 0x08, 0x0c, 0x07];
const [FAILING_MOTION, SEARCH, RETRIED] = [0x27, 0x31, 0x12];
const BLOCK = Uint8Array.of(1, 2, 3, 4, 5, 6);

/** A channel on a control unit that has one block, and a command for each way of presenting status. */
function rig() {
  const clock = new Clock();
  const pending = new PendingStatus();
  const log = { selections: [], written: [] };
  const later = (address, status, action = () => {}) =>
    clock.after(100, () => {
      action();
      pending.add(address, status);
    });
  const faults = new Faults();
  const controlUnit = {
    recognizes: ({ unit }) => unit < 2,
    select(selection) {
      const { command, chained, retried, transfer } = selection;
      log.selections.push({ command, chained, retried });
      const stacked = pending.take('A', selection.unit);
      if (stacked) return stacked.status | 0x10;
      if (command === NOP) return 0x0c;
      if (command === REWIND || command === FAILING_MOTION) {
        later(selection, command === REWIND ? 0x04 : 0x26);
        return 0x08;
      }
      if (command === RETRIED && !retried) {
        later(selection, 0x04);
        return 0x4a;
      }
      if (command === WRITE) later(selection, 0x0c, () => log.written.push([...transfer.receive()]));
      else if (command === SEARCH) later(selection, 0x4c, () => transfer.receive(1));
      else later(selection, 0x0c, () => transfer.send(BLOCK));
      return 0;
    },
    test: ({ unit }) => pending.take('A', unit)?.status ?? 0,
    halt: ({ unit }) => (unit === 1 ? 0x50 : 0),
    endChain() {},
    takeStatus: (path, unit) => pending.take(path, unit),
    systemReset() {},
    selectiveReset() {},
  };
  const channel = new Channel('A', clock, controlUnit, faults);
  const settle = () => {
    while (clock.advance()) channel.serve();
  };
  const run = (...program) => {
    const { conditionCode, csw } = channel.startIo(0, program);
    settle();
    const csws = [csw, channel.takeInterruption(), channel.takeInterruption()].filter(Boolean);
    return { conditionCode, csws, csw: csws[0], areas: channel.storage.map(({ data }) => [...data]) };
  };
  return { channel, faults, log, settle, run };
}

const brief = ({ unitStatus, channelStatus, ccw, residual }) => [unitStatus, channelStatus, ccw, residual];

describe('indirect data addressing', () => {
  for (const [what, ccw, channelStatus, area] of [
    ['follows its IDAWs', { command: READ, idaws: [2046, 0] }, 0, [1, 2, 3, 4, 5, 6]],
    ['follows them backward', { command: READ_BACKWARD, idaws: [1, 2047] }, 0, [1, 2, 3, 4, 5, 6]],
    ['stops at a misplaced IDAW', { command: READ, idaws: [2046, 8] }, 0x20, [1, 2, 0, 0, 0, 0]],
    ['stops at one backward', { command: READ_BACKWARD, idaws: [1, 0] }, 0x20, [0, 0, 0, 0, 5, 6]],
    ['stops where the list does', { command: READ, idaws: [2044] }, 0x20, [1, 2, 3, 4, 0, 0]],
    ['needs no IDAW to skip', { command: READ, idaws: [2046, 8], skip: true }, 0, [0, 0, 0, 0, 0, 0]],
  ] as const)
    it(what, () => {
      const { csw, areas } = rig().run({ ...ccw, count: 6 });
      assert.deepEqual([csw.channelStatus, areas[0]], [channelStatus, area]);
    });
});

describe('a fault in the channel', () => {
  for (const [cause, channelStatus, residual] of [
    ['a channel data check', 0x08, 0],
    ['a chaining check', 0x01, 3],
    ['a protection check', 0x10, 3],
    ['a protection check on the first byte', 0x10, 6],
  ]) {
    it(`shows ${cause} in the CSW, ends the chain, and spares Sense`, () => {
      const { faults, run } = rig();
      faults.arm({ cause });
      const { csw } = run({ command: READ, count: 6, chainCommand: true }, { command: NOP, count: 1 });
      assert.deepEqual(brief(csw), [0x0c, channelStatus, 0, residual]);
      assert.deepEqual(brief(run({ command: 0x04, count: 6 }).csw), [0x0c, 0, 0, 0]);
    });
  }
});

describe('data transfer', () => {
  for (const [count, flags, channelStatus, residual] of [
    [6, {}, 0x00, 0],
    [4, {}, 0x40, 0],
    [9, {}, 0x40, 3],
    [4, { suppressLength: true }, 0x00, 0],
    [9, { suppressLength: true }, 0x00, 3],
    [9, { suppressLength: true, chainData: true }, 0x40, 3],
  ]) {
    it(`reads 6 bytes with a count of ${count} and ${JSON.stringify(flags)}`, () => {
      assert.deepEqual(brief(rig().run({ command: READ, count, ...flags }).csw), [0x0c, channelStatus, 0, residual]);
    });
  }

  it('scatters a block, leaving out what a CCW skips', () => {
    const { areas, csw } = rig().run(
      { command: READ, count: 2, chainData: true },
      { command: 0, count: 2, chainData: true, skip: true },
      { command: 0, count: 3, suppressLength: true },
    );
    assert.deepEqual(areas, [
      [1, 2],
      [0, 0],
      [5, 6, 0],
    ]);
    assert.deepEqual(brief(csw), [0x0c, 0, 2, 1]);
  });

  it('stores a backward read from the end of each area down', () => {
    const { areas } = rig().run({ command: READ_BACKWARD, count: 2, chainData: true }, { command: 0, count: 5 });
    assert.deepEqual(areas, [
      [5, 6],
      [0, 1, 2, 3, 4],
    ]);
  });

  it('moves on to the next CCW as soon as a count runs out', () => {
    const { csw } = rig().run({ command: READ, count: 6, chainData: true }, { command: 0, count: 4 });
    assert.deepEqual(brief(csw), [0x0c, 0x40, 1, 4]);
  });

  it('gathers a block through a TIC', () => {
    const { run, log } = rig();
    run(
      { command: WRITE, count: 2, data: Uint8Array.of(7, 8), chainData: true },
      { command: TIC, count: 0, to: 3 },
      { command: 0, count: 1, data: Uint8Array.of(0xff) },
      { command: 0, count: 1, data: Uint8Array.of(9), suppressLength: true },
    );
    assert.deepEqual(log.written, [[7, 8, 9]]);
  });
});

describe('command chaining', () => {
  it('waits for device end, and shows only the last ending', () => {
    const { run, log } = rig();
    const { conditionCode, csws } = run({ command: REWIND, count: 1, chainCommand: true }, { command: READ, count: 6 });
    assert.equal(conditionCode, 0);
    assert.deepEqual(csws.map(brief), [[0x0c, 0, 1, 0]]);
    assert.deepEqual(
      log.selections.map(({ chained }) => chained),
      [false, true],
    );
  });

  it('stops at incorrect length', () => {
    const { csw } = rig().run({ command: READ, count: 5, chainCommand: true }, { command: NOP, count: 1 });
    assert.deepEqual(brief(csw), [0x0c, 0x40, 0, 0]);
  });

  it('stops at unit check with device end', () => {
    const { csws } = rig().run({ command: FAILING_MOTION, count: 1, chainCommand: true }, { command: NOP, count: 1 });
    assert.deepEqual(csws.map(brief), [[0x26, 0, 0, 1]]);
  });

  it('skips a CCW on status modifier', () => {
    const { csw } = rig().run(
      { command: SEARCH, count: 1, chainCommand: true },
      { command: READ, count: 6 },
      { command: NOP, count: 1 },
    );
    assert.equal(csw.ccw, 2);
  });

  it('issues a command again on command retry, unseen by the program', () => {
    const { run, log } = rig();
    assert.deepEqual(run({ command: RETRIED, count: 6 }).csws.map(brief), [[0x0c, 0, 0, 0]]);
    assert.deepEqual(log.selections[1], { command: RETRIED, chained: false, retried: true });
  });
});

describe('program check', () => {
  const chained = { command: NOP, count: 1, chainCommand: true };
  for (const [what, conditionCode, program] of [
    ['a count of zero', 1, [{ command: READ, count: 0 }]],
    ['an invalid command code', 1, [{ command: 0x10, count: 1 }]],
    [
      'a TIC first',
      1,
      [
        { command: TIC, count: 0, to: 1 },
        { command: NOP, count: 1 },
      ],
    ],
    ['a TIC to a TIC', 0, [chained, { command: TIC, count: 0, to: 1 }]],
    ['a TIC to a TIC that has a count', 0, [chained, { command: TIC, count: 1, to: 1 }]],
    ['a chain off the end', 0, [chained]],
    [
      'a data chain to a count of zero',
      0,
      [
        { command: READ, count: 2, chainData: true },
        { command: 0, count: 0 },
      ],
    ],
  ]) {
    it(`comes of ${what}`, () => {
      const outcome = rig().run(...program);
      assert.deepEqual([outcome.conditionCode, outcome.csw.channelStatus], [conditionCode, 0x20]);
    });
  }
});

describe('the I/O instructions', () => {
  const read = [{ command: READ, count: 6 }];

  it('store channel end at Start I/O, and bring device end later', () => {
    const { conditionCode, csws } = rig().run({ command: REWIND, count: 1 });
    assert.deepEqual([conditionCode, ...csws.map(({ unitStatus }) => unitStatus)], [1, 0x08, 0x04]);
  });

  it('find nothing at an address that no control unit has', () => {
    const { channel } = rig();
    assert.deepEqual(
      [channel.startIo(2, read), channel.testIo(2), channel.haltIo(2)],
      Array(3).fill({ conditionCode: 3 }),
    );
  });

  it('find the channel busy during a burst, for any unit', () => {
    const { channel } = rig();
    channel.startIo(0, read);
    assert.deepEqual([channel.startIo(1, read), channel.testIo(1)], Array(2).fill({ conditionCode: 2 }));
  });

  it('leave an ending in the subchannel until Test I/O takes it', () => {
    const { channel, settle } = rig();
    channel.startIo(0, read);
    settle();
    assert.deepEqual([channel.startIo(0, read), channel.haltIo(0)], [{ conditionCode: 2 }, { conditionCode: 0 }]);
    assert.deepEqual(brief(channel.testIo(0).csw), [0x0c, 0, 0, 0]);
    assert.deepEqual(channel.testIo(0), { conditionCode: 0 });
  });

  it('meet a pending device end with busy', () => {
    const { channel, settle } = rig();
    channel.startIo(0, [{ command: REWIND, count: 1 }]);
    settle();
    const { conditionCode, csw } = channel.startIo(0, read);
    assert.deepEqual([conditionCode, csw.unitStatus], [1, 0x14]);
  });

  it('find the subchannel busy while its chain waits for device end', () => {
    const { channel, settle } = rig();
    channel.startIo(0, [{ command: REWIND, count: 1, chainCommand: true }, ...read]);
    assert.deepEqual([channel.testIo(0), channel.isRunning(0)], [{ conditionCode: 2 }, true]);
    settle();
    assert.deepEqual([channel.testIo(0).conditionCode, channel.isRunning(0)], [1, false]);
  });

  it('halt a chain between two commands', () => {
    const { channel, settle, log } = rig();
    channel.startIo(0, [{ command: NOP, count: 1, chainCommand: true }, ...read]);
    channel.haltIo(0);
    settle();
    assert.deepEqual([log.selections.length, brief(channel.takeInterruption())], [1, [0x0c, 0, 0, 1]]);
  });

  it('halt a burst, and the chain with it', () => {
    const { channel, settle, log } = rig();
    channel.startIo(0, [
      { command: READ, count: 6, chainCommand: true, suppressLength: true },
      { command: NOP, count: 1 },
    ]);
    assert.deepEqual(channel.haltIo(0), { conditionCode: 2 });
    settle();
    assert.deepEqual(brief(channel.takeInterruption()), [0x0c, 0, 0, 6]);
    assert.equal(log.selections.length, 1);
  });

  it('halt a burst by Halt Device only if it is that of the device addressed', () => {
    for (const [unit, conditionCode, residual] of [
      [0, 1, 6],
      [1, 2, 0],
    ]) {
      const { channel, settle } = rig();
      channel.startIo(0, [{ command: READ, count: 6, suppressLength: true }]);
      assert.equal(channel.haltDevice(unit).conditionCode, conditionCode);
      settle();
      assert.equal(channel.takeInterruption().residual, residual);
    }
  });

  it('store the status of a control unit that is too busy to be halted', () => {
    const { channel } = rig();
    assert.deepEqual([channel.haltIo(1).csw.unitStatus, channel.haltDevice(1).csw.unitStatus], [0x50, 0x50]);
  });

  it('halt an idle device with condition code 1 and no status', () => {
    const { conditionCode, csw } = rig().channel.haltIo(0);
    assert.deepEqual([conditionCode, csw.unitStatus], [1, 0]);
  });

  it('lose a running program to a system reset', () => {
    const { channel, settle, log } = rig();
    channel.startIo(0, [{ command: NOP, count: 1, chainCommand: true }, ...read]);
    channel.systemReset();
    settle();
    assert.deepEqual([log.selections.length, channel.takeInterruption()], [1, undefined]);
  });
});
