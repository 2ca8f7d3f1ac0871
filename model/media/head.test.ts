import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { placeDefect } from './defect-order';
import { isUnreadable } from './findings';
import { Head, tapeOf } from './head';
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
