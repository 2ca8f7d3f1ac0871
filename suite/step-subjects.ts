import type { GherkinDocument, Pickle, Step } from '@cucumber/messages';

const SUBJECT_COMMENT = /^\s*#((?:\s+@\S+)+)\s*$/;

/**
 * Gherkin has no tags on steps, so a comment such as `# @3410.sense1.load-point` names the requirements that the step
 * below it checks. The result gives them for each step of a compiled scenario.
 */
export function stepSubjects({ comments, feature }: GherkinDocument): (pickle: Pickle) => string[][] {
  const byLine = new Map(
    comments.map(({ location, text }) => [location.line, SUBJECT_COMMENT.exec(text)?.[1]?.match(/(?<=@)\S+/g)]),
  );
  const steps = (feature?.children ?? [])
    .flatMap(({ rule, ...child }) => rule?.children ?? [child])
    .flatMap(({ background, scenario }): readonly Step[] => (background ?? scenario)?.steps ?? []);
  const byStep = new Map(steps.map(({ id, location }) => [id, byLine.get(location.line - 1)]));
  return (pickle) => pickle.steps.map(({ astNodeIds: [id = ''] }) => byStep.get(id) ?? []);
}
