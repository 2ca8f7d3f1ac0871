import { initialStorage, type StorageArea } from '../../model/channel/ccw';
import type { Channel, Condition } from '../../model/channel/channel';
import { CHANNEL_FAULTS } from '../../model/channel/channel-faults';
import { owesDeviceEnd } from '../../model/channel/status';
import { SUBSYSTEMS } from '../../model/devices/devices';
import { IllegalConfiguration, NoSuchPart, type Panel } from '../../model/devices/subsystem';
import type { Injected } from '../../model/faults';
import { isDefectCause, placeDefect } from '../../model/media/defect-order';
import type { Head } from '../../model/media/head';
import { inspect } from '../../model/media/inspection';
import { VERSION } from '../../schemas/package';
import {
  type Address,
  CAPABILITIES,
  type Configuration,
  type Csw,
  FACILITIES,
  type Fault,
  type Greeting,
  type Indicators,
  type Inspection,
  type InspectRequest,
  type Instructed,
  type Interruptions,
  type MountRequest,
  NotApplicable,
  type OperatorAction,
  type Outcome,
  PROTOCOL_VERSION,
  type ResetRequest,
  type StartRequest,
  type Target,
  TargetError,
  Unsupported,
  type Waited,
  type WaitRequest,
} from '../target';
import { MachineRoom } from './machine-room';

export const REFERENCE_NAME = 'tapecert reference model';

/** The reference model as a target. */
export class ReferenceTarget implements Target {
  /** What has come of each fault and defect of this configuration, in the order of their injection. */
  injected: Injected[] = [];
  private room: MachineRoom | undefined;
  private storage: readonly StorageArea[] = [];

  greet(): Promise<Greeting> {
    return Promise.resolve({
      protocol: PROTOCOL_VERSION,
      name: REFERENCE_NAME,
      version: VERSION,
      devices: Object.keys(SUBSYSTEMS),
      capabilities: CAPABILITIES,
      facilities: FACILITIES,
    });
  }

  configure(configuration: Configuration): Promise<void> {
    return answer(() => {
      this.room = undefined;
      this.storage = [];
      this.injected = [];
      const build = SUBSYSTEMS[configuration.device];
      if (!build) throw new Unsupported(`the model has no device ${configuration.device}`);
      this.room = new MachineRoom(build, configuration);
    });
  }

  mount({ unit, medium, masked }: MountRequest): Promise<Interruptions> {
    return this.inRoom((room) => {
      room.subsystem.mount(unit, medium);
      return { csws: takeAll(room, masked ? [] : room.channels) };
    });
  }

  start({ path, unit, program, until }: StartRequest): Promise<Outcome> {
    return this.inRoom((room) => {
      const channel = room.channel(path);
      room.noteStart(path);
      const { conditionCode, csws } = instructed(room, channel.startIo(unit, program));
      if (conditionCode > 1) return { conditionCode, csws, storage: program.map(initialStorage) };
      this.storage = channel.storage;
      if (until !== 'started') follow(room, channel, unit, csws, until);
      // A program that has ended stores no more, so its areas need no copy.
      return { conditionCode, csws, storage: channel.isRunning(unit) ? this.copyOfStorage() : this.storage };
    });
  }

  test({ path, unit }: Address): Promise<Instructed> {
    return this.inRoom((room) => instructed(room, room.channel(path).testIo(unit)));
  }

  halt({ path, unit }: Address): Promise<Instructed> {
    return this.inRoom((room) => instructed(room, room.channel(path).haltIo(unit)));
  }

  haltDevice({ path, unit }: Address): Promise<Instructed> {
    return this.inRoom((room) => instructed(room, room.channel(path).haltDevice(unit)));
  }

  wait({ microseconds = Infinity, masked = false }: WaitRequest): Promise<Waited> {
    return this.inRoom((room) => {
      const csws = takeAll(room, masked ? [] : room.channels, room.clock.nowUs + microseconds);
      return { csws, storage: this.copyOfStorage() };
    });
  }

