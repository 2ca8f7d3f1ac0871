import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { isDefectCause, placeDefect } from './defect-order';
import { isUnreadable } from './findings';
import { Head, tapeOf } from './head';
import { inspect } from './inspection';
import { CARTRIDGE, GCR, NRZI, PE, usualFormat } from './recording';

const block = (fill, length = 80) => ({ data: Uint8Array.from({ length }, (_, index) => fill + index) });
const [A, B, C, MARK] = [block(1), block(2), block(3), { tapeMark: true }];
const REELS = { 'seven-track': { tracks: 7, density: 556, converter: true }, NRZI, PE, GCR };

/** A head that moves as a drive would move it. */
function drive(recording, records) {
  const format = usualFormat(recording);
  const head = new Head(tapeOf({ records }, format, 28_800));
  const moved = (sweep) => {
    if (sweep) head.placeInches = sweep.stopInches;
    return sweep;
  };
  return {
    head,
    read: (direction = 'forward') => moved(head.read(direction, format)),
    backspace: () => moved(head.space('backward', format)),
    write: (record) => moved(head.write(record, format)),
    eraseGap: () => moved(head.eraseGap(3.6, format)),
    flaw: (cause, details, more = {}) => placeDefect(head, { cause, details, ...more }),
  };
}

/** Where each defect begins and ends, from a place on, to a thousandth of an inch. */
function defectsFrom(placeInches, { tape }) {
  return tape.defects
    .within({ startInches: 0, endInches: tape.endInches }, 'writing')
    .map(({ startInches, endInches }) => [startInches, endInches].map((inches) => +(inches - placeInches).toFixed(3)));
}

for (const [name, recording] of Object.entries({ ...REELS, cartridge: CARTRIDGE })) {
  describe(`a ${name} tape`, () => {
    it('has a defect that a rewrite hits again and Erase Gap steps over', () => {
      const { read, backspace, write, eraseGap, flaw } = drive(recording, [A]);
      read();
      flaw('damage', { inches: 2 });
      for (let tries = 0; tries < 2; tries++) {
        assert.equal(write(B).findings.uncorrected, true);
        backspace();
      }
      eraseGap();
      assert.equal(isUnreadable(write(B).findings), false);
    });

    it('counts reads as passes, but not spacing', () => {
      const { read, backspace, flaw } = drive(recording, [A]);
      flaw('damage', A, { times: 2, after: 1 });
      const failed = Array.from({ length: 4 }, () => [read().findings.uncorrected, backspace()][0]);
      assert.deepEqual(failed, [false, true, true, false]);
    });

    it('can be bad in one direction, and on any drive', () => {
      const { head, flaw } = drive(recording, [A]);
      flaw('damage', { ...A, when: 'reading forward' });
      const other = new Head(head.tape);
      const forward = other.read('forward', usualFormat(recording));
      other.placeInches = forward.stopInches;
      const backward = other.read('backward', usualFormat(recording));
      assert.deepEqual([forward.findings.uncorrected, backward.findings.uncorrected], [true, false]);
    });

    it('keeps the old recording beyond an overwrite', () => {
      const { read, write } = drive(recording, [block(9, 30_000), C]);
      write(A);
      assert.equal(isUnreadable(read().findings), true);
      assert.deepEqual(read().record, C);
    });

    it('gives nothing where the signal drops out', () => {
      const { read, write, flaw } = drive(recording, [A, B]);
      flaw('dropout', A);
      assert.deepEqual(read().record, B);
      flaw('dropout', { inches: 2 });
      assert.equal(write(C).findings.noSignal, true);
    });

    it('reads back a tape mark', () => {
      const { write, flaw } = drive(recording, []);
      assert.equal(write(MARK).findings.badTapeMark, false);
      flaw('damage', {});
      assert.equal(write(MARK).findings.badTapeMark, true);
    });
  });
}

