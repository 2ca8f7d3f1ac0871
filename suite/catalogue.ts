import { parse } from 'yaml';
import { complaint } from '../schemas/validate';
import { type Evidence, weakest } from './evidence';
import type { FeatureFile } from './feature-files';
import type { Impact } from './impact';
import type { ManualName } from './manuals';
import type { Witness } from './witnesses';

/** One statement of a manual. */
export interface Requirement {
  readonly id: string;
  readonly manual: ManualName;
  readonly section: string;
  readonly kind: string;
  readonly statement: string;
  readonly evidence: Evidence;
  readonly basis?: string;
  readonly untestable?: string;
  readonly on3420?: Evidence;
  readonly impact: Impact;
  readonly witnesses?: readonly Witness[];
  /** Where a real program expects something other than the statement. */
  readonly witnessDiffers?: string;
}

export type Catalogue = ReadonlyMap<string, Requirement>;

interface CatalogueFile {
  readonly section: string;
  readonly kind: string;
  readonly impact?: Impact;
  readonly requirements: Readonly<Record<string, Pick<Requirement, 'statement' | 'evidence'>>>;
}

export function parseCatalogue(files: readonly FeatureFile[]): Catalogue {
  const catalogue = new Map<string, Requirement>();
  for (const source of files) {
    const { section, kind, impact = 'detail', requirements } = parseFile(source);
    for (const [id, entry] of Object.entries(requirements)) {
      if (catalogue.has(id)) throw new Error(`${source.file}: ${id} is in the catalogue already`);
      const requirement: Requirement = { id, manual: id.split('.')[0] as ManualName, section, kind, impact, ...entry };
      if (requirement.witnesses && requirement.impact === 'detail')
        throw new Error(`${source.file}: a program depends on ${id}, so its impact is software or data`);
      if (!requirement.witnesses && requirement.impact === 'software')
        throw new Error(`${source.file}: ${id} has the impact software, so it must name its witnesses`);
      catalogue.set(id, requirement);
    }
  }
  return catalogue;
}

/** Nothing for the 3420, unless the entry says that it holds there. */
export function evidenceOn(device: string, { evidence, on3420 }: Requirement): Evidence | undefined {
  return device === '3420' ? on3420 && weakest([evidence, on3420]) : evidence;
}

function parseFile({ file, text }: FeatureFile): CatalogueFile {
  let content: unknown;
  try {
    content = parse(text, { prettyErrors: true });
  } catch (error) {
    throw new Error(`${file}: ${(error as Error).message.split('\n')[0]}`, { cause: error });
  }
  const problem = complaint(content, 'catalogue');
  if (problem) throw new Error(`${file}: ${problem}`);
  return content as CatalogueFile;
}
