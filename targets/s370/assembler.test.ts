import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assemble } from './assembler';

describe('the assembler', () => {
  it('encodes each format, with a label ahead', () => {
    const { image, address } = assemble(`
R2       EQU   2
         SIO   0(R2)     a remark
         BALR  R2,0
         B     DATA
         LCTL  0,1,DATA
         ORG   X'10'
DATA     DC    X'FF',A(DATA)`);
    assert.equal(image.toString('hex'), '9c002000' + '0520' + '47f00010' + 'b7010010' + '0000' + 'ff00000010');
    assert.equal(address('DATA'), 0x10);
  });

  it('names what it does not know', () => {
    assert.throws(() => assemble(' B NOWHERE'), /undefined label NOWHERE/);
    assert.throws(() => assemble(' JUMP 0'), /unknown operation in "JUMP 0"/);
  });
});
