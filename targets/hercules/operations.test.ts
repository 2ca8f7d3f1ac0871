import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { PROGRAM_ADDRESS } from '../s370/guest-program';
import { MONITOR } from '../s370/monitor';
import { Unsupported } from '../target';
import { Operations } from './operations';

const { address } = MONITOR;
const ENDING = PROGRAM_ADDRESS + 8;

/** A Hercules whose Start I/O stores `stored`, if anything, and whose later status comes only while the guest waits. */
function operationsOn({ stored = undefined, pending = [], later = [] }) {
  let storage;
  const setCode = (code) => storage.writeUInt8(code << 4, address('LINK'));
  const store = ([status, commandAddress = 0]) => {
    storage.writeUInt32BE(commandAddress, address('CSW'));
    storage.writeUInt8(status, address('CSW') + 4);
  };
  const interrupt = (csw) => {
    if (!csw) return;
    store(csw);
    storage.writeUInt16BE(0x180, address('IODEVICE'));
  };
  const routines = {
    [address('STARTIO')]: () => stored && (setCode(1), store(stored)),
    [address('TESTCH')]: () => setCode(pending.length > 0 ? 1 : 0),
    [address('POLL')]: () => interrupt(pending.shift()),
    [address('AWAIT')]: () => interrupt(pending.shift() ?? later.shift()),
    [address('PAUSE')]: () => pending.push(later.shift()),
  };
  const hercules = {
    load: async (_, bytes) => void (storage = bytes),
    runGuest: async () => routines[storage.readUInt16BE(address('ROUTINE'))]?.(),
    save: async () => storage,
    error: (what) => new Error(what),
  };
  return new Operations(hercules as never, 1);
}

const statusOf = (csws) => csws.map(({ unitStatus }) => unitStatus);

describe('an operation on Hercules', () => {
  for (const [how, behaviour, expected] of [
    ['in one status', { later: [[0x0c, ENDING]] }, [0x0c]],
    ['with device end after channel end', { later: [[0x08, ENDING], [0x26]] }, [0x08, 0x26]],
    ['with channel end stored by Start I/O', { stored: [0x08], later: [[0x04]] }, [0x08, 0x04]],
    ['past the status of an earlier mount', { pending: [[0x85]], later: [[0x0c, ENDING]] }, [0x85, 0x0c]],
  ] as const)
    it(`is followed to its end ${how}`, async () => {
      const operations = operationsOn(behaviour as never);
      const { csws } = await operations.instruct('STARTIO', 0);
      assert.deepEqual(statusOf([...csws, ...(await operations.untilEnd(0))]), expected);
    });

  it('may be met by another instruction while it runs, or once it has been waited for', async () => {
    const operations = operationsOn({ stored: [0x08], later: [[0x04]] });
    await operations.instruct('STARTIO', 0);
    await operations.instruct('TESTIO', 0);
    await operations.waitMasked();
    await operations.instruct('TESTIO', 0);
    assert.deepEqual(statusOf(await operations.takePending()), [0x04]);
  });

  it('is not met by another instruction if it ended behind the back of the scenario', async () => {
    const operations = operationsOn({ stored: [0x08], pending: [[0x04]] });
    await operations.instruct('STARTIO', 0);
    await assert.rejects(operations.instruct('TESTIO', 0), Unsupported);
  });
});
