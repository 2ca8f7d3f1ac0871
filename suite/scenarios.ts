import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import { type FeatureChild, type GherkinDocument, IdGenerator, type Pickle, type RuleChild } from '@cucumber/messages';
import { type Catalogue, type Evidence, evidenceOn, type Requirement, weakest } from './catalogue';
import { type Device, DEVICES } from './devices';
import type { FeatureFile } from './feature-files';
import { type Level, levelOf, LEVELS } from './levels';
import { stepTexts } from './step-texts';

/** One scenario, or one row of an outline, for one device. */
export interface Scenario {
  readonly id: string;
  readonly device: string;
  readonly name: string;
  readonly requirements: readonly string[];
  readonly evidence: Evidence;
  readonly level: Level;
  readonly tags: readonly string[];
  /** As Gherkin, with the background and the example's values. A table or doc string follows on further lines. */
  readonly steps: readonly string[];
  readonly file: string;
  readonly line: number;
}

const CASE_TAG = '@case:';
const OTHER_TAGS = new Set([...DEVICES.map(({ name }) => name), ...LEVELS].map((name) => `@${name}`));

export function parseScenarios(files: readonly FeatureFile[], catalogue: Catalogue): Scenario[] {
  const scenarios = new Map<string, Scenario>();
  for (const scenario of files.flatMap((source) => scenariosIn(source, catalogue))) {
    const twin = scenarios.get(scenario.id);
    if (twin) {
      throw new Error(
        `${scenario.file}:${scenario.line}: the ID ${scenario.id} is that of ${twin.file}:${twin.line} too; ` +
          `add a ${CASE_TAG}NAME tag, or make the first column of the examples unique`,
      );
    }
    scenarios.set(scenario.id, scenario);
  }
  return [...scenarios.values()];
}

function scenariosIn({ file, text }: FeatureFile, catalogue: Catalogue): Scenario[] {
  const newId = IdGenerator.incrementing();
  let document: GherkinDocument;
  try {
    document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  } catch (error) {
    throw new Error(`${file}: ${(error as Error).message.replaceAll('\n', ' ')}`, { cause: error });
  }
  const firstCells = new Map(firstCellsOf(document.feature?.children ?? []));
  return compile(document, file, newId).flatMap((pickle) =>
    forEachDevice(pickle, firstCells.get(pickle.astNodeIds[1] ?? ''), catalogue),
  );
}

function firstCellsOf(children: readonly (FeatureChild & RuleChild)[]): [string, string][] {
  return children.flatMap(({ rule, scenario }) => [
    ...firstCellsOf(rule?.children ?? []),
    ...(scenario?.examples ?? [])
      .flatMap(({ tableBody }) => tableBody)
      .map(({ id, cells }): [string, string] => [id, cells[0]?.value ?? '']),
  ]);
}

function forEachDevice(pickle: Pickle, firstCell: string | undefined, catalogue: Catalogue): Scenario[] {
  const [file, line] = [pickle.uri, pickle.location?.line ?? 0];
  const refuse = (problem: string): never => {
    throw new Error(`${file}:${line}: ${problem}`);
  };
  const tags = [...new Set(pickle.tags.map(({ name }) => name))];
  const devices = DEVICES.filter(({ name }) => tags.includes(`@${name}`));
  const requirements = tags
    .filter((tag) => !OTHER_TAGS.has(tag) && !tag.startsWith(CASE_TAG))
    .map((tag) => catalogue.get(tag.slice(1)) ?? refuse(`the tag ${tag} names no requirement`));
  if (devices.length === 0) refuse('the scenario has no device tag');
  const principal = requirements[0] ?? refuse('the scenario names no requirement');

  // Nothing in an ID comes from a title or a position, so it survives editing around it.
  const caseName = tags.find((tag) => tag.startsWith(CASE_TAG))?.slice(CASE_TAG.length);
  const id = [principal.id, caseName, firstCell && slug(firstCell)].filter(Boolean).join('/');
  const evidenceFor = (device: Device, requirement: Requirement): Evidence =>
    evidenceOn(device.name, requirement) ?? refuse(`${requirement.id} does not say that it holds on3420`);

  return devices.map((device) => ({
    id: `${device.idPrefix ?? ''}${id}`,
    device: device.name,
    name: pickle.name,
    requirements: requirements.map((requirement) => requirement.id),
    evidence: weakest(requirements.map((requirement) => evidenceFor(device, requirement))),
    level: levelOf(tags),
    tags,
    steps: stepTexts(pickle),
    file,
    line,
  }));
}

function slug(text: string): string {
  return (text.toLowerCase().match(/[a-z0-9]+(\.[0-9]+)?/g) ?? []).join('-');
}
