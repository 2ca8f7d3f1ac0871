import { Channel } from '../../model/channel/channel';
import type { Csw } from '../../model/channel/status';
import { Clock } from '../../model/clock';
import type { Configuration, Subsystem, SubsystemBuilder } from '../../model/devices/subsystem';
import { Faults } from '../../model/faults';
import type { Tape } from '../../model/media/tape';
import { TargetError, Unsupported } from '../target';

/** Far more than any finite channel program needs, and reached in a second or two by an endless one. */
const MOST_EVENTS = 2_000_000;

/** One configuration of the model: a subsystem, a channel for each path, and their clock. */
export class MachineRoom {
  readonly clock = new Clock();
  readonly faults = new Faults();
  /** The tapes that have been given defects, wherever they are now. */
  readonly flawedTapes = new Set<Tape>();
  readonly subsystem: Subsystem;
  readonly channels: readonly Channel[];
  private readonly startedUs = new Map<string, number>();

  constructor(build: SubsystemBuilder, configuration: Configuration) {
    this.subsystem = build(configuration, this);
    this.channels = configuration.paths.map((path) => new Channel(path, this.clock, this.subsystem, this.faults));
  }

  channel(path: string): Channel {
    const channel = this.channels.find((candidate) => candidate.path === path);
    if (!channel) throw new Unsupported(`path ${path} is not configured`);
    return channel;
  }

  noteStart(path: string): void {
    this.startedUs.set(path, this.clock.nowUs);
  }

  timed(csw: Csw): Csw {
    // Node 20 is slow to add a property after a spread, and this runs for every block.
    return Object.assign({}, csw, { microseconds: Math.round(this.clock.nowUs - (this.startedUs.get(csw.path) ?? 0)) });
  }

  /** Takes one interruption from any of the channels. */
  takeInterruption(channels: readonly Channel[]): Csw | undefined {
    for (const channel of channels) {
      const csw = channel.takeInterruption();
      if (csw) return this.timed(csw);
    }
    return undefined;
  }

  /** Lets time pass until `done` says so, the deadline comes, or nothing is left to happen. */
  runUntil(done: () => boolean, deadlineUs = Infinity): void {
    for (let events = 0; events < MOST_EVENTS; events++) {
      for (const channel of this.channels) channel.serve();
      if (done() || !this.clock.advance(deadlineUs)) return;
    }
    throw new TargetError('the channel program does not end');
  }
}
