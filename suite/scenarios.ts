import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import { type FeatureChild, type GherkinDocument, IdGenerator, type Pickle, type RuleChild } from '@cucumber/messages';
import { type Catalogue, evidenceOn, type Requirement } from './catalogue';
import { decides, type Evidence, type Grounds, weakest } from './evidence';
import { type Device, DEVICES } from './devices';
import type { FeatureFile } from './feature-files';
import { type Impact, worstOf } from './impact';
import { isPlain, type Level, levelOf, LEVELS, PLAIN_TAG } from './levels';
import { stepSubjects } from './step-subjects';
import { stepTexts } from './step-texts';

/** One scenario, or one row of an outline, for one device. */
export interface Scenario extends Grounds {
  readonly id: string;
  readonly device: string;
  readonly name: string;
  readonly requirements: readonly string[];
  readonly level: Level;
  /** The worst of its requirements'. */
  readonly impact: Impact;
  readonly essential: boolean;
  /** As written, with `@essential` and `@core` where they apply, so that a selection can name any level. */
  readonly tags: readonly string[];
  /** The means that it shows to work: command codes, sense fields, or behaviour with a name. */
  readonly vouchesFor: readonly string[];
  /** Means that it needs, beyond those that its steps show. */
  readonly reliesOn: readonly string[];
  /** For each step, the requirements that it checks. None stands for the scenario's first. */
  readonly subjects: readonly (readonly string[])[];
  /** As Gherkin, with the background and the example's values. A table or doc string follows on further lines. */
  readonly steps: readonly string[];
  readonly file: string;
  readonly line: number;
  /** Only in a user's own scenario: the text of its file, and the line of each step. */
  readonly source?: string;
  readonly stepLines?: readonly number[];
}

/** A user's scenario needs no requirement, and may have tags that mean nothing to us. */
type Author = 'suite' | 'user';

/** Begins the ID of a user's own scenario. */
export const OWN_PREFIX = 'own:';

const [CASE_TAG, VOUCHES_TAG, RELIES_TAG] = ['@case:', '@vouches-for:', '@relies-on:'];
const OTHER_TAGS = new Set([...DEVICES.map(({ name }) => name), ...LEVELS].map((name) => `@${name}`)).add(PLAIN_TAG);

