/** A topic is an entry of a look-up table. Scenarios and statements lead to topics by what they say, not by tags. */

import { commandName, UNNAMED_COMMAND } from '../../suite/command-names';
import { deviceNamed } from '../../suite/devices';
import { hexByte } from '../../suite/hex';
import { bitRange } from '../../suite/sense-layout';
import { isUnused } from '../../analysis/sense/explain';
import type { FormatsByName } from '../../analysis/sense/identify';
import { CHANNEL_STATUS_NAMES, UNIT_STATUS_NAMES } from '../../suite/status-names';
import type { SiteRequirement, SuiteScenario } from '../../reports/site/site-data';
import { labelsIn, labelTopics } from './labels';

export const topic = {
  command: (device: string, code: string): string => `command/${device}/${code}`,
  status: (name: string): string => `status/${name.replaceAll(' ', '-')}`,
  sense: (schema: string, position: string): string => `${schema}/${position}`,
  /** From `Action V` or `ERPA 2C`. */
  recovery: (action: string): string => `recovery/${action.toLowerCase().replace(' ', '-')}`,
};

const STATUS_NAMES = [...UNIT_STATUS_NAMES, ...CHANNEL_STATUS_NAMES];

const [REEL_COMMANDS, CARTRIDGE_COMMANDS] = [commandsOf('3410'), commandsOf('3480')];

/** The devices whose commands and sense bytes a manual describes. */
const DEVICES_OF: Readonly<Record<string, readonly string[]>> = {
  3410: ['3410'],
  stc: ['stc3800', '3420'],
  3480: ['3480'],
};

const HARDWARE = Object.values(DEVICES_OF).flat();

/** Whether a statement's manual describes a device. What real programs ask may concern any. */
export function isAbout(device: string, { manual, on3420 }: SiteRequirement): boolean {
  const described = DEVICES_OF[manual]?.includes(device) ?? false;
  return manual === 'guests' || (device === '3420' ? Boolean(on3420) : described);
}

export function topicsOfScenario({ device, steps }: SuiteScenario, formats: FormatsByName): string[] {
  const text = steps.join('\n');
  const { hardware, senseSchemas } = deviceNamed(device);
  const commands = [...text.matchAll(/ \(([0-9A-F]{2})\)/g)].flatMap(({ 1: code = '', index }) => {
    const name = commandName(parseInt(code, 16), hardware);
    const before = text.slice(0, index);
    if (before.endsWith(UNNAMED_COMMAND)) return [topic.command(hardware, 'other')];
    return before.endsWith(name) ? [topic.command(hardware, code)] : [];
  });
  const statusSteps = steps.filter((step) => /(is|are)( not)? presented|status sequence/.test(step)).join('\n');
  const fields = [...text.matchAll(/sense (?:bits?|bytes?) ([\d.-]+) \((.+)\)/g)].flatMap(
    ([, position = '', name = '']) =>
      senseSchemas
        .filter((schema) => formats.get(schema)?.schema.properties.fields.properties[position]?.title.includes(name))
        .map((schema) => topic.sense(schema, position)),
  );
  const erpas = [...text.matchAll(/\(ERPA code\) is X'(..)'/g)].map(([, code]) => topic.recovery(`ERPA ${code}`));
  return [
    ...new Set([
      ...commands,
      ...statusIn(statusSteps),
      ...statusIn(text, CHANNEL_STATUS_NAMES),
      ...fields,
      ...erpas,
      ...labelsIn(text),
    ]),
  ];
}

