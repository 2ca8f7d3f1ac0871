import type { Catalogue, Requirement } from '../../suite/catalogue';
import type { Objection } from '../../suite/conclusion';
import { decides } from '../../suite/evidence';
import type { Finding } from '../findings';
import type { Failure, ScenarioResult } from '../results';
import { isOfSense, isTellingStatus, signatureOf } from '../symptoms';
import { harmsOf, mostHarmfulFirst } from './cause';

/** A failure, with the most harmful thing that is wrong in it. That decides which cause it belongs to. */
export interface Fault {
  readonly failure: Failure;
  readonly requirement: Requirement;
  /** Absent for a finding, and in the results of the first release. */
  readonly objection?: Objection;
  /** All that the failure accuses. */
  readonly accused: readonly Requirement[];
}

export function isFinding(failure: Failure): failure is Finding {
  return 'dump' in failure;
}

export function faultOf(failure: Failure, catalogue: Catalogue): Fault {
  const [broken, objections] = isFinding(failure) ? [] : [failure.broken, failure.objections];
  const accused = (broken ?? failure.requirements)
    .map((id) => catalogue.get(id) ?? standIn(id, failure))
    .sort(worseRequirementFirst);
  const requirement = accused[0] ?? standIn(failure.id, failure);
  const objection = objections?.find((each) => each.broken.includes(requirement.id)) ?? objections?.[0];
  return { failure, requirement, objection, accused };
}

/** A user's scenario may name no requirement, and old results one that is gone. The scenario's title then stands in. */
function standIn(id: string, failure: Failure): Requirement {
  const statement = isFinding(failure) ? failure.rule : failure.name;
  return { id, manual: 'guests', section: '', kind: '', statement, evidence: failure.evidence, impact: 'detail' };
}

export function worseRequirementFirst(one: Requirement, other: Requirement): number {
  const harm = (requirement: Requirement): Parameters<typeof mostHarmfulFirst>[0] => ({
    impact: requirement.impact,
    decides: requirement.evidence === 'manual' || requirement.witnesses !== undefined,
    harms: harmsOf([requirement]),
  });
  return mostHarmfulFirst(harm(one), harm(other));
}

/** The best to show first: the most harmful, then what Essential needs, then one about this very thing, then the shortest. */
export function clearestFirst(one: Fault, other: Fault): number {
  const rank = ({ failure }: Fault): number =>
    isFinding(failure) ? 3 : failure.essential ? 0 : decides(failure) ? 1 : 2;
  // A sequence is shrunk to a short trace, but is slow to run again and is named after something else.
  const aside = ({ failure, requirement }: Fault): number => Number(failure.requirements[0] !== requirement.id);
  const length = ({ failure }: Fault): number => (isFinding(failure) ? 0 : (failure.trace?.length ?? 0));
  return (
    worseRequirementFirst(one.requirement, other.requirement) ||
    rank(one) - rank(other) ||
    aside(one) - aside(other) ||
    length(one) - length(other)
  );
}

/** Faults that share a likeness, directly or through others, are taken to have one cause. */
export function groupAlike(faults: readonly Fault[]): Fault[][] {
  let groups: { readonly likenesses: ReadonlySet<string>; readonly faults: readonly Fault[] }[] = [];
  for (const fault of faults) {
    const own = likenessesOf(fault);
    const alike = groups.filter(({ likenesses }) => own.some((likeness) => likenesses.has(likeness)));
    const joined = {
      likenesses: new Set([...alike.flatMap(({ likenesses }) => [...likenesses]), ...own]),
      faults: [...alike.flatMap((group) => group.faults), fault],
    };
    groups = [...groups.filter((group) => !alike.includes(group)), joined];
  }
  return groups.map((group) => [...group.faults]);
}

/** None names a device, so that one fault in code that several devices share is one cause. */
function likenessesOf({ failure, requirement, objection }: Fault): string[] {
  // Without its manual, as `write.block`: the manuals' catalogues name like statements alike.
  const name = requirement.id.replace(/^\w+\./, '');
  const [topic, statement] = [name.split('.')[0], `the same statement: ${name}`];
  if (!objection || isFinding(failure)) return [statement];

  const { command, symptom, message, expected = '' } = objection;
  const answer = `${signatureOf(objection)}, for ${expected}`;
  const ofSense = isOfSense(objection);
  const telling = ofSense || isTellingStatus(objection);
  return [
    statement,
    `the same check of ${command} about ${topic}: ${message}`,
    telling ? `the same answer: ${answer}` : `the same answer to the same commands: ${answer}; ${commandsOf(failure)}`,
    // Status that should come in two parts and comes in one, after whichever command.
    ...(expected.includes(', then ') ? [`the same order: ${symptom}, for ${expected}`] : []),
    // A bit that is never set, or never reset, is wrong after whichever command.
    ...(ofSense && requirement.kind === 'sense' ? [`the same field: ${symptom}, ${message}`] : []),
  ];
}

function commandsOf({ trace = [] }: ScenarioResult): string {
  const SENSE = 0x04;
  const commands = trace.flatMap(({ program = [] }) => program.map(({ command }) => command));
  return commands.filter((command, index) => command !== SENSE && command !== commands[index - 1]).join();
}
