import { type Installation, MODELS } from '../installation';
import type { Statement } from './cards';
import { listOf, numberFrom, oneOf, type ParametersOf, readParameters, type Value } from './parameters';
import { beyondTheUnit, dates, density, labelText, tapeUnit, volumeSerial, yesOrNo } from './values';

export interface Reel {
  /** Standard, not labeled, nonstandard, or standard but bypassed. */
  readonly labels: 'standard' | 'NL' | 'NS' | 'BLP';
  readonly serials: readonly string[];
  readonly volumes: number;
}

export const LONGEST_BLOCK_BYTES = 32767;

const KEYWORDS = {
  NAME: ({ text, refuse }: Value): string =>
    /^[A-Z$#@][A-Z$#@\d]{0,7}$/.test(text) ? text : refuse('a name is a letter and up to 7 more letters or digits'),
  UNIT: listOf(tapeUnit),
  REEL: reel,
  LABEL: label,
  DATE: dates,
  RETAIN: numberFrom(0, 999),
  BLKL: numberFrom(9, LONGEST_BLOCK_BYTES),
  RECL: numberFrom(5, LONGEST_BLOCK_BYTES),
  RECFM: oneOf('F', 'V', 'D', 'FB', 'VB', 'DB'),
  END: oneOf('LEAVE', 'UNLOAD', 'REWIND'),
  DENSITY: density,
  ASCII: yesOrNo,
  DEFER: yesOrNo,
  CONVERT: oneOf('ON', 'OFF'),
  TRANSLATE: oneOf('ON', 'OFF'),
  PARITY: oneOf('ODD', 'EVEN'),
  SEQNUM: (value: Value): number | 'X' => (value.text === 'X' ? 'X' : numberFrom(1, 9999)(value)),
};

export type Keyword = keyof typeof KEYWORDS;

export interface FileStatement extends ParametersOf<typeof KEYWORDS> {
  readonly NAME: string;
  readonly UNIT: number[];
  readonly statement: Statement;
}

const SEVEN_TRACK_KEYWORDS = ['CONVERT', 'TRANSLATE', 'PARITY'] as const;

/**
 * Checks what the FILE statement alone can show. Rules that also need the program's description are checked at open.
 */
export function readFileStatement(statement: Statement, installation: Installation): FileStatement {
  const parameters = readParameters(statement, KEYWORDS, installation);
  const { NAME, UNIT, REEL, LABEL, CONVERT, TRANSLATE, PARITY, SEQNUM } = parameters;
  const { title, cardSystem, multifile } = MODELS[installation.model];
  const forbid = (keywords: readonly Keyword[], rule: string): void => {
    const keyword = keywords.find((candidate) => candidate in parameters);
    if (keyword) throw statement.error(keyword, rule);
  };

  if (!NAME || !UNIT) throw statement.error(NAME ? 'UNIT' : 'NAME', 'every FILE statement needs it');
  if (cardSystem) forbid(['RECFM', ...SEVEN_TRACK_KEYWORDS], `the ${title} does not take it`);
  if (cardSystem && REEL?.labels === 'BLP') forbid(['REEL'], `the ${title} does not take BLP`);
  if (!multifile) forbid(['SEQNUM'], 'only the Model 15 takes it');

  if (REEL?.labels === 'BLP') forbid(['LABEL', 'DATE'], 'it cannot be used with REEL-BLP');
  if (REEL && REEL.labels !== 'standard') forbid(['RETAIN'], `it cannot be used with REEL-${REEL.labels}`);
  if (REEL?.labels === 'NS' && SEQNUM !== 'X') forbid(['SEQNUM'], 'files with nonstandard labels cannot be counted');

  for (const tracks of UNIT.map((unit) => installation.tracks[unit])) {
    if (tracks !== 7) forbid(SEVEN_TRACK_KEYWORDS, 'it is for seven-track tape only');
    const problem = beyondTheUnit(tracks, parameters, { REEL: REEL?.serials.join(), LABEL });
    if (problem) throw statement.error(...problem);
  }
  if (CONVERT === 'ON' && TRANSLATE === 'ON') forbid(['TRANSLATE'], 'it cannot be ON with CONVERT-ON');
  if (CONVERT === 'ON' && PARITY === 'EVEN') forbid(['PARITY'], 'it cannot be EVEN with CONVERT-ON');
  return { ...parameters, NAME, UNIT, statement };
}

/** A file on disk has other keywords, which are no concern of tape data management. */
export function isDiskFile({ operands }: Statement): boolean {
  return /(^|,)\s*UNIT-'?([FR][12]|D[1-4])\b/i.test(operands);
}

function reel(value: Value): Reel {
  const [first, count = '1', ...more] = listOf(({ text }) => text)(value);
  if (first === 'NL' || first === 'NS' || first === 'BLP') {
    if (more.length > 0) value.refuse(`only a number of volumes may follow ${first}`);
    return { labels: first, serials: [], volumes: numberFrom(1, 9999)({ ...value, text: count }) };
  }
  const serials = listOf(volumeSerial)(value);
  return { labels: 'standard', serials, volumes: serials.length };
}

function label(value: Value): string {
  if (value.text.includes(',')) value.refuse('a label has no comma');
  if (!value.quoted && !/^[A-Z$#@]/.test(value.text)) value.refuse('unless it is in quotes, it begins with a letter');
  return labelText(value, 8).trimEnd();
}
