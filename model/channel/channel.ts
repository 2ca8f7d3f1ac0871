import type { Clock } from '../clock';
import { Faults } from '../faults';
import type { Ccw, StorageArea } from './ccw';
import type { Address, ControlUnit } from './control-unit';
import { Program } from './program';
import type { ConditionCode, Csw } from './status';
import { Subchannel } from './subchannel';

/** The condition code of an I/O instruction, and the CSW that condition code 1 stores. */
export interface Condition {
  readonly conditionCode: ConditionCode;
  readonly csw?: Csw;
}

/** A System/370 block-multiplexer channel with a subchannel for each tape unit. */
export class Channel {
  /** The storage areas of the program started last. */
  storage: readonly StorageArea[] = [];
  private readonly subchannels = new Map<number, Subchannel>();

  constructor(
    readonly path: string,
    private readonly clock: Clock,
    private readonly controlUnit: ControlUnit,
    private readonly faults = new Faults(),
  ) {}

  private get busy(): boolean {
    return this.burst !== undefined;
  }

  /** The subchannel whose device holds the channel. */
  private get burst(): Subchannel | undefined {
    for (const subchannel of this.subchannels.values()) if (subchannel.connected) return subchannel;
    return undefined;
  }

  /** Whether a program that was started for the unit has yet to give up its ending CSW. */
  isRunning(unit: number): boolean {
    return this.subchannels.has(unit);
  }

  startIo(unit: number, ccws: readonly Ccw[]): Condition {
    if (this.busy || this.subchannels.has(unit)) return { conditionCode: 2 };
    if (!this.controlUnit.recognizes(this.address(unit))) return { conditionCode: 3 };

    const program = new Program(ccws, (cause) => this.faults.strike(cause, unit) !== undefined);
    const subchannel = new Subchannel(this.clock, this.controlUnit, this.address(unit), program);
    this.storage = program.storage;
    subchannel.start();
    if (subchannel.csw) return this.statusStored(unit, subchannel.csw.unitStatus, subchannel.csw.channelStatus);
    this.subchannels.set(unit, subchannel);
    return { conditionCode: 0 };
  }

  testIo(unit: number): Condition {
    if (this.busy) return { conditionCode: 2 };
    if (this.subchannels.has(unit)) {
      const csw = this.takeEnding(unit);
      return csw ? { conditionCode: 1, csw } : { conditionCode: 2 };
    }
    if (!this.controlUnit.recognizes(this.address(unit))) return { conditionCode: 3 };
    const status = this.controlUnit.test(this.address(unit));
    return status === 0 ? { conditionCode: 0 } : this.statusStored(unit, status);
  }

  /** Halt I/O ends a burst whichever device it is addressed to. */
  haltIo(unit: number): Condition {
    const { burst } = this;
    if (!burst) return this.selectAndHalt(unit);
    burst.halt();
    return { conditionCode: 2 };
  }

  /** Halt Device leaves the burst of another device alone. */
  haltDevice(unit: number): Condition {
    const { burst } = this;
    if (!burst) return this.selectAndHalt(unit);
    const subchannel = this.subchannels.get(unit);
    subchannel?.halt();
    return subchannel === burst ? this.statusStored(unit, 0) : { conditionCode: 2 };
  }

  systemReset(): void {
    for (const subchannel of this.subchannels.values()) subchannel.abandon();
    this.subchannels.clear();
    this.controlUnit.systemReset(this.path);
  }

  selectiveReset(unit: number): void {
    this.subchannels.get(unit)?.abandon();
    this.subchannels.delete(unit);
    this.controlUnit.selectiveReset(this.address(unit));
  }

  /** Lets running programs accept status. To be called whenever the control unit may have acted. */
  serve(): void {
    for (const subchannel of this.subchannels.values()) subchannel.serve();
  }

  /** Takes one I/O interruption, if any is pending. */
  takeInterruption(): Csw | undefined {
    for (const unit of this.subchannels.keys()) {
      const csw = this.takeEnding(unit);
      if (csw) return csw;
    }
    const presented = this.busy ? undefined : this.controlUnit.takeStatus(this.path);
    return presented && this.statusOnly(presented.unit, presented.status);
  }

  private selectAndHalt(unit: number): Condition {
    const subchannel = this.subchannels.get(unit);
    if (subchannel?.csw) return { conditionCode: 0 };
    if (!this.controlUnit.recognizes(this.address(unit))) return { conditionCode: 3 };
    subchannel?.halt();
    return this.statusStored(unit, this.controlUnit.halt(this.address(unit)));
  }

  private takeEnding(unit: number): Csw | undefined {
    const csw = this.subchannels.get(unit)?.csw;
    if (csw) this.subchannels.delete(unit);
    return csw;
  }

  private statusStored(unit: number, unitStatus: number, channelStatus = 0): Condition {
    return { conditionCode: 1, csw: this.statusOnly(unit, unitStatus, channelStatus) };
  }

  private statusOnly(unit: number, unitStatus: number, channelStatus = 0): Csw {
    return { path: this.path, unit, unitStatus, channelStatus };
  }

  private address(unit: number): Address {
    return { path: this.path, unit };
  }
}
