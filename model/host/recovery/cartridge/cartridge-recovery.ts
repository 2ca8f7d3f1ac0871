import type { Ccw } from '../../../channel/ccw';
import type { ChannelPort } from '../../../channel/port';
import { ChannelStatus } from '../../../channel/status';
import { askForIntervention, type Completion, type Host, record, type Recovery, tell } from '../host';
import { type Ending, hasUnitCheck } from '../io';
import { addressText, hex, MessageCode } from '../message';
import { exit, Termination } from '../termination';
import { type RetryGroup, UserProgram } from '../user-program';
import { Erpa, type HostAction, hostAction, READ_OPPOSITE_FAILED } from './host-actions';
import { readOpposite } from './read-opposite';
import { reconfigure, type Run, SET_TAPE_WRITE_IMMEDIATE } from './reconfiguration';
import { erpaOf, isAtBlockZero, isDeferred } from './sense';

const READ_BUFFERED_LOG = 0x24;
const MODE_SET = 0xdb;
const CONTROL_ACCESS = 0xe3;
const TEMPORARY_UNASSIGNMENT = 0x80;

/** The manual sets no limit to reissuing a command. Where the operator takes part, the operator sets one. */
const MOST_REISSUES = 10;

/** One ending of a retry group, with what recovery needs to know of the others. */
interface Incident {
  readonly program: UserProgram;
  readonly group: RetryGroup;
  readonly failure: Ending;
  /** How often this retry group has had the same code before. */
  readonly repeats: number;
}

/** What the host does about each error recovery procedure action (ERPA) code of a 3480. */
export class CartridgeRecovery implements Recovery {
  private channel: ChannelPort;
  /** The units whose Start I/O count, since their last statistics record, is not zero. */
  private readonly used = new Set<number>();
  private readonly port: ChannelPort = {
    start: (unit, program) => this.channel.start(unit, program),
    wait: () => this.channel.wait(),
  };

  constructor(private readonly host: Host) {
    this.channel = host.port;
  }

  async run(unit: number, ccws: readonly Ccw[]): Promise<Completion> {
    const completion = await this.runProgram(unit, ccws);
    const { command, posted, data } = completion;
    if (command === READ_BUFFERED_LOG && posted === 'normal') this.logStatistics({ ...completion, sense: data });
    else if (erpaOf(completion) !== Erpa.logUnloaded) this.used.add(completion.unit);
    return exit(this.host, completion);
  }

  private runProgram(unit: number, ccws: readonly Ccw[], readsOpposite = false): Promise<Completion> {
    const program = new UserProgram(this.port, ccws, lastsForTheChain);
    return program.run(unit, async (group, first) => {
      if (program.before(group).length > 0) this.used.add(first.unit);
      const codes: number[] = [];
      let failure = first;
      while (hasUnitCheck(failure)) {
        const erpa = erpaOf(failure);
        const repeats = codes.filter((code) => code === erpa).length;
        codes.push(erpa);
        let action = hostAction(erpa);
        if (action.then === 'read opposite' && readsOpposite) action = READ_OPPOSITE_FAILED;
        const incident = { program, group, failure, repeats };
        await this.report(action, incident);
        // A command that was performed is not issued twice: the program resumes after it.
        if (action.then === 'resume' && !isDeferred(failure)) return failure;
        failure = await this.proceed(action, incident);
      }
      return refuseChannelTrouble(failure);
    });
  }

  /** The messages and the log record. */
  private async report({ message, record: kind, request }: HostAction, { failure, repeats }: Incident): Promise<void> {
    const { host } = this;
    const erpa = erpaOf(failure);
    const unrecorded = (erpa === Erpa.backwardAtBot && isAtBlockZero(failure)) || (request && repeats > 0);
    if (erpa === Erpa.logUnloaded) this.logStatistics(failure);
    else if (kind && !unrecorded) record(host, kind, failure);

    if (!message) return;
    if (request) {
      const texts = [message, request.replace(' X ', ` ${addressText(host.address + failure.unit)} `)];
      if (!(await askForIntervention(host, texts, failure))) throw new Termination('error', failure, message);
    } else if (erpa === Erpa.fileProtected) tell(host, MessageCode.intervention, message, failure);
    else tell(host, kind ? MessageCode.hardwareFailure : MessageCode.error, message, failure);
  }

  private async proceed(action: HostAction, incident: Incident): Promise<Ending> {
    const { program, group, failure, repeats } = incident;
    const condition = action.message ?? `ERPA ${hex(erpaOf(failure))}`;
    const exhausted = repeats === MOST_REISSUES && !action.request && action.then !== 'reconfigure';
    if (action.then === 'permanent error' || exhausted) throw new Termination('error', failure, condition);
    if (action.then === 'read opposite') return this.readOpposite(incident);
    const unit = action.then === 'reconfigure' ? await this.reconfigure(failure, condition) : failure.unit;
    return program.reissue(unit, group);
  }

  private reconfigure(failure: Ending, condition: string): Promise<number> {
    const { operator, fasterPort } = this.host;
    if (erpaOf(failure) === Erpa.overrun) this.channel = fasterPort ?? this.channel;
    if (!operator?.moveCartridge) throw new Termination('error', failure, condition);
    return reconfigure((unit, ccws) => this.runProgram(unit, ccws), operator.moveCartridge, failure, condition);
  }

  private async readOpposite(incident: Incident): Promise<Ending> {
    const { program, group, failure } = incident;
    const run: Run = (unit, ccws) => this.runProgram(unit, [...program.modes(group), ...ccws], true);
    const { unit, block, reported } = await readOpposite(run, group, failure);
    if (block) return program.deliver(unit, group, block);
    if (reported !== READ_OPPOSITE_FAILED.message) await this.report(READ_OPPOSITE_FAILED, incident);
    return this.proceed(READ_OPPOSITE_FAILED, { ...incident, failure: { ...failure, unit } });
  }

  private logStatistics(ending: Ending): void {
    if (this.used.delete(ending.unit)) record(this.host, 'MDR', ending);
  }
}

function lastsForTheChain({ command, data }: Ccw): boolean {
  if (command === CONTROL_ACCESS) return data?.[0] === TEMPORARY_UNASSIGNMENT;
  return command === MODE_SET || command === SET_TAPE_WRITE_IMMEDIATE;
}

/** The manual leaves the channel's own conditions to the host. They must not pass for success. */
function refuseChannelTrouble(ending: Ending): Ending {
  if (!ending.started) throw new Termination('error', ending, 'NOT OPERATIONAL');
  if (ending.channelStatus === ChannelStatus.incorrectLength)
    throw new Termination('check', ending, 'INCORRECT LENGTH');
  if (ending.channelStatus !== 0) throw new Termination('error', ending, 'CHANNEL CHECK');
  return ending;
}
