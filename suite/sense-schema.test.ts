import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { valueAt } from './sense-layout';
import { brokenRules } from '../test/support/sense-formats';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');

describe('a sense position', () => {
  for (const [position, value] of [
    ['0.3', 1],
    ['1', 0x34],
    ['1.4-7', 4],
    ['1-2', 0x3456],
    ['0.4-2.7', 0x23456],
    ['3.0', undefined],
  ]) {
    it(`reads ${position}`, () => assert.equal(valueAt(bytes('12 34 56'), position), value));
  }
});

describe('the 3410 sense schema', () => {
  for (const [dump, rules] of [
    ['00 48 03 04 00 40 02 00 00', []],
    ['00 48 03 04 00 40 02 00', ['3410.sense.nine-bytes']],
    ['00 48 03 04 00 C0 02 00 00', ['3410.sense5.new-subsystem']],
    ['00 48 03 05 00 40 03 00 00', ['3410.sense6.model', '3410.sense.unused-bits']],
    ['40 26 03 04 00 40 02 10 00', ['3410.sense4.tape-unit-check']],
  ]) {
    it(`finds ${rules.join(' and ') || 'nothing'} broken by ${dump}`, () => {
      assert.deepEqual(
        brokenRules(bytes(dump), 'sense/3410').map(({ title }) => title),
        rules,
      );
    });
  }
});
