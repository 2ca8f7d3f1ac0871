import { commandsServed } from '../../model/channel/data-chain';
import { UnitStatus, unitStatusOf } from '../../model/channel/status';
import { rulebookOf } from '../../suite/sequences/rules';
import type { Ccw, Medium } from '../../targets/target';
import { Command, SEARCHES } from './commands';
import type { Rehearsal } from './rehearsal';

/**
 * The time that one of a scenario's units spends with one tape, or with none. A test tape cannot mount anything, so it
 * gives each tenure a real unit on which the right tape already is, or can be written.
 */
export interface Tenure {
  readonly unit: number;
  readonly medium?: Medium;
  /** The scenario has not configured the unit. */
  readonly absent: boolean;
  /** The scenario had issued a command before this tape was mounted. */
  readonly midway: boolean;
  readonly commands: Set<number>;
  firstProgram?: readonly Ccw[];
  /** On the model, a command ran on into blank tape. */
  searchesBlankTape: boolean;
}

/** For each request, the tenure that it begins or falls in. A `configure` has none. */
export function tenuresOf({ requests }: Rehearsal): (Tenure | undefined)[] {
  const present = new Map<number, Tenure>();
  let [units, midway] = [0, false];
  const begin = (unit: number, medium?: Medium): Tenure => {
    const tenure = {
      unit,
      medium,
      absent: unit >= units,
      midway,
      commands: new Set<number>(),
      searchesBlankTape: false,
    };
    present.set(unit, tenure);
    return tenure;
  };
  return requests.map((request) => {
    if (request.name === 'configure') {
      [units, midway] = [request.configuration.units.length, false];
      present.clear();
      return undefined;
    }
    if (request.name === 'mount') return begin(request.unit, request.medium);
    const tenure = present.get(request.unit) ?? begin(request.unit);
    tenure.firstProgram ??= request.program;
    const commands = commandsServed(request.program);
    for (const command of commands) tenure.commands.add(command);
    const last = commands[request.csws[0]?.ccw ?? 0] ?? 0;
    const status = unitStatusOf(request.csws);
    if (SEARCHES.includes(last) && (status & UnitStatus.unitCheck || !(status & UnitStatus.deviceEnd)))
      tenure.searchesBlankTape = true;
    midway = true;
    return tenure;
  });
}

export function unloads({ medium, commands }: Tenure): boolean {
  return medium !== undefined && commands.has(Command.rewindUnload);
}

/** Whether a check looks at the status that a mount brought. */
export function heedsMountStatus({ scenario: { steps } }: Rehearsal): boolean {
  return steps.some((step, index) => / is mounted/.test(step) && /presented|status/.test(steps[index + 1] ?? ''));
}

/**
 * The units that need the changer, because the scenario mounts a tape on them after it has begun. Merely rewriting a
 * tape would hide a drive that remembers its last one. The fixed sequences mount only to get new records, and so need
 * no changer, except for the set that is about mounting.
 */
export function unitsChanged(rehearsal: Rehearsal, tenures: readonly Tenure[], hardware: string): Set<number> {
  const { steps, requirements } = rehearsal.scenario;
  const ofSequences = steps.some((step) => step.includes('the rules of the tape hold'));
  if (ofSequences && requirements[0] !== rulebookOf(hardware).rules.newTape) return new Set();
  const heeded = heedsMountStatus(rehearsal);
  return new Set(tenures.filter(({ medium, midway }) => medium && (midway || heeded)).map(({ unit }) => unit));
}
