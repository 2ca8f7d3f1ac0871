import path from 'node:path';
import { type FormatName, formatOfFileName, FORMATS } from '../../model/media/images/formats';
import { oneLine } from '../../reports/terminal/plain-text';
import { VERSION } from '../../schemas/package';
import { deviceNamed } from '../../suite/devices';
import { isPlain } from '../../suite/levels';
import type { Scenario } from '../../suite/scenarios';
import { select } from '../../suite/selection';
import { loadSuite } from '../../suite/suite';
import type { Omission, Preface } from '../../targets/recorded/itinerary';
import { testTape, type Vetting } from '../../targets/recorded/script';
import { MOST_UNITS } from '../../targets/s370/test-tape/layout';
import { showProgress } from '../progress';
import { statedFormat } from '../tape/image-file';
import { addressesOf, endlessAddresses } from './addresses';
import { Casting } from './casting';
import type { TestTapeOptions } from './definition';
import type { Drive } from './drives';
import { CHANGES_FOR_A_STATUS, HERCULES_CONFIGURATION, writeHerculesFiles } from './hercules-files';
import { identityOf } from './identity';
import { mountList, prospectText } from './instructions';
import { closingItinerary, itineraryOf } from './itineraries';
import { type Identity, type Needs, needsOf } from './needs';
import { rehearse } from './rehearsal';
import { Shelf } from './shelf';

const LEVELS: Readonly<Record<string, (scenario: Scenario) => boolean>> = {
  Essential: ({ essential }) => essential,
  Core: ({ level }) => level === 'core',
};

export async function writeTestTape(options: TestTapeOptions): Promise<void> {
  const { name: device, hardware } = deviceNamed(options.device);
  if (device !== hardware)
    throw new Error(`${device} is our own software, and has no test tape; use --device ${hardware}`);
  const identity = identityOf(hardware, options);
  const { log, addresses } = addressesOf(options);
  const shelf = new Shelf(options.out, formatOf(options), options.force);

  const plain = loadSuite().scenarios.filter((scenario) => scenario.device === device && isPlain(scenario.tags));
  const { needs, omitted } = await study(plain, options, identity);
  const casting = await Casting.of(needs, addresses);
  for (const [scenario, omission] of casting.omitted) omitted.set(scenario, omission);
  const [parts, drives] = [casting.runningOrder, casting.drives.inUse];
  if (drives.length >= MOST_UNITS) throw new Error(`a test tape can use ${MOST_UNITS} units at most; name fewer`);

  const heededChanges = options.hercules === undefined ? 1 : CHANGES_FOR_A_STATUS;
  const itineraries = [...parts.map((part) => itineraryOf(part, identity, heededChanges)), closingItinerary(drives)];
  const preface: Preface = {
    release: VERSION,
    hardware,
    name: identity.name,
    version: identity.version,
    patienceSeconds: options.patience,
    scenarios: parts.map(({ scenario }) => scenario.id),
    omitted: Object.fromEntries([...omitted].map(([{ id }, omission]) => [id, omission])),
  };
  shelf.stock(testTape({ preface, log, drives: drives.map(vettingOf), itineraries }), drives);
  if (options.hercules !== undefined) writeHerculesFiles(shelf, { hardware, ipl: options.hercules, log, drives });

  const inFolder = (file: string): string => oneLine(path.join(shelf.folder, file));
  const lines = [`${parts.length} scenarios for the ${device} are on ${oneLine(options.out)}.`, ''];
  lines.push(...mountList(shelf, options.hercules, log, drives), '');
  for (const [level, belongs] of Object.entries(LEVELS)) {
    const ofLevel = needs.filter(({ scenario }) => belongs(scenario) || scenario.vouchesFor.length > 0);
    const { drives: wanted } = await Casting.of(ofLevel, endlessAddresses());
    lines.push(...prospectText({ level, scenarios: plain.filter(belongs), wanted }, omitted));
  }
  if (options.hercules !== undefined)
    lines.push('', `${inFolder(HERCULES_CONFIGURATION)} mounts them all. Start Hercules in its folder.`);
  lines.push('', 'The program ends in a disabled wait, with the address 0 if all went well. Then:');
  console.log([...lines, `  tapecert run --target recorded:${inFolder(shelf.log)}`].join('\n'));
}

/** What each scenario that was asked for needs, or why no tape could put it. The vouchers always come along. */
async function study(
  plain: readonly Scenario[],
  { tags, scenario: ids }: TestTapeOptions,
  identity: Identity,
): Promise<{ needs: Needs[]; omitted: Map<Scenario, Omission> }> {
  const selected = new Set(select(plain, { devices: [identity.hardware], tags, ids }));
  const chosen = plain.filter((scenario) => selected.has(scenario) || scenario.vouchesFor.length > 0);
  const omitted = new Map(
    plain.map((scenario): [Scenario, Omission] => [scenario, { reason: 'the test tape was made without it' }]),
  );
  const progress = showProgress(chosen.length, 'scenarios');
  const rehearsals = await rehearse(chosen, () => progress.increment()).finally(() => progress.stop());
  const needs: Needs[] = [];
  for (const rehearsal of rehearsals) {
    const found = needsOf(rehearsal, identity);
    if ('reason' in found) omitted.set(rehearsal.scenario, found);
    else {
      omitted.delete(rehearsal.scenario);
      needs.push(found);
    }
  }
  return { needs, omitted };
}

function formatOf({ format: stated, out }: TestTapeOptions): FormatName {
  const format = statedFormat(stated) ?? formatOfFileName(out);
  if (!format) throw new Error(`the name ${out} does not say which format to write; add --format`);
  if (FORMATS[format].holds.sevenBitsOnly)
    throw new Error(`${FORMATS[format].title} is for seven tracks, and a test tape needs nine`);
  return format;
}

function vettingOf({ address, role, tapes }: Drive): Vetting {
  const first = tapes[0]?.records[0];
  const expected = role === 'absent' ? 'no unit' : role === 'empty' ? 'no tape' : 'tape';
  return {
    address,
    expected,
    standsBy: role === 'standby',
    ...(first && 'data' in first && { firstBlock: first.data }),
  };
}
