import type { Ccw } from '../../model/channel/ccw';
import type { ChannelPort } from '../../model/channel/port';
import { CartridgeRecovery } from '../../model/host/recovery/cartridge/cartridge-recovery';
import type { Completion, Host, LogRecord, Operator, Recovery } from '../../model/host/recovery/host';
import type { Message } from '../../model/host/recovery/message';
import { IBM_3410, IBM_3803 } from '../../model/host/recovery/reel/procedures';
import { ReelRecovery } from '../../model/host/recovery/reel/reel-recovery';
import type { Issued } from '../notation/issued';
import { type TapeWorld, HOME } from './world';

/** Channel 1, control unit 8. */
const ADDRESS = 0x180;

/** The system around error recovery in one scenario: its facilities, and a record of the latest program's recovery. */
export class OperatingSystem {
  readonly operator: { -readonly [Question in keyof Operator]: Operator[Question] } = {};
  programmedRecovery: Host['programmedRecovery'];
  fasterPath: string | undefined;
  /** Something that happens behind recovery's back, just before its Start I/O of this number. */
  readonly interference = new Map<number, () => Promise<void>>();

  issued: Issued[] = [];
  messages: Message[] = [];
  withdrawn: Message[] = [];
  log: LogRecord[] = [];
  exits: string[] = [];
  private completed: Completion | undefined;
  private recovery: Recovery | undefined;

  get completion(): Completion {
    return this.requireJob();
  }

  requireJob(): Completion {
    if (!this.completed) throw new Error('no program has been run with recovery');
    return this.completed;
  }

  /** Afterwards the general steps see the completion as if the program had ended so at once. */
  async run(world: TapeWorld, unit: number, program: readonly Ccw[]): Promise<void> {
    if (!world.tags.includes('@host')) throw new Error('this step needs the tag @host');
    [this.issued, this.messages, this.withdrawn, this.log, this.exits] = [[], [], [], [], []];
    this.recovery ??= this.recoveryFor(world);
    const completion = (this.completed = await this.recovery.run(unit, program));
    const { unitStatus, channelStatus, ccw, residual, storage } = completion;
    const address = { ...HOME, unit: completion.unit };
    const csws = [{ ...address, unitStatus, channelStatus, ccw, residual }];
    await world.act(address, () => Promise.resolve({ csws, storage }), program);
  }

  private recoveryFor(world: TapeWorld): Recovery {
    const host: Host = {
      port: this.watched(world, HOME.path),
      fasterPort: this.fasterPath ? this.watched(world, this.fasterPath) : undefined,
      address: ADDRESS,
      console: (message) => this.messages.push(message),
      withdraw: (message) => this.withdrawn.push(message),
      log: (record) => this.log.push(record),
      operator: this.operator,
      programmedRecovery: this.programmedRecovery,
    };
    const { hardware } = world.device;
    if (hardware === '3480') return new CartridgeRecovery(host);
    return new ReelRecovery(host, hardware === '3410' ? IBM_3410 : IBM_3803);
  }

  private watched(world: TapeWorld, path: string): ChannelPort {
    const port = world.port(path);
    return {
      ...port,
      start: async (unit, program) => {
        await this.interference.get(this.issued.push({ path, unit, program }))?.();
        return port.start(unit, program);
      },
    };
  }
}
