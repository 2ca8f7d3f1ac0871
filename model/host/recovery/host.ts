import type { Ccw, StorageArea } from '../../channel/ccw';
import type { ChannelPort } from '../../channel/port';
import type { Ending } from './io';
import { type Message, MessageCode } from './message';

/** Runs channel programs for an access method, and does what the manual asks of the host when one fails. */
export interface Recovery {
  run(unit: number, program: readonly Ccw[]): Promise<Completion>;
}

/** What is posted to the program that asked for the I/O. Unit exception is no error, and shows in the status. */
export interface Completion extends Ending {
  /** A `check` is the program's to deal with, as load point or incorrect length are; an `error` is permanent. */
  readonly posted: 'normal' | 'check' | 'error';
  /** Why it is not normal, in the words of the console. */
  readonly condition?: string;
  readonly storage: readonly StorageArea[];
  /** What the last command moved, in the order that it has on tape. */
  readonly data: Uint8Array;
  /** Blocks that were taken back from a 3480's buffer and are not on tape, in the order in which they were written. */
  readonly unwritten?: readonly Uint8Array[];
}

/** The operating system around recovery. Whatever is absent is a facility that it lacks. */
export interface Host {
  readonly port: ChannelPort;
  /** The channel and control unit address of unit 0, as 0x180. */
  readonly address: number;
  readonly console: (message: Message) => void;
  /** Takes down a message that asked for intervention, once the operator has acted. */
  readonly withdraw?: (message: Message) => void;
  readonly log: (record: LogRecord) => void;
  readonly operator?: Operator;
  /** A 3-megabyte channel to the same 3480, where `port` is a slower one. */
  readonly fasterPort?: ChannelPort;
  /** The additional programmed recovery interface: it sees each completion that is not normal, and may replace it. */
  readonly programmedRecovery?: (completion: Completion) => Promise<Completion>;
}

/** What can be asked of the operator, after a message has said why. */
export interface Operator {
  /** Resolves to true once the unit has been seen to, or to false if the job is cancelled instead. */
  readonly intervene?: (unit: number) => Promise<boolean>;
  /** Whether to go through a recovery procedure again after it has failed. */
  readonly wantsRetry?: (unit: number) => Promise<boolean>;
  /** Moves the cartridge, and resolves to the unit that now has it, or to nothing if it stays. */
  readonly moveCartridge?: (unit: number) => Promise<number | undefined>;
}

/** An outboard record of an error, or a miscellaneous data record of statistics. */
export interface LogRecord {
  readonly kind: 'permanent OBR' | 'temporary OBR' | 'MDR';
  readonly unit: number;
  readonly command: number;
  readonly sense: Uint8Array;
}

export function tell(host: Host, code: string, text: string, ending: Ending): Message {
  const { unit, command, unitStatus, channelStatus, sense } = ending;
  const message = { code, address: host.address + unit, text, command, unitStatus, channelStatus, sense };
  host.console(message);
  return message;
}

/** The messages stay up until the operator has acted. Resolves to whether that happened. */
export async function askForIntervention(host: Host, texts: readonly string[], ending: Ending): Promise<boolean> {
  const messages = texts.map((text) => tell(host, MessageCode.intervention, text, ending));
  if (!(await host.operator?.intervene?.(ending.unit))) return false;
  for (const message of messages) host.withdraw?.(message);
  return true;
}

export function record(host: Host, kind: LogRecord['kind'], { unit, command, sense }: Ending): void {
  host.log({ kind, unit, command, sense });
}
