import assert from 'node:assert/strict';
import { it } from 'node:test';
import { NRZI } from '../../model/media/recording';
import { Unsupported } from '../target';
import { awsImage } from './tape-file';

it('refuses a medium whose recording or gaps an AWS image would lose', () => {
  const records = [{ tapeMark: true } as const];
  assert.equal(awsImage({ records }).toString('hex'), '000000004000');
  assert.throws(() => awsImage({ records, recording: NRZI }), Unsupported);
  assert.throws(() => awsImage({ records, gapInches: 0.4 }), Unsupported);
});
