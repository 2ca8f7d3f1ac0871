import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { modelWith } from '../../wrapper';
import { BUGS } from '../blind.bugs';
import { transcript } from './demonstration';

describe('a bug devised from the manuals differs from the model only when it is provoked', () => {
  for (const { name, device, wrapper, steps } of BUGS) {
    const seen = (provoked: boolean, ...wrappers) => transcript(modelWith(...wrappers), device, steps(provoked));

    it(`${device}: ${name}`, async () => {
      assert.deepEqual(await seen(false, wrapper), await seen(false));
      assert.notDeepEqual(await seen(true, wrapper), await seen(true));
    });
  }
});
