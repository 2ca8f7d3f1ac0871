import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Clock } from '../model/clock';
import { SUBSYSTEMS } from '../model/devices/devices';
import { Faults } from '../model/faults';
import { FACILITIES } from '../targets/target';
import { affordable, CERTIFIED_DEVICES, conclusionsOn, suite } from './strength/run';
import { areasOf, DocumentedChannel } from './support/documented-channel';
import { everyOther } from './support/tapecert';

const [CHANNEL_END, DEVICE_END] = [0x08, 0x04];

/** An adapter for the model's bare devices. */
function adapter() {
  let clock, device, channel;

  /** Lets time pass and takes interruptions, until `done` says so or the subsystem is at rest. */
  function takeUntil(done, csws = [], masked = false) {
    do {
      channel.serve();
      for (let csw; !masked && !done(csws, true) && (csw = channel.takeInterruption());) csws.push(csw);
    } while (!done(csws, false) && clock.advance());
    return csws;
  }
  const never = () => false;

  function follow(unit, csws, until) {
    return takeUntil((taken, morePending) => {
      const own = taken.filter((csw) => csw.unit === unit);
      if (until || own.length === 0) return own.length > 0;
      const status = own.reduce((all, { unitStatus }) => all | unitStatus, 0);
      return !morePending && (status & (CHANNEL_END | DEVICE_END)) !== CHANNEL_END;
    }, csws);
  }

  return {
    greet: async () => ({
      protocol: 1,
      name: 'The documented channel',
      version: '1',
      devices: Object.keys(SUBSYSTEMS),
      capabilities: ['sequencing'],
      facilities: FACILITIES,
    }),
    async configure(configuration) {
      clock = new Clock();
      device = SUBSYSTEMS[configuration.device](configuration, { clock, faults: new Faults() });
      channel = new DocumentedChannel(device, 'A');
    },
    async mount({ unit, medium, masked }) {
      device.mount(unit, medium);
      return { csws: takeUntil(never, [], masked) };
    },
    async start({ unit, program, until }) {
      const { conditionCode, csws } = channel.start(unit, program);
      if (conditionCode > 1) return { conditionCode, csws, storage: areasOf(program) };
      if (until !== 'started') follow(unit, csws, until);
      return { conditionCode, csws, storage: channel.storage };
    },
    test: async ({ unit }) => channel.test(unit),
    halt: async ({ unit }) => channel.halt(unit, false),
    haltDevice: async ({ unit }) => channel.halt(unit, true),
    wait: async ({ masked }) => ({ csws: takeUntil(never, [], masked), storage: channel.storage }),
    async reset({ kind, path, unit }) {
      if (kind === 'system') channel.programs.clear();
      else channel.programs.delete(unit);
      if (kind === 'system') device.systemReset(path);
      else device.selectiveReset({ path, unit });
    },
  };
}

describe('a channel written from docs/protocol.md', () => {
  for (const device of CERTIFIED_DEVICES)
    it(`passes Core and Sequencing in front of the model's ${device}`, everyOther(), async () => {
      const scenarios = suite.scenarios.filter(
        (scenario) =>
          scenario.device === device && ['core', 'sequencing'].includes(scenario.level) && affordable(scenario),
      );
      const conclusions = [...(await conclusionsOn(adapter(), scenarios))];
      assert.ok(conclusions.length > 100);
      const others = conclusions.filter(([, { verdict }]) => verdict !== 'pass');
      assert.deepEqual(
        others.map(([id, { problem }]) => `${id}: ${problem?.message}`),
        [],
      );
    });
});
