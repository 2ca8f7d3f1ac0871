import type { Activity } from '../../clock';
import { NRZI, type Recording } from '../../media/recording';
import { type Execution, isWriting, type UnitCommand } from './command';
import type { DriveFault, FaultTable } from './drive-faults';

/** Puts the unit in the status and the mode that a command needs. Returns false if the control lacks that mode. */
export function setUp(
  { work, direction }: UnitCommand,
  execution: Execution,
  controlHas: readonly Recording[],
): boolean {
  const { unit, registers, commandRecord } = execution;
  const [writes, reads] = [isWriting(work), direction !== undefined];
  if (writes || reads || work === 'rewind') {
    unit.writeStatus = writes;
    unit.backward = direction === 'backward';
    unit.shortGapMode &&= reads;
    unit.used ||= writes || reads;
  }

  let wanted = unit.recording;
  if (unit.sevenTrack) unit.recording = registers.sevenTrack;
  else if (unit.atLoadPoint) {
    if (work === 'loop') wanted = unit.model.loopRecording ?? unit.recordings[0];
    else if (writes) wanted = unit.recordings.find((mode) => mode === registers.nineTrack) ?? unit.recordings[0];
    else if (direction === 'forward') wanted = recordingOnTape(execution);
    unit.recording = unit.recordings.find(({ density }) => density === wanted.density) ?? unit.recording;
  }
  commandRecord.mode = unit.mode;
  commandRecord.fromLoadPoint = unit.atLoadPoint;

  const checked = !unit.sevenTrack && (writes || (direction === 'forward' && unit.atLoadPoint));
  return !checked || (unit.recording.density === wanted.density && controlHas.includes(unit.recording));
}

/** A tape with no identification burst is taken for NRZI. A blank one is read in the usual mode of the unit. */
function recordingOnTape({ unit }: Execution): Recording {
  return unit.head.identify() ?? (unit.head.tape.first ? NRZI : unit.recordings[0]);
}

/** Gives each fault its chance at the command. Returns false if one keeps the tape from moving. */
export function* survives(faults: FaultTable, { unit, commandRecord, suffers }: Execution): Activity<boolean> {
  let goesOn = true;
  for (const cause of Object.keys(faults) as DriveFault[]) {
    const { during, effect, timeoutUs } = faults[cause] ?? {};
    if (!during?.(commandRecord) || !suffers(cause)) continue;
    commandRecord.note(cause);
    if (timeoutUs) yield timeoutUs;
    if (effect === 'drops ready' || effect === 'stays with the unit') unit.troubles.add(cause);
    if (effect === 'drops ready') {
      unit.dropReady();
      commandRecord.note('ready lost');
    }
    goesOn &&= effect !== 'drops ready' && effect !== 'stops the command';
  }
  return goesOn;
}