export function parseScenarios(files: readonly FeatureFile[], catalogue: Catalogue): Scenario[] {
  const scenarios = new Map<string, Scenario>();
  for (const scenario of files.flatMap((source) => scenariosIn(source, catalogue, 'suite'))) {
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

export function scenariosIn({ file, text }: FeatureFile, catalogue: Catalogue, author: Author): Scenario[] {
  const newId = IdGenerator.incrementing();
  let document: GherkinDocument;
  try {
    document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  } catch (error) {
    const { message } = error as Error;
    const [, line, problem = message] = /^\((\d+):\d+\): (.*)/m.exec(message) ?? [];
    throw new Error(`${file}${line ? `:${line}` : ''}: ${problem.replaceAll('\n', ' ')}`, { cause: error });
  }
  const firstCells = new Map(firstCellsOf(document.feature?.children ?? []));
  const subjectsOf = stepSubjects(document);
  const lines = new Map(stepLinesOf(document.feature?.children ?? []));
  return compile(document, file, newId).flatMap((pickle) => {
    const firstCell = firstCells.get(pickle.astNodeIds[1] ?? '');
    const scenarios = forEachDevice(pickle, firstCell, subjectsOf(pickle), catalogue, author);
    if (author === 'suite') return scenarios;
    const stepLines = pickle.steps.map(({ astNodeIds: [id = ''] }) => lines.get(id) ?? 0);
    return scenarios.map((scenario) => ({ ...scenario, stepLines }));
  });
}

function stepLinesOf(children: readonly (FeatureChild & RuleChild)[]): [string, number][] {
  return children.flatMap(({ rule, background, scenario }) => [
    ...stepLinesOf(rule?.children ?? []),
    ...((background ?? scenario)?.steps ?? []).map(({ id, location }): [string, number] => [id, location.line]),
  ]);
}

function firstCellsOf(children: readonly (FeatureChild & RuleChild)[]): [string, string][] {
  return children.flatMap(({ rule, scenario }) => [
    ...firstCellsOf(rule?.children ?? []),
    ...(scenario?.examples ?? [])
      .flatMap(({ tableBody }) => tableBody)
      .map(({ id, cells }): [string, string] => [id, cells[0]?.value ?? '']),
  ]);
}

function forEachDevice(
  pickle: Pickle,
  firstCell: string | undefined,
  subjects: readonly string[][],
  catalogue: Catalogue,
  author: Author,
): Scenario[] {
  const [file, line] = [pickle.uri, pickle.location?.line ?? 0];
  const refuse = (problem: string): never => {
    throw new Error(`${file}:${line}: ${problem}`);
  };
  const tags = [...new Set(pickle.tags.map(({ name }) => name))];
  const devices = DEVICES.filter(({ name }) => tags.includes(`@${name}`));
  const requirements = tags
    .filter(
      (tag) => !OTHER_TAGS.has(tag) && ![CASE_TAG, VOUCHES_TAG, RELIES_TAG].some((prefix) => tag.startsWith(prefix)),
    )
    .filter((tag) => author === 'suite' || tag.includes('.'))
    .map((tag) => catalogue.get(tag.slice(1)) ?? refuse(`the tag ${tag} names no requirement`));
  if (devices.length === 0)
    refuse(`the scenario has no device tag: give ${DEVICES.map(({ name }) => `@${name}`).join(', ')}`);
  const [principal] = requirements;
  if (!principal && author === 'suite') refuse('the scenario names no requirement');
  if (author === 'user' && pickle.steps.length === 0) refuse('the scenario has no steps');
  const unknown = subjects.flat().find((subject) => !catalogue.has(subject));
  if (unknown) refuse(`the comment @${unknown} above a step names no requirement`);

  // Nothing in an ID comes from a title or a position, so it survives editing around it.
  const [caseName] = valuesOf(CASE_TAG, tags);
  const id = [principal?.id ?? (slug(pickle.name) || 'untitled'), caseName, firstCell && slug(firstCell)]
    .filter(Boolean)
    .join('/');
  const evidenceFor = (device: Device, requirement: Requirement): Evidence =>
    evidenceOn(device.name, requirement) ??
    (author === 'user' ? 'inferred' : refuse(`${requirement.id} does not say that it holds on3420`));

  const ids = requirements.map((requirement) => requirement.id);
  const level = levelOf(tags);
  const impact = worstOf(requirements.map((requirement) => requirement.impact));

  return devices.map((device) => {
    const advice = requirements.filter((requirement) => evidenceFor(device, requirement) !== 'manual');
    const grounds = {
      evidence: weakest(advice.map((requirement) => evidenceFor(device, requirement))),
      ...(advice.length > 0 && advice.every(({ witnesses }) => witnesses) && { witnessed: true }),
    };
    const essential = author === 'suite' && impact !== 'detail' && isPlain(tags) && decides(grounds);
    return {
      // A real program's requirement may hold for several devices.
      id: `${principal?.manual === 'guests' ? `${device.name}:` : (device.idPrefix ?? '')}${id}`,
      device: device.name,
      name: pickle.name,
      requirements: ids,
      ...grounds,
      level,
      impact,
      essential,
      tags: [...new Set([...tags, `@${level}`, ...(essential ? ['@essential'] : [])])],
      vouchesFor: valuesOf(VOUCHES_TAG, tags),
      reliesOn: valuesOf(RELIES_TAG, tags),
      // In an outline, a comment may name a requirement that only some of the examples are tagged with.
      subjects: subjects.map((named) => named.filter((subject) => ids.includes(subject))),
      steps: stepTexts(pickle),
      file,
      line,
    };
  });
}

function valuesOf(prefix: string, tags: readonly string[]): string[] {
  return tags.filter((tag) => tag.startsWith(prefix)).map((tag) => tag.slice(prefix.length));
}

function slug(text: string): string {
  return (text.toLowerCase().match(/[a-z0-9]+(\.[0-9]+)?/g) ?? []).join('-');
}