export function topicsOfRequirement(requirement: SiteRequirement, formats: FormatsByName): string[] {
  const { id, manual, section, kind } = requirement;
  const devices = manual === 'guests' ? [] : HARDWARE.filter((device) => isAbout(device, requirement));
  const topics = [
    ...(kind === 'command' ? devices.flatMap((device) => commandsIn(`${section} ${id.split('.')[1]}`, device)) : []),
    ...(kind === 'status' ? statusIn(id.replaceAll('-', ' ')) : []),
    ...(kind === 'status' ? devices.flatMap((device) => commandsIn(id.split('.').slice(2).join(' '), device)) : []),
    ...statusBitsIn(section),
    ...devices.flatMap((device) => section.split('; ').flatMap((part) => fieldsIn(part, device, formats))),
    ...[...section.matchAll(/Action ([IVX]+)[ab]?\b/g)].map(([, numeral]) => topic.recovery(`Action ${numeral}`)),
    ...[...id.matchAll(/^3480\.(?:erpa|host)\.([0-4][0-9a-f])\b/g)].map(([, code]) => topic.recovery(`ERPA ${code}`)),
    ...labelTopics(requirement),
  ];
  return [...new Set(topics)];
}

function statusIn(text: string, names = STATUS_NAMES): string[] {
  return names.filter((name) => text.includes(name)).map(topic.status);
}

/** The STC manual has its status byte in Table 4. */
function statusBitsIn(section: string): string[] {
  const bits = [...section.matchAll(/(?:Status Byte|Table 4), Bits? (\d)(?: and (\d))?\b/g)].flatMap((match) =>
    match.slice(1),
  );
  return UNIT_STATUS_NAMES.filter((_, bit) => bits.includes(`${bit}`)).map(topic.status);
}

/** By the longest name that fits, so that Rewind Unload is not Rewind, nor Sense Byte 1 the Sense command. */
function commandsIn(text: string, device: string): string[] {
  const heading = plainWords(text.replace(/Sense (Bytes?|Data)/g, ''));
  const named = (device === '3480' ? CARTRIDGE_COMMANDS : REEL_COMMANDS).filter(({ name }) => heading.includes(name));
  return named
    .filter(({ name }) => !named.some((other) => other.name !== name && other.name.includes(name)))
    .map(({ code }) => topic.command(device, hexByte(code)));
}

/** For a heading of a manual, such as `Rewind` or `Assign (B7)`. */
export function commandTopicNamed(heading: string, manual: string): string | undefined {
  const [device] = DEVICES_OF[manual] ?? [];
  const name = plainWords(heading.replace(/ \(..\)$/, ''));
  const command = (device === '3480' ? CARTRIDGE_COMMANDS : REEL_COMMANDS).find((each) => each.name === name);
  return device && command && topic.command(device, hexByte(command.code));
}

function commandsOf(hardware: string): { code: number; name: string }[] {
  const all = Array.from({ length: 256 }, (_, code) => ({ code, name: commandName(code, hardware) }));
  return all.filter(({ name }) => name !== UNNAMED_COMMAND).map(({ code, name }) => ({ code, name: plainWords(name) }));
}

function plainWords(text: string): string {
  return ` ${text.toLowerCase().replace(/[^a-z0-9]+/g, ' ')} `;
}

/** From a section such as `Sense Byte 1, Bits 1 and 2`. One about a whole byte is about a field only if it is that wide. */
function fieldsIn(section: string, device: string, formats: FormatsByName): string[] {
  const match =
    /(?:Sense|Table 5,) Bytes? (\d+)(?:(?: and | to | through |-)(\d+))?(?:, Bits? (\d)(?:(?: and | to |-|–)(\d))?)?/.exec(
      section,
    );
  if (!match) return [];
  const [, firstByte, lastByte = firstByte, firstBit, lastBit = firstBit] = match;
  const about = bitRange(`${firstByte}.${firstBit ?? 0}-${lastByte}.${lastBit ?? 7}`);
  return deviceNamed(device).senseSchemas.flatMap((schema) =>
    Object.entries(formats.get(schema)?.schema.properties.fields.properties ?? {})
      .filter(([position, field]) => {
        const { first, last } = bitRange(position);
        return first <= about.last && about.first <= last && (firstBit ?? (last - first >= 7 && !isUnused(field)));
      })
      .map(([position]) => topic.sense(schema, position)),
  );
}
