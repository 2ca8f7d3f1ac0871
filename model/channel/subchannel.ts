import type { Clock } from '../clock';
import type { Address, ControlUnit } from './control-unit';
import type { Program } from './program';
import { COMMAND_RETRY, type Csw, UnitStatus } from './status';

const { attention, statusModifier, controlUnitEnd, busy, channelEnd, deviceEnd, unitCheck, unitException } = UnitStatus;
const BREAKS_THE_CHAIN = attention | controlUnitEnd | busy | unitCheck | unitException;

/** Reselection takes a moment, which keeps an endless chain from stopping the clock. */
const CHAINING_US = 1;

type State = 'connected' | 'awaiting device end' | 'awaiting retry' | 'chaining' | 'ended';

/** One channel program's dealings with one device, from Start I/O to the CSW that ends it. */
export class Subchannel {
  /** The interruption condition that the program ended with. */
  csw: Csw | undefined;
  private state: State = 'chaining';
  private chained = false;
  private cancelChaining = (): void => {};

  constructor(
    private readonly clock: Clock,
    private readonly controlUnit: ControlUnit,
    private readonly address: Address,
    private readonly program: Program,
  ) {}

  /** Whether the device holds the channel, so that nothing else can start. */
  get connected(): boolean {
    return this.state === 'connected';
  }

  start(): void {
    if (this.program.fetchFirstCommand()) this.select(false);
    else this.end(0);
  }

  /** Accepts the status that the device has for the running program. */
  serve(): void {
    while (this.state !== 'ended' && this.state !== 'chaining') {
      const presented = this.controlUnit.takeStatus(this.address.path, this.address.unit);
      if (!presented) return;
      this.accept(presented.status);
    }
  }

  halt(): void {
    this.program.stop();
  }

  abandon(): void {
    this.program.stop();
    this.cancelChaining();
  }

  private select(retried: boolean): void {
    const { program, chained } = this;
    // Spelled out, because a spread here is slow enough to show in a long chain.
    const { path, unit } = this.address;
    const status = this.controlUnit.select({
      path,
      unit,
      command: program.command,
      badParity: program.suffers('a bus-out parity error on a command'),
      chained,
      retried,
      transfer: program,
    });
    if (status === 0) this.state = 'connected';
    // A command that ends in its initial status has moved no data, and gets no incorrect length for its unused count.
    else if (!this.retries(status)) this.chainOrEnd(status);
  }

  private accept(status: number): void {
    if (this.state === 'awaiting retry') {
      if (status === deviceEnd) this.retry();
      else this.end(status);
    } else if (this.state === 'awaiting device end') {
      this.chainOrEnd(status);
    } else if (!this.retries(status)) {
      this.program.checkLength();
      this.chainOrEnd(status);
    }
  }

  private retries(status: number): boolean {
    if ((status & ~deviceEnd) !== COMMAND_RETRY) return false;
    if (status & deviceEnd) this.retry();
    else this.state = 'awaiting retry';
    return true;
  }

  private retry(): void {
    this.goOnAt(this.program.commandIndex, true);
  }

  private chainOrEnd(status: number): void {
    const { program } = this;
    if (!program.chaining || status & BREAKS_THE_CHAIN || !(status & (channelEnd | deviceEnd))) this.end(status);
    else if (status & deviceEnd) this.goOnAt(program.index + (status & statusModifier ? 2 : 1), false);
    else this.state = 'awaiting device end';
  }

  private goOnAt(index: number, retried: boolean): void {
    this.state = 'chaining';
    this.chained ||= !retried;
    this.cancelChaining = this.clock.after(CHAINING_US, () => {
      if (this.program.stopped) this.end(channelEnd | deviceEnd);
      else if (this.program.fetchCommand(index)) this.select(retried);
      else this.end(0);
    });
  }

  private end(unitStatus: number): void {
    const { index: ccw, residual, channelStatus } = this.program;
    this.state = 'ended';
    this.csw = { path: this.address.path, unit: this.address.unit, unitStatus, channelStatus, ccw, residual };
    this.controlUnit.endChain(this.address);
  }
}
