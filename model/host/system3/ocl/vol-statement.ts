import { type Installation, MODELS } from '../installation';
import type { Statement } from './cards';
import { numberFrom, oneOf, type ParametersOf, readParameters, type Value } from './parameters';
import { beyondTheUnit, density, labelText, tapeUnit, volumeSerial, yesOrNo } from './values';

const KEYWORDS = {
  UNIT: tapeUnit,
  REEL: volumeSerial,
  TYPE: oneOf('CHECK', 'CLEAR', 'DISPLAY'),
  ASCII: yesOrNo,
  DENSITY: density,
  ID: (value: Value): string => labelText(value, 14),
  FILES: (value: Value): number => (value.text === 'ALL' ? Infinity : numberFrom(1, 999)(value)),
};

const IBM_OWNER_CHARACTERS = 10;

export interface VolStatement extends ParametersOf<typeof KEYWORDS> {
  readonly UNIT: number;
  readonly statement: Statement;
}

export function readVolStatement(statement: Statement, installation: Installation): VolStatement {
  const parameters = readParameters(statement, KEYWORDS, installation);
  const { UNIT, REEL, TYPE, ASCII, ID = '', FILES } = parameters;
  if (UNIT === undefined) throw statement.error('UNIT', 'every VOL statement needs it');
  if (!REEL && TYPE !== 'DISPLAY') throw statement.error('REEL', 'only TYPE-DISPLAY can do without it');
  if (REEL === 'NS' || REEL === 'BLP') throw statement.error('REEL', `a tape cannot be initialized as ${REEL}`);
  if (ASCII !== 'YES' && ID.length > IBM_OWNER_CHARACTERS) {
    throw statement.error('ID', `without ASCII-YES it takes at most ${IBM_OWNER_CHARACTERS} characters`);
  }
  if (FILES && !MODELS[installation.model].multifile) throw statement.error('FILES', 'only the Model 15 takes it');
  if (FILES && TYPE !== 'DISPLAY') throw statement.error('FILES', 'it is for TYPE-DISPLAY only');
  const problem = beyondTheUnit(installation.tracks[UNIT], parameters, { REEL, ID });
  if (problem) throw statement.error(...problem);
  return { ...parameters, UNIT, statement };
}
