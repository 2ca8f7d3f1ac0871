import { isWriting } from './command';
import type { CommandRecord } from './command-record';

/** Everything that can go wrong in a reel unit or its control. docs/reel-devices.md describes each. */
export type DriveFault =
  | 'a stalled capstan'
  | 'a creeping capstan'
  | 'a slow capstan start'
  | 'a capstan speed change'
  | 'a capstan that never reaches speed'
  | 'a unit that ignores commands'
  | 'a unit stuck in erase only'
  | 'a unit that drops read status'
  | 'write inhibit that drops early'
  | 'write inhibit that drops late'
  | 'lost vacuum in the left column'
  | 'lost vacuum in the right column'
  | 'tape at the bottom of the left column'
  | 'tape at the bottom of the right column'
  | 'a failed sensor lamp'
  | 'a failed end-of-tape lamp'
  | 'a failed load point lamp'
  | 'a failed tachometer lamp'
  | 'a leader that will not thread'
  | 'a dead read head'
  | 'a dead write head'
  | 'a dead erase head'
  | 'erase current in read status'
  | 'head feedthrough'
  | 'a dead track in the diagnostic loop'
  | 'a phase error in the diagnostic loop'
  | 'a badly written tape mark'
  | 'a badly written identification burst'
  | 'an identification burst with no beginning'
  | 'an identification burst with no gap after it'
  | 'an internal parity error'
  | 'a write trigger parity error'
  | 'a channel buffer error'
  | 'a microprogram memory error';

export interface FaultRule {
  /**
   * The commands at whose start the fault may strike. If absent, the code that the fault affects calls `suffers`
   * itself.
   */
  readonly during?: (commandRecord: CommandRecord) => boolean;
  /** What it does beyond showing in the sense data. The first two keep the tape from moving. */
  readonly effect?: 'stops the command' | 'drops ready' | 'stays with the unit';
  /** How long the control waits for the unit before it gives the command up. */
  readonly timeoutUs?: number;
}

export type FaultTable = Readonly<Partial<Record<DriveFault, FaultRule>>>;

export const reading = ({ work }: CommandRecord): boolean => work === 'read' || work === 'space';
export const writing = ({ work }: CommandRecord): boolean => isWriting(work);
export const writingData = ({ work }: CommandRecord): boolean => work === 'write';
export const moving = (commandRecord: CommandRecord): boolean => reading(commandRecord) || writing(commandRecord);
export const writingBurst = (commandRecord: CommandRecord): boolean =>
  writing(commandRecord) && commandRecord.fromLoadPoint && !commandRecord.nrzi;

export const COMMON_FAULTS: FaultTable = {
  'a stalled capstan': { during: moving, effect: 'stops the command' },
  'a unit that ignores commands': { during: moving, effect: 'stops the command' },
  'lost vacuum in the left column': { during: moving, effect: 'drops ready' },
  'lost vacuum in the right column': { during: moving, effect: 'drops ready' },
  'a capstan speed change': { during: writingData },
  'a dead read head': { during: writingData },
  'a dead write head': { during: writingData },
  'a dead track in the diagnostic loop': { during: ({ work }) => work === 'loop' },
  'a badly written identification burst': { during: writingBurst },
  'a badly written tape mark': {},
};
