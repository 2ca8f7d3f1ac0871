import type { Activity } from '../../../clock';
import { NO_FINDINGS } from '../../../media/findings';
import type { Pass, Sweep } from '../../../media/head';
import type { CodeName } from '../../../media/recording';
import type { Execution, UnitCommand } from '../command';

/** `record` puts the data on the tape, and returns its readback. */
export function writeCommand(record: (data: Uint8Array, execution: Execution) => Pass): UnitCommand {
  return {
    code: 0x01,
    kind: 'burst',
    work: 'write',
    *run(execution) {
      const { unit, transfer } = execution;
      const accessUs = unit.model.accessUs('write', unit.mode);
      yield accessUs;
      transfer.pace();
      const data = receive(execution);
      if (data) yield* finishWriting(record(data, execution), execution, -accessUs);
    },
  };
}

export function recordBlock(data: Uint8Array, { unit: { head, format }, commandRecord }: Execution): Pass {
  const pass = head.write({ data }, format);
  if (commandRecord.has('a dead write head')) head.tape.erase(pass.recorded.startInches, pass.recorded.endInches);
  if (!commandRecord.has('a dead write head', 'a dead read head')) return pass;
  return { ...pass, findings: { ...NO_FINDINGS, noSignal: true } };
}

export const ERASE_GAP = 0x17;

export function eraseGapCommand(inches: (mode: CodeName) => number): UnitCommand {
  return {
    code: ERASE_GAP,
    kind: 'motion',
    work: 'erase gap',
    *run(execution) {
      const { head, mode, format } = execution.unit;
      yield* finishWriting(head.eraseGap(inches(mode), format), execution);
    },
  };
}

export const dataSecurityErase: UnitCommand = {
  code: 0x97,
  kind: 'motion',
  work: 'security erase',
  freesControl: true,
  rejected: (chain) => chain.at(-1)?.code !== ERASE_GAP,
  *run({ unit }) {
    const { head } = unit;
    const fromInches = head.placeInches;
    try {
      yield* unit.moveTo(head.tape.markerInches);
    } finally {
      head.tape.erase(fromInches, head.placeInches);
    }
  },
};

/** Takes all that the channel has. Returns nothing if that is nothing. */
export function receive({ transfer, commandRecord }: Execution): Uint8Array | undefined {
  const data = transfer.receive();
  if (transfer.overrun) commandRecord.note('overrun');
  if (transfer.badParity) commandRecord.note('bus out check');
  if (data.length > 0) return data;
  commandRecord.note('stopped before data');
  return undefined;
}

/** Lets the tape move over what has been written or erased. */
export function* finishWriting({ stopInches, findings }: Sweep, execution: Execution, extraUs = 0): Activity {
  const { unit, commandRecord } = execution;
  if (stopInches > unit.head.tape.endInches) return yield* runOffTheReel(execution);
  yield* unit.moveTo(stopInches, extraUs);
  commandRecord.findings = findings;
  if (unit.tapeIndicate) commandRecord.note('end of tape');
}

export function* runOffTheReel({ unit, commandRecord }: Execution): Activity {
  yield* unit.moveTo(unit.head.tape.endInches);
  unit.loseTape();
  commandRecord.note('ready lost');
}
