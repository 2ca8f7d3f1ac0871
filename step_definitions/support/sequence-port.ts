import type { SequencePort, Notation } from '../../suite/sequences/port';
import { rulebookOf } from '../../suite/sequences/rules';
import type { Configuration, Target } from '../../targets/target';
import { parseData } from '../notation/data';
import { Blocks } from './blocks';
import { inputArea } from './storage';

export type PlainTarget = Pick<Target, 'configure' | 'mount' | 'start' | 'startEach'>;

export const SEQUENCE_PATH = 'A';

export function configurationOf(hardware: string, units: number): Configuration {
  return { device: hardware, units: Array.from({ length: units }, () => ({})), paths: [SEQUENCE_PATH] };
}

export function notationOf(blocks: Blocks): Notation {
  return { bytesOf: (data) => parseData(data, blocks), inputArea, describe: (bytes) => blocks.describe(bytes) };
}

/** Has sequences make the very requests that the steps would. */
export function portOn(target: PlainTarget, hardware: string, crashIsFinding: boolean): SequencePort {
  const startEach = target.startEach?.bind(target);
  return {
    hardware,
    rulebook: rulebookOf(hardware),
    crashIsFinding,
    configure: (units) => target.configure(configurationOf(hardware, units)),
    mount: (unit, medium) => target.mount({ unit, medium }),
    start: (unit, program) => target.start({ path: SEQUENCE_PATH, unit, program }),
    startEach: startEach && ((programs) => startEach(programs.map((each) => ({ path: SEQUENCE_PATH, ...each })))),
    notation: () => notationOf(new Blocks()),
  };
}
