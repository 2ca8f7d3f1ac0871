import { fullYear } from '../../labels/dates';
import { type DateFormat, MODELS, unitName } from '../installation';
import { DENSITIES } from '../recording';
import { oneOf, type Value } from './parameters';

/** The printing characters of ASCII that would come back as others from the translator, with even parity. */
const NOT_IN_BCD = /[a-z!:[\]^`~]/;

export const yesOrNo = oneOf('YES', 'NO');
export const density = oneOf(200, 556, 800, 1600);

export function tapeUnit(value: Value): number {
  const units = value.installation.tracks.map((_, unit) => unitName(unit));
  return units.indexOf(oneOf(...units)(value));
}

/** Text that goes into a label, and so has to exist in both codes. */
export function labelText({ text, refuse }: Value, mostCharacters: number): string {
  if (text.trim() === '' || text.length > mostCharacters) refuse(`it takes 1 to ${mostCharacters} characters`);
  return /^[ -~]*$/.test(text) ? text : refuse('it takes only the printing characters of ASCII');
}

export function volumeSerial(value: Value): string {
  if (/[', ]/.test(value.text)) value.refuse('a volume serial has no quote, comma or blank');
  return labelText({ ...value, text: value.text.toUpperCase() }, 6);
}

/** The days that six digits can mean. The Card System is generated with no date format, so there may be two. */
export function dates({ text, installation, refuse }: Omit<Value, 'quoted'>): [Date, ...Date[]] {
  const formats: DateFormat[] = MODELS[installation.model].cardSystem
    ? ['mmddyy', 'ddmmyy']
    : [installation.dateFormat];
  const [first = 0, second = 0, year = 0] = /^(\d\d)[-/.]?(\d\d)[-/.]?(\d\d)$/.exec(text)?.slice(1).map(Number) ?? [];
  const [date, ...others] = formats.flatMap((format) => {
    const [month, day] = format === 'mmddyy' ? [first, second] : [second, first];
    const candidate = new Date(Date.UTC(fullYear(year), month - 1, day));
    return candidate.getUTCMonth() === month - 1 ? [candidate] : [];
  });
  return date ? [date, ...others] : refuse(`${text} is no date of the form ${formats.join(' or ')}`);
}

/** The keyword and the rule, if a statement asks of a unit what it cannot record. */
export function beyondTheUnit(
  tracks: 7 | 9 | undefined,
  { DENSITY, ASCII }: { readonly DENSITY?: number; readonly ASCII?: string },
  labelTexts: Readonly<Record<string, string | undefined>>,
): [keyword: string, rule: string] | undefined {
  const [densities, kind] = tracks === 7 ? [DENSITIES[7], 'seven-track'] : [DENSITIES[9], 'nine-track'];
  if (DENSITY && !densities.includes(DENSITY)) return ['DENSITY', `${kind} tape takes ${densities.join(', ')}`];
  if (tracks !== 7) return undefined;
  if (ASCII === 'YES') return ['ASCII', 'seven-track tape cannot hold ASCII'];
  for (const [keyword, text] of Object.entries(labelTexts)) {
    const character = text?.match(NOT_IN_BCD)?.[0];
    if (character) return [keyword, `a seven-track label cannot hold "${character}"`];
  }
  return undefined;
}
