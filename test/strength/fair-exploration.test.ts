// PROGRAMS=200000 makes this the long search that a release must pass.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { explore } from '../../runner/explore/explore';
import { OTHER_CHOICES } from './other-choices';
import { CERTIFIED_DEVICES, suite } from './run';
import { modelWith } from './wrapper';

const { catalogue } = suite;
const programs = Number(process.env.PROGRAMS ?? 1000);

describe(`explore finds nothing in ${programs} programs`, () => {
  for (const [index, device] of CERTIFIED_DEVICES.entries()) {
    for (const [what, wrappers] of Object.entries({
      'the model': [],
      'the model that makes other choices': OTHER_CHOICES[device],
    })) {
      it(`on ${what}, as a ${device}`, async () => {
        const seed = 100 + 2 * index + Math.sign(wrappers.length);
        const explored = await explore(modelWith(...wrappers), {
          origin: { spec: 'reference' },
          device,
          catalogue,
          seed,
          programs,
        });
        assert.deepEqual(
          explored.findings.map(({ scenario, actual }) => `${scenario}${actual}`),
          [],
        );
        assert.deepEqual([explored.programs, explored.declined], [programs, {}]);
      });
    }
  }
});
