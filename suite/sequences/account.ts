import { hexByte } from '../hex';
import type { SequencePort } from './port';
import { bytesText } from './blocks';
import { commandText } from './gherkin';
import type { Finding } from './search';
import { MARK, USUAL_BLOCK } from './sequence';
import { type CommandStep, isMountStep, type Step } from './step';

const SHOWN_STEPS = 5;

const WRONG = {
  status: 'ends with the wrong status',
  data: 'stores the wrong data',
  count: 'gives the wrong residual count',
  'block ID': 'gives the wrong block ID',
  crash: 'gets no answer',
};

/** A finding in one sentence that can be read alone. */
export function accountOf({ steps, at, culprit, departure, unshrunk }: Finding, { hardware }: SequencePort): string {
  const name = (step: Step): string =>
    `${isMountStep(step) ? 'a mount' : commandText(step, hardware) + particulars(step)}${step.move.unit > 0 ? ` on unit ${step.move.unit}` : ''}`;
  const names = steps.slice(0, at + 1).map(name);
  const earlier = names.slice(1, culprit);
  const after =
    earlier.length > 0
      ? ` after ${earlier.length > SHOWN_STEPS ? '..., ' : ''}${earlier.slice(-SHOWN_STEPS).join(', ')}`
      : '';
  const fault =
    culprit < at ? `leaves the tape wrong, so that ${names[at]} ${WRONG[departure.of]}` : WRONG[departure.of];
  const sentence = `${names[culprit]}${after} ${fault}${unshrunk ? '; the sequence could not be shrunk, so an earlier command may be at fault' : ''}`;
  return sentence.replace(/^a/, 'A');
}

/** The code of the command whose answer was wrong, in hexadecimal. */
export function commandOf({ steps, at }: Finding): string | undefined {
  const step = steps[at];
  return step && !isMountStep(step) ? hexByte(step.move.code) : undefined;
}

function particulars({ record, traits }: CommandStep): string {
  const block = record === MARK ? undefined : record;
  const size = block && block.lengthBytes !== USUAL_BLOCK.lengthBytes ? [bytesText(block.lengthBytes)] : [];
  const all = [...size, ...(block?.lookalike ? [block.lookalike] : []), ...traits];
  return all.length > 0 ? ` [${all.join(', ')}]` : '';
}
