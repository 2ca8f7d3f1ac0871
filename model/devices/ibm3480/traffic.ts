import type { Address, Presentation, Selection } from '../../channel/control-unit';
import { PendingStatus } from '../../channel/pending-status';
import { UnitStatus } from '../../channel/status';
import { Chain } from './command';
import { controlUnitOf } from './design';
import type { Drive } from './drive/drive';
import { RunningCommand } from './running-command';

const { statusModifier, controlUnitEnd, busy, deviceEnd, unitCheck } = UnitStatus;

/** A path that was told busy, and the status that it is owed when that is over. */
interface Waiter extends Address {
  readonly status: number;
  isBusy(): boolean;
}

/** Who has which drive and control unit, who waits for them, and the status that waits for a channel. */
export class Traffic {
  readonly pending = new PendingStatus();
  private readonly chains = new Map<number, Chain>();
  private readonly latestCommands = new Map<number, RunningCommand>();
  private waiters: Waiter[] = [];

  select(selection: Selection, drive: Drive): number {
    const { path, unit } = selection;
    // A channel program that is under way keeps its drive, and is not told that the control unit is busy.
    let chain = selection.chained || selection.retried ? this.chains.get(unit) : undefined;
    if (!chain) {
      const hindrance = this.hindrance(selection, drive);
      if (hindrance) return hindrance | busy;
      this.chains.set(unit, (chain = new Chain(path)));
    }
    const running = new RunningCommand(selection, drive, chain, this.pending);
    this.latestCommands.set(unit, running);
    return running.begin();
  }

  test(address: Address, drive: Drive): number {
    const { transport, allegiance } = drive;
    const hindrance = this.hindrance(address, drive);
    if (hindrance || transport.ready) return hindrance;
    transport.primed = true;
    allegiance.begin(address.path, allegiance.check ?? transport.whyNotReady);
    return unitCheck;
  }

  endChain({ path, unit }: Address): void {
    if (this.chains.get(unit)?.path === path) this.chains.delete(unit);
  }

  takeStatus(path: string, unit?: number): Presentation | undefined {
    for (const waiter of this.waiters.filter((candidate) => !candidate.isBusy())) {
      this.pending.add(waiter, waiter.status);
      this.waiters = this.waiters.filter((other) => other !== waiter);
    }
    return this.pending.take(path, unit);
  }

  /** Drops all that a path has under way at a drive, or is owed by it. */
  reset({ path, unit }: Address): void {
    const latest = this.latestCommands.get(unit);
    if (latest?.selection.path === path) latest.cancel();
    this.endChain({ path, unit });
    this.waiters = this.waiters.filter((waiter) => waiter.path !== path || waiter.unit !== unit);
    this.pending.discard(path, unit);
  }

  powerRestored(unit: number): void {
    this.latestCommands.get(unit)?.powerRestored();
  }

  /** The status with which a control unit answers while it is connected for a transfer; otherwise 0. */
  controlUnitBusy(address: Address): number {
    const connection = this.connectionAt(address.path);
    if (!connection) return 0;
    if (connection === 'briefly') return statusModifier | controlUnitEnd | busy;
    return this.owe(address, controlUnitEnd, () => this.connectionAt(address.path) !== undefined) | statusModifier;
  }

  /** The status that keeps a selection from going ahead, if any. Pending status is cleared by being presented. */
  private hindrance(address: Address, drive: Drive): number {
    const { path, unit } = address;
    const controlUnitBusy = this.controlUnitBusy(address);
    if (controlUnitBusy) return controlUnitBusy;

    const pending = this.takeStatus(path, unit);
    if (pending) return pending.status;
    // The device end of its own command will tell this path when the drive is free.
    if (this.workingFor(unit) === path) return busy;
    const isBusy = (): boolean =>
      (this.workingFor(unit) ?? this.chains.get(unit)?.path ?? path) !== path || drive.allegiance.excludes(path);
    return isBusy() ? this.owe(address, deviceEnd, isBusy) : 0;
  }

  private owe({ path, unit }: Address, status: number, isBusy: () => boolean): number {
    const owed = this.waiters.some(
      (waiter) => waiter.path === path && waiter.unit === unit && waiter.status === status,
    );
    if (!owed) this.waiters.push({ path, unit, status, isBusy });
    return busy;
  }

  private workingFor(unit: number): string | undefined {
    const latest = this.latestCommands.get(unit);
    return latest?.inProgress ? latest.selection.path : undefined;
  }

  /** What the control unit of a path is connected for. */
  private connectionAt(path: string): RunningCommand['connected'] {
    return [...this.latestCommands.values()].find(
      ({ connected, selection }) => connected && controlUnitOf(selection.path) === controlUnitOf(path),
    )?.connected;
  }
}
