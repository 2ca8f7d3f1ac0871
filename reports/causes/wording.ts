import type { Requirement } from '../../suite/catalogue';
import { commandName } from '../../suite/command-names';
import type { Objection } from '../../suite/conclusion';
import { deviceNamed } from '../../suite/devices';
import { bytesOfHex, hexBytes } from '../../suite/hex';
import { MANUALS } from '../../suite/manuals';
import { isOfSense, isTellingStatus } from '../symptoms';
import type { Cause } from './cause';
import { type Fault, isFinding } from './faults';
import type { KnownCause } from './known-causes';

export type Wording = Pick<Cause, 'title' | 'happens' | 'wanted' | 'source'>;

export function knownWording({ title, does, manual, section }: KnownCause): Wording {
  return { title, happens: does, wanted: manual, source: section };
}

/** For a cause that nobody has put into words, those of the failure that shows it best. */
export function wordingOf({ failure, requirement, objection, accused }: Fault): Wording {
  const rule = { wanted: requirement.statement, source: sourceOf(requirement) };
  if (isFinding(failure)) {
    const happens = `The ${failure.device} sends the sense bytes ${hexBytes(bytesOfHex(failure.dump))}.`;
    return { title: `Sense data breaks a rule: ${failure.rule}`, happens, ...rule };
  }
  const { message = 'it fails', step, expected, actual } = objection ?? failure.problem ?? {};
  const happens = expected && actual ? `expected ${expected}; got ${actual}` : message;
  const title = objection && accused.length > 0 ? titleOfAnswer(objection, requirement, failure.device) : undefined;
  return title
    ? { title, happens: `In "${failure.name}": ${happens}.`, ...rule }
    : { title: `"${failure.name}" fails: ${message}`, happens: `${step ? `At "${step}": ` : ''}${happens}.`, ...rule };
}

/** Wrong status or sense data names the fault. Wrong data is only where it showed, perhaps some commands later. */
function titleOfAnswer(objection: Objection, { kind }: Requirement, device: string): string | undefined {
  const { command: code, message, actual = '' } = objection;
  const ofSense = isOfSense(objection) && kind === 'sense';
  if (!ofSense && !isTellingStatus(objection)) return undefined;
  // The whole dump follows a field's value, after a comma.
  const what = ofSense ? message.replace(/wrong$/, () => actual.split(',')[0] ?? '') : message;
  const command = code && `${commandName(parseInt(code, 16), deviceNamed(device).hardware)} (${code})`;
  return command && !what.includes(command)
    ? `After ${command}, ${what}`
    : what.charAt(0).toUpperCase() + what.slice(1);
}

export function sourceOf({ manual, section }: Requirement): string {
  return section && `${MANUALS[manual].form}, ${section}`;
}
