import type { Address, Presentation, Selection } from '../../channel/control-unit';
import { UnitStatus } from '../../channel/status';
import type { Activity, Cancel } from '../../clock';
import type { Recording } from '../../media/recording';
import type { Surroundings } from '../subsystem';
import { Chains } from './chains';
import { type Command, type Execution, isWriting, type UnitCommand } from './command';
import type { FaultTable } from './drive-faults';
import { type Condition, CommandRecord } from './command-record';
import { setUp, survives } from './preparation';
import { Registers } from './registers';
import type { SenseTable } from './sense-table';
import { isAt, StatusStack } from './status-stack';
import type { TapeUnit, UnitEvent } from './tape-unit';

const { controlUnitEnd, busy, channelEnd, deviceEnd, unitCheck, unitException } = UnitStatus;

/** What sets one reel control apart from another. */
export interface ControlDesign {
  readonly commands: readonly Command[];
  readonly faults: FaultTable;
  readonly sense: SenseTable;
  /** The nine-track modes that its features give it. */
  readonly recordings: readonly Recording[];
}

/** The control of a reel subsystem: it accepts or refuses commands, runs them and presents their status. */
export class TapeControl {
  registers = new Registers();
  readonly status = new StatusStack();
  /** The units that the Tape Switch keeps from this control. */
  readonly cutOff = new Set<TapeUnit>();
  idleSinceUs = -Infinity;
  private last = new CommandRecord();
  /** Set while the control is at work: the path and unit that it works for, and the way to stop it. */
  private work: { readonly address?: Address; readonly cancel: Cancel } | undefined;
  private readonly chains = new Chains();

  constructor(
    private readonly design: ControlDesign,
    readonly units: readonly TapeUnit[],
    readonly paths: readonly string[],
    private readonly surroundings: Surroundings,
  ) {
    for (const [number, unit] of units.entries()) unit.listen((event) => this.hear(event, number));
  }

  get working(): boolean {
    return this.work !== undefined;
  }

  hasSelected(unit: TapeUnit): boolean {
    return this.work?.address?.unit === this.units.indexOf(unit);
  }

  select(selection: Selection): number {
    const hindrance = this.hindrance(selection);
    if (hindrance) return hindrance | busy;
    if (selection.badParity) return this.refuse('bus out check');

    const command = this.design.commands.find(({ code }) => code === selection.command);
    const chain = this.chains.of(selection);
    if (!command || command.rejected?.(chain)) return this.refuse('command reject');
    this.chains.extend(selection, command);

    const [unit, previous] = [this.unitAt(selection.unit), this.last];
    if (!('keepsSense' in command)) this.last = new CommandRecord('run' in command ? command.work : undefined);
    if (command.kind === 'sense') {
      command.set?.(this.registers, selection.path);
      this.occupy(this.sendSense(selection), selection);
      return 0;
    }
    if (!unit?.ready) return this.notReady(selection);
    if (!('run' in command)) {
      command.set?.(this.registers, selection.path);
      return channelEnd | deviceEnd;
    }
    if (isWriting(command.work) && unit.writeProtected) return this.refuse('command reject');

    const { registers, last: commandRecord } = this;
    const suffers = (cause: string): boolean => this.surroundings.faults.strike(cause, selection.unit) !== undefined;
    this.begin(command, selection, {
      unit,
      transfer: selection.transfer,
      registers,
      commandRecord,
      previous,
      chain,
      suffers,
    });
    return command.kind === 'motion' ? channelEnd : 0;
  }

  test(address: Address): number {
    this.registers.bufferChaining = false;
    return this.hindrance(address) || (this.unitAt(address.unit)?.ready ? 0 : this.notReady(address));
  }

  /** Halt I/O stops no tape motion, and clears no pending status. It gets status only if the control is busy. */
  halt(address: Address): number {
    return this.isTakenUp(address) ? this.status.turnAway(address) : 0;
  }

  endChain({ path, unit }: Address): void {
    this.chains.end(path, unit);
  }

  takeStatus(path: string, unit?: number): Presentation | undefined {
    this.signalIfFree();
    return this.status.take(path, unit);
  }

  /** A system reset of a path, or a selective reset of one unit on it. Commands of other paths and units go on. */
  reset(path: string, unit?: number): void {
    if (this.work?.address && isAt(this.work.address, path, unit)) {
      this.work.cancel();
      this.work = undefined;
    }
    this.chains.end(path, unit);
    this.status.discard(path, unit);
    if ((this.registers.reservedTo ?? path) !== path) return;
    this.last = new CommandRecord();
    if (unit === undefined) this.registers = new Registers();
  }

