import type { Command } from '../reel/command';
import * as reel from '../reel/commands';
import { TapeControl } from '../reel/tape-control';
import { TapeUnit, type UnitSpecification } from '../reel/tape-unit';
import { IllegalConfiguration, type SubsystemBuilder } from '../subsystem';
import { senseBytes } from './sense';

interface Model extends UnitSpecification {
  /** Sense byte 6, bits 4 to 7. */
  readonly code: number;
}

/** Figure 3. */
const MODELS: Readonly<Record<string, Model>> = {
  1: { code: 0b0000, inchesPerSecond: 12.5, rewindInchesPerSecond: 160, accessUs: 15_000, eraseGapInches: 3.6 },
  2: { code: 0b0001, inchesPerSecond: 25, rewindInchesPerSecond: 160, accessUs: 12_000, eraseGapInches: 3.6 },
  3: { code: 0b0010, inchesPerSecond: 50, rewindInchesPerSecond: 240, accessUs: 6_000, eraseGapInches: 3.6 },
};

const MODE_SET_1 = [0x13, 0x23, 0x2b, 0x33, 0x3b, 0x53, 0x63, 0x6b, 0x73, 0x7b, 0x93, 0xa3, 0xab, 0xb3, 0xbb];
const MODE_SET_2 = [0xc3, 0xcb];

/** Without an NRZI feature, a mode set only resets the sense data. */
const modeSets = [
  ...MODE_SET_1.map((code): Command => ({ code, name: 'Mode Set 1', kind: 'immediate' })),
  ...MODE_SET_2.map((code): Command => ({ code, name: 'Mode Set 2', kind: 'immediate' })),
];

export const ibm3410: SubsystemBuilder = ({ model: modelName = '3', features = [], units, paths }, { clock }) => {
  const model = MODELS[modelName];
  if (!model) throw new IllegalConfiguration(`the 3410 comes as Model 1, 2 or 3, not ${modelName}`);
  const lacking = features.find((feature) => feature !== 'single-density');
  if (lacking) throw new IllegalConfiguration(`this 3410 has no ${lacking} feature`);
  return new TapeControl(
    { commands: [...Object.values(reel), ...modeSets], sense: (unit, checks) => senseBytes(unit, checks, model.code) },
    units.map(() => new TapeUnit(model)),
    paths,
    clock,
  );
};
