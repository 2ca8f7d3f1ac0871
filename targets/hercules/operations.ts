import { setTimeout as sleep } from 'node:timers/promises';
import { owesDeviceEnd, UnitStatus } from '../../model/channel/status';
import { type Csw, type Instructed, Unsupported } from '../target';
import type { HerculesConsole } from './console';
import {
  instruct,
  type Instruction,
  interruptionIsPending,
  type Job,
  pause,
  startAndAwait,
  type Started,
  takeInterruption,
} from './guest';

/** A command that is still running after this long with the CPU stopped is taken to wait for the CPU. */
const STANDSTILL_MS = 250;
const PAUSE_SECONDS = 0.01;

export interface Followed extends Started {
  /** The operation has ended, and nothing else is pending. */
  readonly settled: boolean;
}

/** Issues I/O instructions, and follows each operation to its end, in one status or in several. */
export class Operations {
  /** For each unit with an operation under way, the status that it presents next. */
  private readonly due = new Map<number, 'first status' | 'device end'>();
  /** Whether the host has waited for what is under way, and so expects to find its status pending. */
  private waitedOut = false;

  /** `patienceSeconds` must be less than the console's limit, to tell a silent device from a hung process. */
  constructor(
    private readonly hercules: HerculesConsole,
    private readonly patienceSeconds: number,
  ) {}

  get idle(): boolean {
    return this.due.size === 0;
  }

  /** Whether a channel program has yet to end, and may still use its storage. */
  get programIsRunning(): boolean {
    return [...this.due.values()].includes('first status');
  }

  async instruct(instruction: Instruction, unit: number, programAddress?: number): Promise<Instructed> {
    await this.requireStandstill();
    const instructed = await instruct(this.hercules, instruction, unit, programAddress);
    for (const csw of instructed.csws) this.note(csw);
    if (instruction === 'STARTIO') this.noteStart(unit, instructed);
    return instructed;
  }

  /** For when nothing is under way. All that it returns are settled, but perhaps the last. */
  async startAndAwait(jobs: readonly Job[]): Promise<Followed[]> {
    const all = await startAndAwait(this.hercules, jobs, this.patienceSeconds);
    return all.map((started) => {
      const [first, second] = started.taken;
      if (started.conditionCode === 0 && !first) throw this.silence();
      this.noteStart(started.unit, started);
      for (const csw of started.taken) this.note(csw);
      return { ...started, settled: this.idle && !second && ((first?.unitStatus ?? 0) & UnitStatus.deviceEnd) !== 0 };
    });
  }

  /** Takes interruptions up to the first of the unit's operation. */
  async untilFirstStatus(unit: number): Promise<Csw[]> {
    const csws = await this.takeWhile(() => this.due.get(unit) === 'first status');
    if (this.due.get(unit) !== 'first status') return csws;
    throw this.silence();
  }

  /** Takes interruptions until the operation of one unit, or of each, has ended; and then whatever is pending. */
  async untilEnd(unit?: number): Promise<Csw[]> {
    const csws = await this.takeWhile(() => (unit === undefined ? this.due.size > 0 : this.due.has(unit)));
    // Stop waiting for a device end that has not come by now. The scenario's own checks will find it missing.
    if (unit === undefined) this.due.clear();
    else this.due.delete(unit);
    return [...csws, ...(await this.takePending())];
  }

  async takePending(): Promise<Csw[]> {
    const csws: Csw[] = [];
    for (let csw = await this.take(0); csw; csw = await this.take(0)) csws.push(csw);
    return csws;
  }

  /** Lets what is under way run until it has status, which stays pending. */
  async waitMasked(): Promise<void> {
    const deadlineMs = Date.now() + this.patienceSeconds * 1000;
    while (this.due.size > 0 && Date.now() < deadlineMs && !(await interruptionIsPending(this.hercules)))
      await pause(this.hercules, PAUSE_SECONDS);
    this.waitedOut = true;
  }

  async systemReset(): Promise<void> {
    await this.requireStandstill();
    this.due.clear();
    await this.hercules.command('sysreset');
  }

  /** A scenario that acts on a running command must not be judged by what it finds once the command is over. */
  private async requireStandstill(): Promise<void> {
    if (this.due.size === 0 || this.waitedOut) return;
    if (!(await interruptionIsPending(this.hercules))) await sleep(STANDSTILL_MS);
    if (await interruptionIsPending(this.hercules))
      throw new Unsupported('Hercules ends a command before the next instruction can find it running');
  }

  private async takeWhile(more: () => boolean): Promise<Csw[]> {
    const csws: Csw[] = [];
    while (more()) {
      const csw = await this.take(this.patienceSeconds);
      if (!csw) break;
      csws.push(csw);
    }
    return csws;
  }

  private async take(limitSeconds: number): Promise<Csw | undefined> {
    const csw = await takeInterruption(this.hercules, limitSeconds);
    if (csw) this.note(csw);
    return csw;
  }

  private silence(): Error {
    return this.hercules.error(`presented no status within ${this.patienceSeconds} s of Start I/O`);
  }

  private noteStart(unit: number, { conditionCode, csws }: Instructed): void {
    if (conditionCode === 0) this.due.set(unit, 'first status');
    else if (owesDeviceEnd(csws)) this.due.set(unit, 'device end');
    this.waitedOut = false;
  }

  private note(csw: Csw): void {
    const { unit, unitStatus, ccw } = csw;
    const due = this.due.get(unit);
    // Only the end of a program names a CCW. Other status is left over from before it, or answers an instruction.
    if (due === 'first status' && ccw !== undefined && owesDeviceEnd([csw])) this.due.set(unit, 'device end');
    else if (due === 'first status' ? ccw !== undefined : unitStatus & UnitStatus.deviceEnd) this.due.delete(unit);
  }
}
