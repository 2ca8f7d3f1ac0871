import type { Address, Presentation, Selection } from '../../channel/control-unit';
import { PendingStatus } from '../../channel/pending-status';
import { UnitStatus } from '../../channel/status';
import type { Activity, Cancel, Clock } from '../../clock';
import type { Head } from '../../media/head';
import type { Medium } from '../../media/medium';
import { NoSuchPart, type Subsystem } from '../subsystem';
import { type Check, type Command, type Execution, NORMAL_END } from './command';
import type { TapeUnit } from './tape-unit';

const { statusModifier, controlUnitEnd, busy, channelEnd, deviceEnd, unitCheck, unitException } = UnitStatus;

const SENSE = 0x04;
const ADDRESSES = 8;

/** What sets one kind of reel control apart from another. */
export interface ControlDesign {
  readonly commands: readonly Command[];
  sense(unit: TapeUnit | undefined, checks: ReadonlySet<Check>): Uint8Array;
}

/** The control of a reel subsystem: it accepts or refuses commands, runs them and presents their status. */
export class TapeControl implements Subsystem {
  readonly faultCauses = [];
  private readonly pending = new PendingStatus();
  private readonly checks = new Set<Check>();
  private previous: Command | undefined;
  /** Set while the control is taken up with a command. */
  private cancelWork: Cancel | undefined;
  private toldControlBusy: Address | undefined;

  constructor(
    private readonly design: ControlDesign,
    private readonly units: readonly TapeUnit[],
    private readonly paths: readonly string[],
    private readonly clock: Clock,
  ) {}

  mount(unit: number, medium: Medium): void {
    const tapeUnit = this.units[unit];
    if (!tapeUnit) throw new NoSuchPart(`there is no tape unit ${unit}`);
    tapeUnit.mount(medium);
    for (const path of this.paths) this.pending.add({ path, unit }, deviceEnd);
  }

  head(unit: number): Head | undefined {
    return this.units[unit]?.head;
  }

  recognizes({ unit }: Address): boolean {
    return unit < ADDRESSES;
  }

  select(selection: Selection): number {
    const hindrance = this.hindrance(selection);
    if (hindrance) return hindrance | busy;

    const unit = this.units[selection.unit];
    const chainedFrom = selection.chained ? this.previous : undefined;
    const command = this.design.commands.find(({ code }) => code === selection.command);
    this.previous = command;
    if (selection.command === SENSE) return this.begin(this.sense(selection, unit));

    if (!command?.keepsSense) this.checks.clear();
    if (!command) return this.check('command reject');
    if (!unit?.ready) return unitCheck;
    if (command.writes && unit.writeProtected) return this.check('command reject');
    if (command.chainedFrom && command.chainedFrom !== chainedFrom) return this.check('command reject');
    return this.accept(command, selection, unit);
  }

  test(address: Address): number {
    return this.hindrance(address) || (this.units[address.unit]?.ready ? 0 : unitCheck);
  }

  /** Motion goes on to its end, and a burst finds its data path closed. */
  halt(): void {}

  endChain(): void {
    this.previous = undefined;
  }

  takeStatus(path: string, unit?: number): Presentation | undefined {
    return this.pending.take(path, unit);
  }

  systemReset(path: string): void {
    this.reset();
    this.pending.discard(path);
  }

  selectiveReset({ path, unit }: Address): void {
    this.reset();
    this.pending.discard(path, unit);
  }

  private reset(): void {
    this.cancelWork?.();
    this.cancelWork = this.toldControlBusy = undefined;
    this.checks.clear();
  }

  /** The status that keeps a selection from going ahead, if any. Pending status is cleared by being presented. */
  private hindrance(address: Address): number {
    if (this.cancelWork) {
      this.toldControlBusy = address;
      return statusModifier | busy;
    }
    return this.pending.take(address.path, address.unit)?.status ?? (this.units[address.unit]?.busy ? busy : 0);
  }

  private accept(command: Command, selection: Selection, unit: TapeUnit): number {
    if (command.kind === 'immediate') return channelEnd | deviceEnd;
    const work = this.execute(command, selection, {
      unit,
      transfer: selection.transfer,
      check: (check) => this.check(check),
    });
    if (command.freesControl) {
      unit.busy = true;
      this.clock.run(work);
    } else {
      this.begin(work);
    }
    return command.kind === 'motion' ? channelEnd : 0;
  }

  private *execute(command: Command, address: Address, execution: Execution): Activity {
    const status = command.run ? yield* command.run(execution) : NORMAL_END;
    execution.unit.busy = false;
    if (command.kind === 'burst') this.pending.add(address, channelEnd | deviceEnd | status);
    else this.pending.add(address, deviceEnd | status | (status & (unitCheck | unitException) ? controlUnitEnd : 0));
  }

  private *sense(selection: Selection, unit: TapeUnit | undefined): Activity {
    selection.transfer.send(this.design.sense(unit, this.checks));
    this.pending.add(selection, channelEnd | deviceEnd);
  }

  /** Keeps the control busy with some work. Returns the initial status of a burst. */
  private begin(work: Activity): number {
    this.cancelWork = this.clock.run(this.occupiedWith(work));
    return 0;
  }

  private *occupiedWith(work: Activity): Activity {
    yield* work;
    if (this.toldControlBusy) this.pending.add(this.toldControlBusy, controlUnitEnd);
    this.cancelWork = this.toldControlBusy = undefined;
  }

  private check(check: Check): number {
    this.checks.add(check);
    return unitCheck;
  }
}
