import type { Ccw } from '../../../channel/ccw';
import { control } from '../commands';
import { type Completion, type Host, type Recovery, tell } from '../host';
import type { Ending } from '../io';
import { MessageCode } from '../message';
import { exit, Termination } from '../termination';
import { type RetryGroup, UserProgram } from '../user-program';
import { lastWord, RETRYING_ACTIONS } from './actions';
import { type ActionName, check, type Finding } from './checking-order';
import { Incident, type Setting } from './incident';
import { IBM_3410, type Procedures } from './procedures';
import { isNoiseBlock } from './read-recovery';

const MODE_SETS_1 = [0x13, 0x23, 0x2b, 0x33, 0x3b, 0x53, 0x63, 0x6b, 0x73, 0x7b, 0x93, 0xa3, 0xab, 0xb3, 0xbb];

/** The error recovery procedures for reel subsystems. */
export class ReelRecovery implements Recovery {
  /** The latest Mode Set 1 for each unit. The control keeps only one for them all. */
  private readonly modeSets = new Map<number, Ccw>();

  constructor(
    private readonly host: Host,
    private readonly procedures: Procedures = IBM_3410,
  ) {}

  async run(unit: number, ccws: readonly Ccw[]): Promise<Completion> {
    const program = new UserProgram(this.host.port, ccws);
    const completion = await program.run(unit, (group, ending) => {
      this.noteModeSet(unit, [...program.before(group), group[0].ccw]);
      return this.recover(program, group, ending);
    });
    return exit(this.host, completion);
  }

  private noteModeSet(unit: number, ccws: readonly Ccw[]): void {
    const modeSet = ccws.findLast(({ command }) => MODE_SETS_1.includes(command));
    if (modeSet) this.modeSets.set(unit, control(modeSet.command));
  }

  private setting(unit: number): Setting {
    const { host, procedures } = this;
    return { host, procedures, modeSet: this.modeSets.get(unit), recover: (...failed) => this.recover(...failed) };
  }

  /** Checks each ending in turn, since a retry may fail in a new way. Each action counts its own retries. */
  private async recover(program: UserProgram, group: RetryGroup, first: Ending, repeated = false): Promise<Ending> {
    const retries = new Map<ActionName, number>();
    let ending = first;
    for (let finding = check(ending); finding; finding = check(ending)) {
      const incident = new Incident(this.setting(ending.unit), program, group, ending, repeated);
      if (finding.action === 'V' && isNoiseBlock(group, ending)) {
        ending = await incident.reissue();
        continue;
      }
      const made = retries.get(finding.action) ?? 0;
      retries.set(finding.action, made + 1);
      const retried = await RETRYING_ACTIONS[finding.action]?.(incident, ending, made);
      if (!retried) {
        await this.takeTerminalAction(finding, ending);
        return this.recover(program, group, ending, true);
      }
      ending = retried;
    }
    return ending;
  }

  /** Returns only if the operator asks for another try, which Action Ia offers and Action Ib does not. */
  private async takeTerminalAction(finding: Finding, ending: Ending): Promise<void> {
    const { action } = finding;
    const condition = lastWord(finding, ending);
    if (action !== 'XII') tell(this.host, MessageCode.error, condition, ending);
    if (action === 'XII' || action === 'XIII') throw new Termination('check', ending, condition);
    if (!(await this.host.operator?.wantsRetry?.(ending.unit))) throw new Termination('error', ending, condition);
  }
}
