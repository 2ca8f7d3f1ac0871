import type { Selection } from '../../channel/control-unit';
import type { PendingStatus } from '../../channel/pending-status';
import { COMMAND_RETRY, UnitStatus } from '../../channel/status';
import type { Cancel } from '../../clock';
import { refusal } from './acceptance';
import { busOutParity, type Check, commandReject } from './checks';
import { type BufferUse, type Chain, type Command, type Ending, normalEnd, type Remainder } from './command';
import { COMMANDS } from './commands/commands';
import type { Drive } from './drive/drive';

const { controlUnitEnd, channelEnd, deviceEnd, unitCheck } = UnitStatus;

// The manual gives no times. These only put the statuses in their order.
const TRANSFER_US = 100;
const DISCONNECTED_US = 20_000;

const NO_ARGUMENT = new Uint8Array();

/** One command, from its initial status to its device end. */
export class RunningCommand {
  /** How it holds the control unit, while it is connected to the channel. */
  connected: 'briefly' | 'for a block' | undefined;
  private cancelStep: Cancel | undefined;
  private awaitingPower: (() => void) | undefined;

  constructor(
    readonly selection: Selection,
    private readonly drive: Drive,
    private readonly chain: Chain,
    private readonly pending: PendingStatus,
  ) {}

  get inProgress(): boolean {
    return this.cancelStep !== undefined || this.awaitingPower !== undefined;
  }

  /** Returns the initial status. */
  begin(): number {
    const { drive, chain, selection } = this;
    const command = COMMANDS.get(selection.command);
    if (!command?.keepsSense) drive.allegiance.end();
    drive.transport.primed ||= drive.transport.online && !drive.transport.ready;
    if (selection.badParity) return this.refuse(busOutParity);
    if (!command) return this.refuse(commandReject);
    const refused = refusal(command, drive, chain);
    if (refused) return this.refuse(refused);

    if (command.buffer && !this.takeBuffer(command, command.buffer)) return COMMAND_RETRY;
    chain.previous = command;
    if (command.initialStatus === 'channel end and device end') return channelEnd | deviceEnd;
    if (command.initialStatus === 'channel end') {
      this.disconnect(command, () => this.run(command, NO_ARGUMENT) as Ending);
      return channelEnd;
    }
    this.connected = command.type ? 'for a block' : 'briefly';
    this.after(TRANSFER_US, () => this.transfer(command));
    return 0;
  }

  cancel(): void {
    this.cancelStep?.();
    this.cancelStep = this.awaitingPower = this.connected = undefined;
  }

  powerRestored(): void {
    const resume = this.awaitingPower;
    this.awaitingPower = undefined;
    resume?.();
  }

  /** Returns false if the command must be held, in which case device end will call for it again. */
  private takeBuffer({ type }: Command, use: BufferUse): boolean {
    const { drive, selection } = this;
    if (drive.writeBuffer.stranded) drive.writeBuffer.clear();
    if (!drive.isSetUpFor(use, selection.path)) {
      this.after(DISCONNECTED_US, () => {
        if (drive.transport.ready) drive.setUpFor(use);
        this.pending.add(selection, deviceEnd);
      });
      return false;
    }
    drive.user = selection.path;
    if (type) drive.writeStatus = type === 'write';
    drive.display.notice('tape motion');
    return true;
  }

  private transfer(command: Command): void {
    const outcome = this.receiveAndRun(command);
    this.connected = undefined;
    if (typeof outcome !== 'function') return this.present(channelEnd | deviceEnd | this.statusOf(outcome));
    this.present(channelEnd);
    this.disconnect(command, outcome);
  }

  private receiveAndRun(command: Command): Ending | Remainder {
    const { transfer } = this.selection;
    const { argumentLength } = command;
    const argument = argumentLength ? transfer.receive(argumentLength) : NO_ARGUMENT;
    if (transfer.badParity) return busOutParity;
    if (argument.length < (argumentLength ?? 0)) return commandReject;
    return this.interruption(command) ?? this.run(command, argument);
  }

  private disconnect(command: Command, remainder: Remainder): void {
    const finish = (): void => {
      const ending = this.interruption(command) ?? remainder();
      this.present(deviceEnd | this.statusOf(ending) | (ending === normalEnd ? 0 : controlUnitEnd));
    };
    this.after(DISCONNECTED_US, () => {
      if (command.buffer && !this.drive.transport.powered) this.awaitingPower = finish;
      else finish();
    });
  }

  /** The ending of a command whose drive has gone not ready since it was accepted. */
  private interruption({ needs, interrupted }: Command): Ending | undefined {
    const { transport } = this.drive;
    return needs === 'ready' && !transport.ready ? (interrupted ?? transport.whyNotReady) : undefined;
  }

  private run(command: Command, argument: Uint8Array): Ending | Remainder {
    const { drive, chain } = this;
    const { path, transfer } = this.selection;
    return command.run?.({ drive, path, chain, transfer, argument, drives: drive.installation.drives }) ?? normalEnd;
  }

  /** Refuses a command in its initial status. A refused No-Operation keeps the sense data of an earlier unit check. */
  private refuse(check: Check): number {
    return this.drive.allegiance.isContingent ? unitCheck : this.statusOf(check);
  }

  private statusOf(ending: Ending): number {
    if (typeof ending === 'number') return ending;
    this.drive.allegiance.begin(this.selection.path, ending);
    return unitCheck;
  }

  private present(status: number): void {
    this.pending.add(this.selection, status);
  }

  private after(delayUs: number, step: () => void): void {
    this.cancelStep = this.drive.clock.after(delayUs, () => {
      this.cancelStep = undefined;
      step();
    });
  }
}
