import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import { IdGenerator, type Pickle } from '@cucumber/messages';
import { DEVICES } from '../../suite/devices';
import { readFeatureFiles } from '../../suite/feature-files';
import type { Folder } from './folders';

/** One scenario, or one row of an outline, for one device. */
export interface Script {
  readonly name: string;
  readonly device: string;
  readonly tags: string[];
  readonly pickle: Pickle;
}

/** The fixed sequences look for bugs of history, which no mutant has, and each takes as long as a hundred scenarios. */
const SEQUENCES = 'features/sequences/';

export function scriptsFor(folder: Folder, root: string): Script[] {
  const newId = IdGenerator.incrementing();
  const parser = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher());
  return readFeatureFiles(root, '.feature')
    .filter(({ file }) => !file.startsWith(SEQUENCES))
    .flatMap(({ file, text }) => compile(parser.parse(text), file, newId))
    .flatMap((pickle) => {
      const tags = pickle.tags.map(({ name }) => name);
      return DEVICES.map(({ name }) => name)
        .filter((device) => tags.includes(`@${device}`) && folder.judgedBy(device, tags))
        .map((device) => ({ name: `${pickle.uri}:${pickle.location?.line} (${device})`, device, tags, pickle }));
    });
}
