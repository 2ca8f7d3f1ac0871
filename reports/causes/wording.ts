import type { Requirement } from '../../suite/catalogue';
import { commandName } from '../../suite/command-names';
import { deviceNamed } from '../../suite/devices';
import { bytesOfHex, hexBytes } from '../../suite/hex';
import { MANUALS } from '../../suite/manuals';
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
  const { message = 'it fails', expected, actual } = objection ?? failure.problem ?? {};
  const code = objection?.command;
  const command = code && `${commandName(parseInt(code, 16), deviceNamed(failure.device).hardware)} (${code})`;
  const comparison = expected && actual ? `expected ${expected}; got ${actual}` : message;
  const title = command && !message.includes(command) ? `After ${command}, ${message}` : capitalized(message);
  return {
    title: accused.length > 0 ? title : `${failure.name}: ${message}`,
    happens: `In "${failure.name}": ${comparison}.`,
    ...rule,
  };
}

export function sourceOf({ manual, section }: Requirement): string {
  return section && `${MANUALS[manual].form}, ${section}`;
}

function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