  reset({ kind, path, unit }: ResetRequest): Promise<void> {
    return this.inRoom((room) => {
      if (kind === 'system') room.channel(path).systemReset();
      else room.channel(path).selectiveReset(unit);
    });
  }

  operate(action: OperatorAction): Promise<void> {
    return this.inRoom((room) => panelOf(room).operate(action));
  }

  observe({ unit }: { unit: number }): Promise<{ indicators: Indicators }> {
    return this.inRoom((room) => ({ indicators: panelOf(room).observe(unit) }));
  }

  inspect({ unit, frames }: InspectRequest): Promise<Inspection> {
    return this.inRoom((room) => inspect(loadedHead(room, unit), frames));
  }

  inject(fault: Fault): Promise<void> {
    const { cause, unit = 0 } = fault;
    if (isDefectCause(cause))
      return this.inRoom((room) => {
        const head = loadedHead(room, unit);
        this.injected.push(placeDefect(head, { ...fault, cause }));
        room.flawedTapes.add(head.tape);
      });
    return this.inRoom(({ subsystem, faults }) => {
      const causes = [...CHANNEL_FAULTS, ...subsystem.faultCauses];
      if (!causes.includes(fault.cause)) throw new Unsupported(`no fault "${fault.cause}" is modelled`);
      this.injected.push(faults.arm(fault));
    });
  }

  repair(): Promise<void> {
    return this.inRoom(({ faults, flawedTapes }) => {
      faults.repair();
      for (const tape of flawedTapes) tape.defects.repair();
    });
  }

  /** The tape as it is, defects and all, for the site to draw. No request of the protocol shows so much. */
  headOf(unit: number): Head | undefined {
    return this.room?.subsystem.head?.(unit);
  }

  private copyOfStorage(): StorageArea[] {
    return this.storage.map(({ data }) => ({ data: data.slice() }));
  }

  private inRoom<Result>(act: (room: MachineRoom) => Result): Promise<Result> {
    return answer(() => {
      if (!this.room) throw new TargetError('no subsystem is configured');
      const result = act(this.room);
      for (const channel of this.room.channels) channel.serve();
      return result;
    });
  }
}

/** Turns the model's refusals into a target's. */
function answer<Result>(act: () => Result): Promise<Result> {
  return new Promise((resolve) => {
    try {
      resolve(act());
    } catch (error) {
      if (error instanceof IllegalConfiguration) throw new NotApplicable(error.message);
      throw error instanceof NoSuchPart ? new Unsupported(error.message) : error;
    }
  });
}

function loadedHead({ subsystem }: MachineRoom, unit: number): Head {
  const head = subsystem.head?.(unit);
  if (!head) throw new Unsupported(`unit ${unit} has no tape`);
  return head;
}

function panelOf({ subsystem }: MachineRoom): Panel {
  if (!subsystem.panel) throw new Unsupported('the device has no panel');
  return subsystem.panel;
}

function instructed(room: MachineRoom, { conditionCode, csw }: Condition): Instructed & { csws: Csw[] } {
  return { conditionCode, csws: csw ? [room.timed(csw)] : [] };
}

/** Adds CSWs until the operation ends. No time passes after that, so a buffered device keeps its buffer. */
function follow(room: MachineRoom, channel: Channel, unit: number, csws: Csw[], until?: 'first-status'): void {
  const own = (): Csw[] => csws.filter((csw) => csw.unit === unit);
  room.runUntil(() => {
    for (;;) {
      if (until && own().length > 0) return true;
      const csw = room.takeInterruption([channel]);
      if (!csw) return own().length > 0 && !owesDeviceEnd(own());
      csws.push(csw);
    }
  });
}

function takeAll(room: MachineRoom, channels: readonly Channel[], deadlineUs?: number): Csw[] {
  const csws: Csw[] = [];
  room.runUntil(() => {
    for (let csw = room.takeInterruption(channels); csw; csw = room.takeInterruption(channels)) csws.push(csw);
    return false;
  }, deadlineUs);
  return csws;
}
