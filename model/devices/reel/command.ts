import type { DataTransfer } from '../../channel/control-unit';
import type { Activity } from '../../clock';
import type { Direction } from '../../media/recording';
import type { DriveFault } from './drive-faults';
import type { CommandRecord } from './command-record';
import type { Registers } from './registers';
import type { TapeUnit } from './tape-unit';

/** What a command has the tape unit do. Sense bits and faults depend on this, and not on the command's code. */
export type Work = 'read' | 'space' | 'write' | 'tape mark' | 'erase gap' | 'security erase' | 'loop' | 'rewind';

export function isWriting(work: Work | undefined): boolean {
  return work === 'write' || work === 'tape mark' || work === 'erase gap' || work === 'security erase';
}

export interface Execution {
  readonly unit: TapeUnit;
  readonly transfer: DataTransfer;
  readonly registers: Registers;
  /** Where the command notes what it meets, for the sense bytes. */
  readonly commandRecord: CommandRecord;
  readonly previous: CommandRecord;
  /** The commands before this one in its chain. */
  readonly chain: readonly Command[];
  readonly suffers: (cause: DriveFault) => boolean;
}

interface Coded {
  readonly code: number;
  /** A reason for command reject that is the command's own, given those before it in its chain. */
  rejected?(chain: readonly Command[]): boolean;
}

/** A command that the control carries out alone. An immediate one ends in its initial status. */
export interface ControlCommand extends Coded {
  readonly kind: 'immediate' | 'sense';
  /** Leaves the sense data of the command before it. */
  readonly keepsSense?: true;
  set?(registers: Registers, path: string): void;
}

/** A burst command holds the channel until it ends. A motion command gives channel end when it is accepted. */
export interface UnitCommand extends Coded {
  readonly kind: 'burst' | 'motion';
  readonly work?: Work;
  readonly direction?: Direction;
  /** The unit carries on alone, and the control is free meanwhile. */
  readonly freesControl?: true;
  run(execution: Execution): Activity;
}

export type Command = ControlCommand | UnitCommand;