  /** Keeps the control busy until an activity is over. */
  occupy(activity: Activity, address?: Address): void {
    this.work = { address, cancel: this.surroundings.clock.run(this.thenIdle(activity)) };
  }

  private *thenIdle(activity: Activity): Activity {
    yield* activity;
    this.work = undefined;
    this.idleSinceUs = this.surroundings.clock.nowUs;
  }

  private unitAt(number: number): TapeUnit | undefined {
    const unit = this.units[number];
    return unit?.online && !this.cutOff.has(unit) ? unit : undefined;
  }

  /**
   * Whether the control is busy: with a command, with the chain that Set Diagnose (4B) began, or reserved by another
   * channel's Sense Reserve (F4).
   */
  private isTakenUp({ path }: Address): boolean {
    const { bufferChaining, reservedTo = path } = this.registers;
    return this.working || bufferChaining || reservedTo !== path;
  }

  /** The status that keeps a selection from going ahead, if any. Pending status is cleared by being presented. */
  private hindrance(address: Address): number {
    const { status } = this;
    if (this.isTakenUp(address)) return status.turnAway(address);
    const pending = this.takeStatus(address.path, address.unit) ?? status.takeControlUnitEnd(address.path);
    if (pending) return pending.status;
    if (status.holdsEnding) return status.turnAway(address);
    if (!this.unitAt(address.unit)?.abortCommand) return 0;
    status.prime(address);
    return busy;
  }

  /** Owed control unit end is held back until no channel program is under way, since it would break a command chain. */
  private signalIfFree(): void {
    const { reservedTo, bufferChaining } = this.registers;
    if (this.working || this.status.holdsEnding || this.chains.any || reservedTo || bufferChaining) return;
    this.status.controlFreed();
  }

  private refuse(condition: Condition): number {
    this.last = new CommandRecord();
    this.last.note(condition);
    return unitCheck;
  }

  private notReady(address: Address): number {
    this.status.prime(address);
    return unitCheck;
  }

  private *sendSense(selection: Selection): Activity {
    selection.transfer.send(
      this.design.sense.bytes({ control: this, unit: this.unitAt(selection.unit), last: this.last }),
    );
    this.status.add(selection, channelEnd | deviceEnd, 'ending');
  }

  private begin(command: UnitCommand, address: Address, execution: Execution): void {
    const { unit, commandRecord } = execution;
    const cancelWork = this.surroundings.clock.run(this.execute(command, address, execution));
    const cancel = (): void => {
      cancelWork();
      this.release(unit);
    };
    if (!command.freesControl) this.work = { address, cancel };
    unit.abortCommand = () => {
      commandRecord.note('ready lost');
      if (command.work !== 'rewind') this.conclude(command, address, execution);
      cancel();
    };
  }

  private *execute(command: UnitCommand, address: Address, execution: Execution): Activity {
    const { unit, commandRecord } = execution;
    if (!setUp(command, execution, this.design.recordings)) {
      commandRecord.note('not capable');
      // A read that sets not capable (1.7) stops in the gap before the first block (GA32-0022-0, Sense Byte 1, Bit 7).
      const first = commandRecord.fromLoadPoint && unit.head.tape.first;
      if (first) yield* unit.moveTo(first.startInches - unit.format.gapInches / 2);
    } else if (yield* survives(this.design.faults, execution)) yield* command.run(execution);
    this.conclude(command, address, execution);
    this.release(unit);
  }

  private conclude(command: UnitCommand, address: Address, { unit, commandRecord }: Execution): void {
    if (command.work === 'security erase' && commandRecord.has('ready lost')) unit.troubles.add('erase cut short');
    const failed = this.design.sense.setsUnitCheck({ control: this, unit, last: commandRecord });
    // Data Security Erase frees the control for other commands. If it then fails, Sense must tell of it and not of them.
    if (failed) this.last = commandRecord;

    const unusual =
      (failed || commandRecord.has('load point') ? unitCheck : 0) |
      (commandRecord.has('tape mark', 'end of tape') ? unitException : 0);
    const ending = command.kind === 'burst' ? channelEnd : unusual && controlUnitEnd;
    this.status.add(address, deviceEnd | ending | unusual, command.freesControl ? 'unit ending' : 'ending');
  }

  private release(unit: TapeUnit): void {
    if (this.hasSelected(unit)) this.work = undefined;
    this.idleSinceUs = this.surroundings.clock.nowUs;
    unit.abortCommand = undefined;
    unit.announce('free');
  }

  private hear(event: UnitEvent, unit: number): void {
    if (!this.unitAt(unit)?.ready) return;
    for (const path of this.paths) {
      if (event === 'ready' || (event === 'free' && this.status.isPrimed(unit, path)))
        this.status.add({ path, unit }, deviceEnd, 'available');
    }
  }
}
