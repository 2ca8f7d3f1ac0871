import type { Ccw, Medium, Outcome } from '../../targets/target';
import { dataText } from './blocks';
import type { Rulebook } from './rules';
import { Code, MARK } from './sequence';
import type { CommandStep, MountStep } from './step';

/** Where sequences run. These three requests are all that they make. */
export interface SequencePort {
  readonly hardware: string;
  readonly rulebook: Rulebook;
  /** Whether a target that crashes or hangs is a finding. Otherwise its error ends the search. */
  readonly crashIsFinding: boolean;
  configure(units: number): Promise<void>;
  mount(unit: number, medium: Medium): Promise<unknown>;
  start(unit: number, program: readonly Ccw[]): Promise<Outcome>;
  /** Where the target has `startEach`. */
  readonly startEach?: (programs: readonly { unit: number; program: readonly Ccw[] }[]) => Promise<Outcome[]>;
  /** For one sequence, in which a name stands for one block. */
  notation(): Notation;
}

/** The steps' own, so that a sequence and the scenario that is written of it send the same bytes. */
export interface Notation {
  bytesOf(data: string): Uint8Array;
  inputArea(count: number): Uint8Array;
  describe(bytes: Uint8Array): string;
}

const INPUTS: readonly Code[] = [Code.read, Code.readBackward, Code.sense, Code.senseId, Code.readBlockId];

export function isInputStep({ move }: CommandStep): boolean {
  return INPUTS.includes(move.code);
}

export function mediumOf({ move, records }: MountStep, { shortTapeInches }: Rulebook, notation: Notation): Medium {
  return {
    records: records.map((record) =>
      record === MARK ? { tapeMark: true } : { data: notation.bytesOf(dataText(record.data)) },
    ),
    ...(move.writeProtected && { writeProtected: true }),
    ...(move.short && { lengthInches: shortTapeInches }),
  };
}

/** The flags of each CCW of a command. */
export function flagsOf(step: CommandStep, area: number, chainCommand: boolean): Partial<Ccw> {
  const last = area === step.areas.length - 1;
  return {
    ...(!last && { chainData: true }),
    ...(last && chainCommand && { chainCommand }),
    ...(last && !step.move.withoutSli && { suppressLength: true }),
    ...(step.areas[area]?.skip && { skip: true }),
  };
}

export function ccwsOf(program: readonly CommandStep[], notation: Notation): Ccw[] {
  return program.flatMap((step, index) =>
    step.areas.map(({ count, data }, area) => ({
      command: step.move.code,
      count,
      ...(data && { data: notation.bytesOf(dataText(data)) }),
      ...(isInputStep(step) && { data: notation.inputArea(count) }),
      ...flagsOf(step, area, index < program.length - 1),
    })),
  );
}
