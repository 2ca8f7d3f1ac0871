import { NRZI, PE, type Recording } from '../../../media/recording';
import type { Command, ControlCommand, UnitCommand } from '../command';
import { readBackward, readForward, requestTrackInError, SPACE_COMMANDS } from './reading';
import { dataSecurityErase } from './writing';

export const sense: ControlCommand = { code: 0x04, kind: 'sense', keepsSense: true };

const noOperation: ControlCommand = { code: 0x03, kind: 'immediate', keepsSense: true };

const rewind: UnitCommand = {
  code: 0x07,
  kind: 'motion',
  work: 'rewind',
  freesControl: true,
  run: ({ unit }) => unit.rewind(),
};

/**
 * Rewind Unload (0F) ends as soon as the unit begins to unload. The unit is then not ready, so sense bit 0.1
 * (intervention required) is on, and that sets unit check (GA32-0022-0, Status Byte, Bit 6).
 */
const rewindUnload: UnitCommand = {
  code: 0x0f,
  kind: 'motion',
  work: 'rewind',
  *run({ unit }) {
    unit.troubles.add('rewind unload');
    unit.runSequence(unit.unload());
  },
};

/** Bits 0 and 1 of a Mode Set 1 code choose the density (GA32-0022-0, Figure 2). */
const SEVEN_TRACK_DENSITIES = [
  [0x00, 200],
  [0x40, 556],
  [0x80, 800],
] as const;

/** The other six bits of a Mode Set 1 code choose the parity, the data converter and the translator. */
const SEVEN_TRACK_MODES: readonly (readonly [number, Pick<Recording, 'parity' | 'converter' | 'translator'>])[] = [
  [0x13, { parity: 'odd', converter: true }],
  [0x23, { parity: 'even' }],
  [0x2b, { parity: 'even', translator: true }],
  [0x33, { parity: 'odd' }],
  [0x3b, { parity: 'odd', translator: true }],
];

/** Only a seven-track unit heeds the mode, so these need not ask whether the control has the feature. */
const modeSets1 = SEVEN_TRACK_DENSITIES.flatMap(([densityBits, density]) =>
  SEVEN_TRACK_MODES.map(([modeBits, mode]): ControlCommand => ({
    code: densityBits | modeBits,
    kind: 'immediate',
    set: (registers) => (registers.sevenTrack = { tracks: 7, density, ...mode }),
  })),
);

/** A control that lacks the density accepts Mode Set 2 all the same, and keeps the mode that it had. */
export function modeSet2(code: number, recording: Recording, controlHas: readonly Recording[]): ControlCommand {
  return {
    code,
    kind: 'immediate',
    set(registers) {
      if (controlHas.includes(recording)) registers.nineTrack = recording;
    },
  };
}

/** The commands that are the same on both controls. */
export function commonCommands(controlHas: readonly Recording[]): Command[] {
  return [
    readForward,
    readBackward,
    sense,
    requestTrackInError,
    rewind,
    rewindUnload,
    ...SPACE_COMMANDS,
    dataSecurityErase,
    noOperation,
    ...modeSets1,
    modeSet2(0xc3, PE, controlHas),
    modeSet2(0xcb, NRZI, controlHas),
  ];
}
