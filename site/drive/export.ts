import { PickleStepType } from '@cucumber/messages';
import { linesOf, type Step, textsOf } from '../stage/gherkin';
import { play } from '../stage/play';
import { type Session, tagsFor } from './session';

export interface Exported {
  readonly feature: string;
  /** Why even the model does not pass it. */
  readonly problem?: string;
}

/** A session as a feature file, with a check of each answer, and only the level tags that it cannot pass without. */
export async function exported({ device, steps: own, checks, requestsBy }: Session): Promise<Exported> {
  const steps = own
    .slice(0, requestsBy.length)
    .flatMap((step, index): Step[] => [
      step,
      ...(checks.get(index) ?? []).map((text) => ({ type: PickleStepType.OUTCOME, text })),
    ]);
  let tags = tagsFor(steps);
  const { problem } = await play({ device, tags, steps });
  for (const tag of tags) {
    const fewer = tags.filter((other) => other !== tag);
    if ((await play({ device, tags: fewer, steps })).problem?.message === problem?.message) tags = fewer;
  }
  const feature = [
    [`@${device}`, ...tags].join(' '),
    `Feature: Tried on the ${device}`,
    '',
    '  Scenario: The drive answers as the reference model does',
    linesOf(textsOf(steps)).replace(/^/gm, '    '),
    '',
  ];
  return { feature: feature.join('\n'), problem: problem?.message };
}
