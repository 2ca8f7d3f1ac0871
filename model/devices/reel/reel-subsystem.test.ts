import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Clock } from '../../clock';
import { Faults } from '../../faults';
import { SUBSYSTEMS } from '../devices';
import { NoSuchPart } from '../subsystem';

const build = (device, rest = {}) =>
  SUBSYSTEMS[device]({ device, units: [{}], paths: ['A'], ...rest }, { clock: new Clock(), faults: new Faults() });

for (const device of ['3410', 'stc3800']) {
  describe(`a request for what the ${device} lacks`, () => {
    for (const [what, request, message] of [
      ['setting', () => build(device, { settings: { toString: 1 } }), /no setting toString: use \w+/],
      ['unit', () => build(device).mount(3, { records: [] }), /no tape unit 3/],
      ['key', () => build(device).panel.operate({ unit: 0, control: 'constructor' }), /no "constructor".*RESET/],
      ['position', () => build(device).panel.operate({ unit: 0, control: 'UNIT', position: 'up' }), /UNIT offline/],
    ]) {
      it(`names the ${what}`, () =>
        assert.throws(request, (error) => error instanceof NoSuchPart && message.test(error.message)));
    }

    it('finds no tape on an empty unit', () => assert.equal(build(device).head(0), undefined));
  });
}
