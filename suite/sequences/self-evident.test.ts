import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { plan } from './planner';
import { rulebookOf } from './rules';
import { isSelfEvident } from './self-evident';
import { Code, MARK, USUAL_BLOCK } from './sequence';

/** As if the last command's first check of this kind had failed. */
function evident(mount, codes, of) {
  const { steps } = plan([{ unit: 0, ...mount }, ...codes.map((code) => ({ unit: 0, code }))], rulebookOf('3480'));
  const check = steps.at(-1).checks.find((each) => each.of === of);
  return isSelfEvident({ steps, at: codes.length, departure: { of, check } });
}

describe('a wrong answer in a sequence that cannot be shrunk', () => {
  const { read, write, rewind, forwardSpaceBlock } = Code;
  const records = [USUAL_BLOCK, USUAL_BLOCK, MARK];

  it('is not laid to Read, if a Write or a space may be at fault', () => {
    assert.equal(evident({ records: [] }, [write, rewind, read], 'data'), false);
    assert.equal(evident({ records }, [forwardSpaceBlock, read], 'data'), false);
  });

  it('is laid to its command if no other went before', () => {
    assert.equal(evident({ records }, [read, read], 'data'), true);
  });

  it('is laid to its command if no place on the tape would excuse it', () => {
    assert.equal(evident({ records }, [forwardSpaceBlock, read, read], 'data'), true);
    assert.equal(evident({ records, writeProtected: true }, [read, write], 'status'), true);
  });
});
