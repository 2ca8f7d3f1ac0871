import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isInput } from '../../model/channel/ccw';
import { UnitStatus } from '../../model/channel/status';
import { PROTOCOL_VERSION, type Target } from '../../targets/target';
import { CERTIFIED_DEVICES, conclusionsOn, suite } from './run';
import { ENDED } from './wrapper';
import { everyOther } from '../support/tapecert';

/** It has no tape, and reads and senses zeros. A program gets as far as this status lets it. */
function answering(unitStatus: number): Target {
  return {
    greet: async () => ({
      protocol: PROTOCOL_VERSION,
      name: 'mindless',
      version: '1',
      devices: CERTIFIED_DEVICES,
      capabilities: [],
    }),
    configure: async () => {},
    mount: async () => ({ csws: [] }),
    start: async ({ path, unit, program }) => ({
      conditionCode: 0,
      csws: [
        { path, unit, unitStatus, channelStatus: 0, ccw: unitStatus === ENDED ? program.length - 1 : 0, residual: 0 },
      ],
      storage: program.map(({ command, count, data }) => ({
        data: data && !isInput(command) ? data : new Uint8Array(count),
      })),
    }),
  };
}

/**
 * A mindless device may pass the "off" half of a pair whose other half it fails. These are the only requirements of
 * which it may pass every Core scenario, under the reason why.
 */
const MET_BY_DOING_NOTHING = {
  'it says that a command is accepted, or takes its bytes': [
    '3410.set-diagnose.accepted',
    '3410.request-tie.takes-a-byte',
    'stc.request-tie.takes-a-byte',
    '3410.rewind-unload.device-end',
    '3410.seven-track.write-any-length',
    '3410.sense.short-count',
    'stc.sense.short-count',
    'stc.sense.not-ready',
    '3480.sense.answers',
    'stc.seven-track.write-any-length',
    '3480.not-ready.performed',
    '3480.argument.exact',
  ],
  'it says that something stays off': [
    '3410.sense1.nonexistent',
    '3410.sense3.clear',
    '3410.ending.no-attention',
    '3410.unit-exception.not-for-security-erase',
    'stc.sense0.clear',
    'stc.sense4.rpq',
    'stc.sense.always-zero',
    '3480.data-security-erase.no-unit-exception',
    '3480.format20.unused-features',
  ],
  'the bit comes on only at another level': [
    '3410.sense6.alternate-density',
    '3410.sense7.column-check',
    '3410.sense7.data-security-erase',
    'stc.sense0.data-check-pe-nrzi',
  ],
  'the manual allows any position': ['3480.locate.position-after-failure'],
  'the manual promises unit check and no more': ['3480.loader.absent', '3480.locate.not-found'],
};

const MINDLESS = { 'channel end and device end': ENDED, 'unit check': ENDED | UnitStatus.unitCheck };

for (const [name, status] of Object.entries(MINDLESS)) {
  describe(`a device that answers everything with ${name}`, () => {
    for (const device of CERTIFIED_DEVICES) {
      it(`passes under 10% of Core as a ${device}`, everyOther(), async (test) => {
        const core = suite.scenarios.filter((scenario) => scenario.device === device && scenario.level === 'core');
        const conclusions = await conclusionsOn(answering(status), core);
        const passed = core.filter((scenario) => conclusions.get(scenario).verdict === 'pass');
        test.diagnostic(`${passed.length} of ${core.length}`);
        assert.deepEqual(
          [...conclusions.values()].filter(({ verdict }) => verdict === 'error'),
          [],
        );
        assert.ok(passed.length < core.length / 10, passed.map(({ id }) => id).join('\n'));

        const failed = new Set(
          core.filter((scenario) => !passed.includes(scenario)).flatMap(({ requirements }) => requirements),
        );
        const met = new Set(passed.map(({ requirements }) => requirements[0]).filter((id) => !failed.has(id)));
        assert.deepEqual(
          [...met].filter((id) => !Object.values(MET_BY_DOING_NOTHING).flat().includes(id)),
          [],
        );
      });
    }
  });
}
