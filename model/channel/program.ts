import { joined, partOf } from '../bytes';
import { type Ccw, initialStorage, isInput, classOf, type StorageArea } from './ccw';
import type { ChannelFault, Suffers } from './channel-faults';
import type { DataTransfer } from './control-unit';
import { bytesAddressed } from './indirect-addressing';
import { ChannelStatus } from './status';

const NO_CCW: Ccw = { command: 0, count: 0 };

/** A channel program under way: it fetches CCWs and moves data between their areas and the device. */
export class Program implements DataTransfer {
  readonly storage: readonly StorageArea[];
  /** The CCW in use, and how much of its count is left. */
  index = 0;
  residual = 0;
  channelStatus = 0;
  /** The CCW that holds the command; data chaining moves `index` on from it. */
  commandIndex = 0;
  stopped = false;
  overrun = false;
  badParity = false;
  private deviceWantedMore = false;

  constructor(
    private readonly ccws: readonly Ccw[],
    private readonly strikes: Suffers,
  ) {
    this.storage = ccws.map(initialStorage);
  }

  get command(): number {
    return (this.ccws[this.commandIndex] ?? NO_CCW).command;
  }

  get chaining(): boolean {
    return Boolean(this.ccw.chainCommand) && !this.ccw.chainData && !this.stopped && this.channelStatus === 0;
  }

  private get ccw(): Ccw {
    return this.ccws[this.index] ?? NO_CCW;
  }

  /** Returns false on a program check. */
  fetchFirstCommand(): boolean {
    return this.isTransfer(0) ? this.programCheck() : this.fetchCommand(0);
  }

  fetchCommand(index: number): boolean {
    this.deviceWantedMore = this.overrun = this.badParity = false;
    if (!this.fetch(index)) return false;
    this.commandIndex = this.index;
    return classOf(this.command) !== 'invalid' || this.programCheck();
  }

  /** Whether a channel fault strikes now. None strikes a Sense, so that the host can always learn what a fault did. */
  suffers(cause: ChannelFault): boolean {
    return classOf(this.command) !== 'sense' && this.strikes(cause);
  }

  pace(): void {
    this.overrun = this.suffers('a slow channel');
  }

  receive(limit = Infinity): Uint8Array {
    const parts: Uint8Array[] = [];
    const length = this.transfer(limit, (area, offset, count) => parts.push(partOf(area, offset, count)));
    this.badParity ||= length > 0 && this.suffers('a bus-out parity error on data');
    return joined(parts);
  }

  send(block: Uint8Array): number {
    const backward = classOf(this.command) === 'read backward';
    return this.transfer(block.length, (area, offset, count, moved) => {
      if (this.ccw.skip) return;
      const from = backward ? block.length - moved - count : moved;
      area.set(partOf(block, from, count), backward ? area.length - offset - count : offset);
    });
  }

  /** Closes the data path and ends chaining, as Halt I/O does. */
  stop(): void {
    this.stopped = true;
  }

  /** At channel end: compares the count with what the device moved. */
  checkLength(): void {
    const suppressed = this.ccw.suppressLength && !this.ccw.chainData;
    if (this.channelStatus !== 0 || suppressed) return;
    if (this.residual > 0 || this.deviceWantedMore) this.channelStatus |= ChannelStatus.incorrectLength;
  }

  private transfer(
    length: number,
    move: (area: Uint8Array, offset: number, count: number, moved: number) => void,
  ): number {
    const limit = this.bytesBeforeFault(length);
    let moved = 0;
    while (moved < limit && this.residual > 0 && !this.stopped) {
      const area = (this.storage[this.index] ?? initialStorage(NO_CCW)).data;
      const unaddressed = this.bytesUnaddressed();
      const count = Math.min(this.residual - unaddressed, limit - moved);
      move(area, area.length - this.residual, count, moved);
      moved += count;
      this.residual -= count;
      // The next CCW or IDAW takes over as soon as the last is used up, whether or not more data comes.
      if (this.residual === 0 && this.ccw.chainData) this.fetch(this.index + 1);
      else if (unaddressed > 0 && this.residual === unaddressed) this.programCheck();
    }
    this.deviceWantedMore ||= moved < length;
    return moved;
  }

  /** The part of the CCW's count that its IDAWs fail to reach. Skipping addresses no storage, and so needs none. */
  private bytesUnaddressed(): number {
    const { idaws, count, skip } = this.ccw;
    if (!idaws || (skip && isInput(this.command))) return 0;
    return count - bytesAddressed(idaws, count, classOf(this.command) === 'read backward');
  }

  /** Gives the faults of a transfer their chance. Those that come part way end it in the middle. */
  private bytesBeforeFault(length: number): number {
    const { channelDataCheck, chainingCheck, protectionCheck } = ChannelStatus;
    if (this.suffers('a protection check on the first byte')) {
      this.channelStatus |= protectionCheck;
      return 0;
    }
    if (this.suffers('a channel data check')) this.channelStatus |= channelDataCheck;
    if (isInput(this.command) && this.suffers('a chaining check')) this.channelStatus |= chainingCheck;
    if (this.suffers('a protection check')) this.channelStatus |= protectionCheck;
    const breaksOff = this.overrun || (this.channelStatus & (chainingCheck | protectionCheck)) !== 0;
    return breaksOff ? Math.ceil(Math.min(length, this.residual) / 2) : length;
  }

  private fetch(index: number): boolean {
    this.index = index;
    if (this.isTransfer(index)) {
      this.index = this.ccw.to ?? this.ccws.length;
      if (this.isTransfer(this.index)) return this.programCheck();
    }
    this.residual = this.ccw.count;
    return this.residual > 0 || this.programCheck();
  }

  private isTransfer(index: number): boolean {
    return classOf((this.ccws[index] ?? NO_CCW).command) === 'transfer in channel';
  }

  private programCheck(): false {
    this.channelStatus |= ChannelStatus.programCheck;
    this.stop();
    return false;
  }
}