it('keeps its records in order and apart, whatever is done to it', () => {
  const actions = fc.array(
    fc.oneof(fc.constantFrom('read', 'backspace', 'eraseGap', 'rewind'), fc.integer({ min: 1, max: 9000 })),
    { maxLength: 40, size: 'max' },
  );
  fc.assert(
    fc.property(fc.constantFrom(...Object.values(REELS), CARTRIDGE), actions, (recording, sequence) => {
      const unit = drive(recording, [A, block(4, 9000), MARK, C]);
      for (const action of sequence) {
        if (action === 'rewind') unit.head.placeInches = 0;
        else if (typeof action === 'string') unit[action]();
        else {
          const { recorded } = unit.write(block(5, action));
          assert.equal(unit.head.tape.next(unit.head.placeInches, 'backward'), recorded);
        }
      }
      const places = unit.head.tape.records.flatMap(({ startInches, endInches }) => [startInches, endInches]);
      assert.deepEqual(
        places,
        places.toSorted((one, other) => one - other),
      );
    }),
    { seed: 3410, numRuns: 60 },
  );
});

it('meets a noise block from either side, in NRZI only', () => {
  const lengths = (recording) => {
    const { read, flaw } = drive(recording, [A, B]);
    flaw('noise block', { ...B, gap: 'before', amount: 5 });
    return ['forward', 'backward'].map((direction) => {
      const met = [];
      for (let pass; (pass = read(direction));) met.push(pass.record.data.length);
      return met.join();
    });
  };
  assert.deepEqual(lengths(NRZI), ['80,5,80', '80,5,80']);
  assert.deepEqual(lengths(PE), ['80,80', '80,80']);
});

describe('noise blocks in NRZI', () => {
  it('are met in their order, as bad blocks, and only on the passes that they spoil', () => {
    const { head, read } = drive(NRZI, [A, B]);
    const { endInches } = head.tape.first;
    for (const [amount, inches, passes] of [
      [2, 0.3, 2],
      [1, 0.2, 2],
      [3, 0.4, 1],
    ]) {
      const startInches = endInches + inches;
      head.tape.defects.add({ cause: 'noise block', startInches, endInches: startInches + 0.01, amount, passes });
    }
    const met = (direction) => {
      const found = [];
      for (let pass; (pass = read(direction));)
        found.push(`${pass.record.data.length}${isUnreadable(pass.findings) ? ' bad' : ''}`);
      return found.join();
    };
    assert.deepEqual(['forward', 'backward', 'forward'].map(met), [
      '80,1 bad,2 bad,3 bad,80',
      '80,2 bad,1 bad,80',
      '80,80',
    ]);
  });

  it('lie in the middle of the gap named', () => {
    const { head, flaw } = drive(NRZI, [A, B]);
    flaw('noise block', { ...A, gap: 'after' });
    assert.deepEqual(defectsFrom(head.tape.first.endInches, head), [[0.295, 0.305]]);
    assert.throws(() => flaw('noise block', A), /lies in the gap before or after a record/);
    assert.throws(() => flaw('noise block', { gap: 'after' }), /lies in the gap before or after a record/);
  });
});

