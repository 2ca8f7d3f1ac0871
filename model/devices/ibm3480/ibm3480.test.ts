import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Clock } from '../../clock';
import { Faults } from '../../faults';
import { IllegalConfiguration, NoSuchPart } from '../subsystem';
import { ibm3480 } from './ibm3480';

const build = (configuration = {}) =>
  ibm3480(
    { device: '3480', units: [{}], paths: ['A'], ...configuration },
    { clock: new Clock(), faults: new Faults() },
  );
const refuses = (act, kind, message) =>
  assert.throws(act, (error) => error instanceof kind && message.test(error.message));

describe('a 3480 that cannot be built', () => {
  for (const [configuration, rule] of [
    [{ model: 'A33' }, /Model A11 or A22, not A33/],
    [{ features: ['seven-track'] }, /no seven-track feature/],
    [{ features: ['no-loader', 'cartridge-loader'] }, /cannot be both no-loader and cartridge-loader/],
    [{ model: 'A11', features: ['1mb-buffer'] }, /only the A22/],
    [{ units: new Array(17).fill({}) }, /16 drives at most/],
    [{ units: [{ model: 'B11' }] }, /take its model and features/],
    [{ paths: ['A', 'E'] }, /need the dual-control-unit feature/],
    [{ settings: { channelMegabytesPerSecond: 4.5 } }, /is 1.5, 2 or 3, not 4.5/],
    [{ settings: { errorCountThreshold: 256 } }, /from 1 to 255, not 256/],
    [{ settings: { serialNumber: 123456 } }, /five digits at most/],
  ]) {
    it(`is told that ${rule.source}`, () => refuses(() => build(configuration), IllegalConfiguration, rule));
  }

  it('is told which setting is unknown', () =>
    refuses(() => build({ settings: { toString: 1 } }), NoSuchPart, /no setting toString/));
});

describe('the panel of a 3480', () => {
  for (const [action, complaint] of [
    [{ control: 'START' }, /no "START"/],
    [{ control: 'Loader Mode', position: 'System' }, /no "Loader Mode: System"/],
    [{ control: 'CU 1 IML' }, /no "CU 1 IML"/],
    [{ control: 'Reset', unit: 1 }, /no drive 1/],
    [{ control: 'Cartridge', position: 'Removed' }, /drive 0 holds no cartridge/],
  ]) {
    it(`says that there is ${complaint.source}`, () =>
      refuses(() => build().panel.operate({ unit: 0, ...action }), NoSuchPart, complaint));
  }

  it('does not put one cartridge on top of another', () => {
    const subsystem = build();
    subsystem.mount(0, { records: [{ tapeMark: true }] });
    refuses(
      () => subsystem.panel.operate({ unit: 0, control: 'Cartridge', position: 'Inserted' }),
      NoSuchPart,
      /holds a cartridge already/,
    );
    assert.equal(subsystem.head(0).tape.records.length, 1);
  });
});
