import { NO_FINDINGS } from '../../media/findings';
import { Head, type Pass } from '../../media/head';
import { type CodeName, GCR, type Recording } from '../../media/recording';
import { Tape } from '../../media/tape';
import type { Command, ControlCommand, Execution, UnitCommand } from '../reel/command';
import { modeSet2, sense } from '../reel/commands/common';
import { eraseGapCommand, finishWriting, receive, recordBlock, writeCommand } from '../reel/commands/writing';
import { FULL_REEL_INCHES } from '../reel/tape-unit';

const TRACK_0 = 0x80;

function eraseGapInches(mode: CodeName): number {
  if (mode === 'gcr') return 3.75;
  return mode === 'nrzi7' ? 4.5 : 4.2;
}

const diagnosticModeSet: ControlCommand = { code: 0x0b, kind: 'immediate' };

/** The manual does not say how a diagnostic block is bad. Here the write current fails half way through it. */
function recordUnlessDiagnostic(data: Uint8Array, execution: Execution): Pass {
  const pass = recordBlock(data, execution);
  if (!execution.chain.includes(diagnosticModeSet)) return pass;
  const { head, format } = execution.unit;
  const { startInches, endInches } = pass.recorded;
  head.tape.erase((startInches + endInches) / 2, endInches);
  return { ...pass, findings: head.space('forward', format)?.findings ?? pass.findings };
}

const writeTapeMark: UnitCommand = {
  code: 0x1f,
  kind: 'motion',
  work: 'tape mark',
  *run(execution) {
    const { unit, commandRecord, suffers } = execution;
    const erased = unit.head.eraseGap(eraseGapInches(unit.mode), unit.format);
    yield* unit.moveTo(erased.stopInches);
    const { stopInches, findings } = unit.head.write({ tapeMark: true }, unit.format);
    yield* finishWriting({ stopInches, findings }, execution);
    commandRecord.findings = {
      ...findings,
      noise: findings.noise || erased.findings.noise,
      badBurst: erased.findings.badBurst,
      badTapeMark: suffers('a badly written tape mark') || findings.badTapeMark,
    };
  },
};

const loopWriteToRead: UnitCommand = {
  code: 0x8b,
  kind: 'burst',
  work: 'loop',
  *run(execution) {
    const { unit, commandRecord } = execution;
    const data = receive(execution);
    // The data goes from the write circuits to the read circuits, as if over a tape that is then thrown away.
    const loop = new Head(new Tape(FULL_REEL_INCHES));
    if (commandRecord.has('a dead track in the diagnostic loop'))
      loop.tape.defects.add({ cause: 'dead track', tracks: TRACK_0, startInches: 0, endInches: FULL_REEL_INCHES });
    commandRecord.findings = data && !commandRecord.nrzi ? loop.write({ data }, unit.format).findings : NO_FINDINGS;
  },
};

const setDiagnose: UnitCommand = {
  code: 0x4b,
  kind: 'burst',
  *run(execution) {
    execution.registers.bufferChaining = receive(execution) !== undefined;
  },
};

const senseReserve: ControlCommand = {
  ...sense,
  code: 0xf4,
  rejected: (chain) => chain.length > 0,
  set: (registers, path) => (registers.reservedTo = path),
};

/**
 * Sense Release (D4) need not check who holds the reservation: any other channel gets control unit busy before it runs.
 */
const senseRelease: ControlCommand = {
  ...senseReserve,
  code: 0xd4,
  set: (registers) => (registers.reservedTo = undefined),
};

/** The commands that the 3800-IV has in a form of its own. */
export function ownCommands(controlHas: readonly Recording[], twoChannel: boolean): Command[] {
  return [
    writeCommand(recordUnlessDiagnostic),
    writeTapeMark,
    eraseGapCommand(eraseGapInches),
    loopWriteToRead,
    setDiagnose,
    diagnosticModeSet,
    modeSet2(0xd3, GCR, controlHas),
    ...(twoChannel ? [senseReserve, senseRelease] : []),
  ];
}
