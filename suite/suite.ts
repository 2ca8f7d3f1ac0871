import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../schemas/package';
import { type Catalogue, parseCatalogue, type Requirement } from './catalogue';
import { type FeatureFile, readFeatureFiles } from './feature-files';
import { parseScenarios, type Scenario } from './scenarios';

export interface Suite {
  readonly catalogue: Catalogue;
  readonly scenarios: readonly Scenario[];
}

interface Sources {
  readonly catalogues: readonly FeatureFile[];
  readonly features: readonly FeatureFile[];
}

interface Parsed {
  readonly fingerprint: string;
  readonly requirements: readonly [string, Requirement][];
  readonly scenarios: readonly Scenario[];
}

/** Parsing is nearly half of a short run, so the build does it beforehand. Only dist/ has this file. */
const PARSED = path.join(__dirname, 'parsed.json');

/** Reads the catalogue and the features, and refuses them if they do not fit together. */
export function loadSuite(root = PACKAGE_ROOT): Suite {
  const sources = readSources(root);
  const parsed = existsSync(PARSED) ? (JSON.parse(readFileSync(PARSED, 'utf8')) as Parsed) : undefined;
  if (parsed?.fingerprint !== fingerprintOf(sources)) return parse(sources);
  return { catalogue: new Map(parsed.requirements), scenarios: parsed.scenarios };
}

/** For the build. What it saves is used only while the features, and the code that parses them, are unchanged. */
export function saveParsedSuite(): void {
  const sources = readSources(PACKAGE_ROOT);
  const { catalogue, scenarios } = loadSuite();
  const parsed: Parsed = { fingerprint: fingerprintOf(sources), requirements: [...catalogue], scenarios };
  writeFileSync(`${PARSED}.partial`, JSON.stringify(parsed));
  renameSync(`${PARSED}.partial`, PARSED);
}

function readSources(root: string): Sources {
  return { catalogues: readFeatureFiles(root, '.requirements.yaml'), features: readFeatureFiles(root, '.feature') };
}

function parse({ catalogues, features }: Sources): Suite {
  const catalogue = parseCatalogue(catalogues);
  return { catalogue, scenarios: parseScenarios(features, catalogue) };
}

function fingerprintOf(sources: Sources): string {
  const hash = createHash('sha256').update(JSON.stringify(sources));
  const code = readdirSync(__dirname).filter((name) => name.endsWith('.js'));
  for (const name of code.sort()) hash.update(readFileSync(path.join(__dirname, name)));
  return hash.digest('hex');
}
