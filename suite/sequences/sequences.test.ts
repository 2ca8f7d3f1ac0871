import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { portOn } from '../../step_definitions/support/sequence-port';
import { Unsupported } from '../../targets/target';
import { hooking } from '../../test/strength/bugs/bug';
import { modelWith } from '../../test/strength/wrapper';
import { evidenceOn } from '../catalogue';
import { loadSuite } from '../suite';
import { fixedSet } from './fixed/fixed';
import { plan } from './planner';
import { RULEBOOKS } from './rules';
import { Search } from './search';
import { Code, isMount, MARK, USUAL_BLOCK } from './sequence';
import { orderings } from './triples';

const commands = (...codes: Code[]) => codes.map((code) => ({ unit: 0, code }));
const TAPE = { unit: 0, records: [USUAL_BLOCK, USUAL_BLOCK, MARK, USUAL_BLOCK] };

describe('the rules', () => {
  it('each name a requirement that decides a certificate of the device', () => {
    const { catalogue } = loadSuite();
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
