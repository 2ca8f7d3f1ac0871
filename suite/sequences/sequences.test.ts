import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { portOn } from '../../step_definitions/support/sequence-port';
import { TargetError, Unsupported } from '../../targets/target';
import { hooking } from '../../test/strength/bugs/bug';
import { ENDED, modelWith } from '../../test/strength/wrapper';
import { evidenceOn } from '../catalogue';
import { loadCatalogue } from '../suite';
import { blame } from './blame';
import { fixedSet } from './fixed/fixed';
import { Marker } from './marker';
import { perform } from './perform';
import { plan } from './planner';
import { RULEBOOKS } from './rules';
import { Search } from './search';
import { Code, isMount, MARK, USUAL_BLOCK } from './sequence';
import { Trials } from './trials';
import { orderings } from './triples';

const commands = (...codes: Code[]) => codes.map((code) => ({ unit: 0, code }));
const TAPE = { unit: 0, records: [USUAL_BLOCK, USUAL_BLOCK, MARK, USUAL_BLOCK] };

describe('the rules', () => {
  it('each name a requirement that decides a certificate of the device', () => {
    const catalogue = loadCatalogue();
    const idle = Object.entries(RULEBOOKS).flatMap(([device, { rules }]) =>
      Object.values(rules).filter((id) => {
        const evidence = catalogue.has(id) && evidenceOn(device, catalogue.get(id));
        return !evidence || (evidence !== 'manual' && !catalogue.get(id).witnesses);
      }),
    );
    assert.deepEqual(idle, []);
  });

  it('let nothing go forward from a fresh write', () => {
    const forward = [Code.read, Code.forwardSpaceBlock, Code.forwardSpaceFile];
    for (const writer of [Code.write, Code.writeTapeMark, Code.eraseGap])
      assert.equal(plan([TAPE, ...commands(writer, ...forward)], RULEBOOKS[3410]).steps.length, 2);
  });
});

describe('the fixed sequences', () => {
  for (const device of ['3410', '3480']) {
    it(`hold every triple that can be judged on a ${device}`, () => {
      const set = fixedSet('every ordered triple of the data and motion commands', RULEBOOKS[device]);
      const issued = set.flat().map((move) => (isMount(move) ? 'mount' : move.code));
      const text = `,${issued.join()},`;
      const triples = orderings(3, RULEBOOKS[device]);
      assert.ok(triples.length > 800);
      assert.deepEqual(
        triples.filter((triple) => !text.includes(`,${triple.join()},`)),
        [],
      );
    });
  }
});

describe('the end-of-tape warning', () => {
  /** What is expected of the last command, once the device has warned of the commands with these indices. */
  function expected(moves: (number | Code[])[], warned: number[]) {
    const sequence = moves.flatMap((each) =>
      typeof each === 'number' ? { unit: 0, code: Code.write, block: { lengthBytes: each } } : commands(...each),
    );
    const [, ...steps] = plan([{ unit: 0, records: [], short: true }, ...sequence], RULEBOOKS[3410]).steps as never[];
    const marker = new Marker(RULEBOOKS[3410]);
    steps.slice(0, -1).forEach((step, index) => marker.learn(step, warned.includes(index)));
    return marker.checks(steps.at(-1)).map((check) => check.of === 'status' && check.presented);
  }

  it('is due again once it has come, and after more data than the tape can hold before the marker', () => {
    assert.deepEqual(expected([48_000, 40_000, 80], [1]), [true]);
    assert.deepEqual(expected([48_000, 48_000, 80, 80], []), [true]);
  });

  it('is not due for a small block in place of a long one that had none', () => {
    assert.deepEqual(expected([48_000, 48_000, [Code.rewind], 80], [1]), [false]);
  });

  it('settles nothing if it came where it could be neither judged nor believed', () => {
    assert.deepEqual(expected([48_000, 48_000, [Code.rewind], 40_000, [Code.eraseGap]], [1, 3]), []);
    assert.deepEqual(expected([48_000, 48_000, [Code.readBackward], 80, [Code.eraseGap]], [1, 3]), []);
  });
});

describe('a search', () => {
  const overshooting = hooking(async (call) => {
    await call.run();
    if (call.code === Code.backspaceFile) await call.issue(Code.backspaceBlock);
  });
  const { read, write, writeTapeMark, backspaceFile, rewind } = Code;
  const sequence = [TAPE, ...commands(read, write, write, writeTapeMark, write, backspaceFile, read, rewind, read)];

  it('shrinks a failure, and accuses the command that misplaced the tape', async () => {
    const search = new Search(portOn(modelWith(overshooting), '3410', false));
    await search.run(sequence);
    await search.run(sequence);
    const [finding, ...others] = search.findings;
    assert.equal(finding.requirement, '3410.backspace-file.past-the-mark');
    assert.ok(finding.steps.length <= 5, `${finding.steps.length} steps`);
    assert.deepEqual(others, []);
  });

  it('accuses a Write that spoilt the tape long before the answer that shows it', async () => {
    const spoiling = hooking(async (call) => {
      if (call.code === write && call.follows(rewind)) await call.issue(write);
    });
    const steps = plan([TAPE, ...commands(rewind, ...Array(12).fill(write), rewind, read)], RULEBOOKS[3410]).steps;
    const port = portOn(modelWith(spoiling), '3410', false);
    const { culprit } = await blame(await perform(steps, port), new Trials(port, undefined, Infinity));
    assert.equal(culprit, 2);
  });

  it('does again a program at a time what crashed in bulk, and so finds the wrong answer before the crash', async () => {
    const crashingInBulk = () => ({ startEach: () => Promise.reject(new TargetError('crashed')) });
    const search = new Search(portOn(modelWith(overshooting, crashingInBulk), '3410', true));
    await search.run(sequence.slice(0, 8));
    assert.equal(search.findings[0].requirement, '3410.backspace-file.past-the-mark');
  });

  it('makes no second finding of a wrong status that only follows from the first', async () => {
    // It misses the mark going backward, and so takes itself to be a file further on than it is.
    const missingTheMark = hooking(async (call) => {
      const misses = call.code === Code.backspaceBlock && call.tape.next(-1) === MARK;
      const lost = misses || (call.code === backspaceFile && call.memory.missed);
      call.memory.missed = misses;
      const outcome = await call.run();
      if (lost) return { ...outcome, csws: [{ ...outcome.csws[0], unitStatus: ENDED }] };
    });
    const search = new Search(portOn(modelWith(missingTheMark), '3410', false));
    const turn = commands(Code.forwardSpaceBlock, Code.backspaceBlock, backspaceFile);
    const steps = await search.run([{ unit: 0, records: [MARK] }, ...turn]);
    assert.deepEqual(
      search.findings.map(({ requirement }) => requirement),
      ['3410.unit-exception.tape-mark'],
    );
    assert.equal(steps.length, 4);
  });

  it('keeps the failure as it came, if the target will run no other sequence', async () => {
    let powerOns = 0;
    const recording = (inner) => ({
      configure: (asked) => (powerOns++ ? Promise.reject(new Unsupported('not recorded')) : inner.configure(asked)),
    });
    const search = new Search(portOn(modelWith(overshooting, recording), '3410', false));
    await search.run(sequence);
    assert.deepEqual(
      search.findings.map(({ steps, unshrunk }) => [steps.length, unshrunk]),
      [[8, true]],
    );
    assert.equal(powerOns, 2);
  });
});