describe('a defect', () => {
  it('has one of the known causes', () => {
    assert.deepEqual(['skew', 'overrun'].map(isDefectCause), [true, false]);
  });

  it('in a gap lies in the half that is nearer to its record', () => {
    const { head, flaw } = drive(NRZI, [A, B]);
    flaw('noise', { ...A, gap: 'after' });
    flaw('noise', { ...B, gap: 'before' });
    assert.deepEqual(defectsFrom(head.tape.first.endInches, head), [
      [0.06, 0.24],
      [0.36, 0.54],
    ]);
  });

  it('over a tape mark goes by its number', () => {
    const { read, flaw } = drive(PE, [MARK, A, MARK, B]);
    flaw('dropout', { tapeMark: 2 });
    assert.deepEqual([read().record, read().record, read().record], [MARK, A, B]);
    assert.throws(() => flaw('dropout', { tapeMark: 3 }), /no such tape mark/);
  });

  it('"when reading" spares writing, says when it has struck, and is gone after repair', () => {
    const { head, read, write, backspace, flaw } = drive(PE, []);
    const injected = flaw('damage', { when: 'reading' });
    assert.deepEqual([write(A).findings.uncorrected, injected.struck], [false, false]);
    assert.deepEqual([read('backward').findings.uncorrected, injected.struck], [true, true]);
    head.tape.defects.repair();
    assert.equal(backspace(), undefined);
    assert.equal(read().findings.uncorrected, false);
  });

  it('"when writing" is found by the read-back check', () => {
    for (const [cause, details, record, finding] of [
      ['damage', {}, A, 'uncorrected'],
      ['noise', {}, A, 'noise'],
      ['dropout', { burst: 'identification' }, A, 'badBurst'],
      ['weak track', { tracks: ['P'] }, MARK, 'badTapeMark'],
    ]) {
      const { write, flaw } = drive(PE, []);
      flaw(cause, { ...details, when: 'writing' });
      assert.equal(write(record).findings[finding], true, cause);
    }
  });

  it('spoils the identification burst only on a track that carries it', () => {
    const identified = ['P', 3].map((track) => {
      const { head, flaw } = drive(PE, [A]);
      flaw('dead track', { tracks: [track], burst: 'identification', when: 'reading' });
      return head.identify();
    });
    assert.deepEqual(identified, [undefined, PE]);
  });
});

describe('erasing', () => {
  const namesLeft = (fromInches, toInches) => {
    const { tape } = drive(GCR, [A]).head;
    tape.erase(fromInches, toInches);
    return tape.bursts.map(({ name }) => name);
  };

  it('takes the bursts that it touches, and no other', () => {
    assert.deepEqual(namesLeft(1.7, 6.9), ['identification', 'ARA identification']);
    assert.deepEqual(namesLeft(3, 3), ['identification', 'ARA', 'ARA identification']);
  });

  it('leaves whole the records that end and begin at its edges', () => {
    const { head } = drive(PE, [A, B, C]);
    const [first, , last] = head.tape.records;
    head.placeInches = first.endInches;
    assert.equal(head.erase(last.startInches).stopInches, last.startInches);
    assert.deepEqual(head.tape.records, [first, last]);
  });
});

it('shows the frames of a record on a reel, and the block IDs and remnants on a cartridge', () => {
  const reel = drive(NRZI, [MARK]).head;
  assert.deepEqual(inspect(reel, 0).frames, [0x13, 0, 0, 0, 0, 0, 0, 0, 0x13]);
  assert.deepEqual([inspect(reel).frames, inspect(reel).records[0].blockId], [undefined, undefined]);

  const { head, write } = drive(CARTRIDGE, [block(9, 30_000), B]);
  write(A);
  const { frames, records } = inspect(head, 0);
  assert.equal(frames, undefined);
  assert.deepEqual(
    records.map(({ blockId, remnant }) => [blockId, remnant]),
    [
      [0x01000000, undefined],
      [0x01000000, true],
      [0x01000001, undefined],
    ],
  );
});

it('gives each record of a seven-track image its own parity', () => {
  const records = [A, { ...B, parity: 'even' }];
  const format = usualFormat({ tracks: 7, density: 556 });
  assert.deepEqual(
    tapeOf({ records }, format, 100).records.map(({ recording }) => recording),
    [format.recording, { ...format.recording, parity: 'even' }],
  );
});

it('finds its way among 50,000 blocks', () => {
  const { tape } = drive(GCR, Array(50_000).fill(A)).head;
  const middle = tape.records[31_234];
  assert.equal(tape.next(middle.startInches - 0.1, 'forward'), middle);
  assert.equal(tape.next(middle.endInches + 0.1, 'backward'), middle);
});

it('refuses records that do not fit, and a defect over a block that is not there', () => {
  assert.throws(
    () => tapeOf({ records: Array(600).fill(A), lengthInches: 10 }, usualFormat(PE), 0),
    /room for only 4\d\d of the 600/,
  );
  assert.throws(() => drive(PE, [A]).flaw('damage', B), /no such block/);
});
