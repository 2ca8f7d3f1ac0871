import { readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Catalogue } from './catalogue';
import type { FeatureFile } from './feature-files';
import { fileError, readText } from './files';
import { OWN_PREFIX, type Scenario, scenariosIn } from './scenarios';

const ENDING = '.feature';

/** The scenarios of a user's files and folders. No ID of theirs is one of the suite's, even if a file is a copy. */
export function loadOwnScenarios(places: readonly string[], catalogue: Catalogue): Scenario[] {
  const files = new Map(places.flatMap(filesAt).map((file) => [realpathSync(file), file]));
  const uses = new Map<string, number>();
  const scenarios = [...files.values()].map(read).flatMap((source) =>
    scenariosIn(source, catalogue, 'user').map((scenario) => {
      const id = `${OWN_PREFIX}${scenario.device}:${scenario.id.replace(/^\w+:/, '')}`;
      const use = (uses.get(id) ?? 0) + 1;
      uses.set(id, use);
      return { ...scenario, id: use > 1 ? `${id}+${use}` : id, source: source.text };
    }),
  );
  if (scenarios.length === 0) throw new Error(`nothing to run: there is no scenario in ${places.join(', ')}`);
  return scenarios;
}

function filesAt(place: string): string[] {
  let names: string[];
  try {
    if (!statSync(place).isDirectory()) return [place];
    names = readdirSync(place, { recursive: true, encoding: 'utf8' });
  } catch (error) {
    throw fileError('read', place, error);
  }
  const files = names
    .filter((name) => name.toLowerCase().endsWith(ENDING))
    .sort()
    .map((name) => path.join(place, name))
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  if (files.length === 0) throw new Error(`nothing to run: there is no ${ENDING} file in ${place}`);
  return files;
}

function read(file: string): FeatureFile {
  return { file: file.split(path.sep).join('/'), text: readText(file).replace(/\r\n?/g, '\n') };
}
