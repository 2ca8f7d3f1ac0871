import { UnitStatus } from '../../../model/channel/status';
import { ERASE_GAP, READ_FORWARD, WRITE } from '../../../model/host/recovery/commands';
import { type ActionName, check, type Finding } from '../../../model/host/recovery/reel/checking-order';
import type { Prescription } from './prescription';

const GIVE_UP = 'Tell the operator, and post a permanent error.';
const THEN_GIVE_UP = 'If it persists, tell the operator and post a permanent error.';

/** The actions of the 3410 manual in brief. The catalogue has each step. */
export const REEL_ACTIONS: Readonly<Record<ActionName, { readonly name: string; readonly steps: readonly string[] }>> =
  {
    III: {
      name: 'Intervention required',
      steps: [
        'If tape unit status B (1.2) is on, ask the operator to ready the unit, and reissue the command.',
        'If it is off, the unit does not exist: tell the operator, and post a permanent error.',
        'With device end the bit is passed over, and after Rewind Unload it is no error.',
      ],
    },
    IV: {
      name: 'Bus out check',
      steps: [
        'Reissue the command up to five times, first repositioning after a write that gave device end.',
        THEN_GIVE_UP,
      ],
    },
    V: {
      name: 'Data check on a read',
      steps: [
        'Pass over a block of fewer than 12 bytes as noise, unless bit 1.0 is on.',
        'Reposition and reread up to 40 times, running the block past the tape cleaner after every fourth.',
        'Then try as often in the opposite direction.',
        THEN_GIVE_UP,
      ],
    },
    VI: {
      name: 'Data check on a write',
      steps: [
        'Reposition, erase a gap and write again, up to 15 times, with a Loop Write-to-Read before the last.',
        THEN_GIVE_UP,
      ],
    },
    VII: {
      name: 'Overrun, channel data check or chaining check',
      steps: ['Reissue the command up to five times, first repositioning after a read or write.', THEN_GIVE_UP],
    },
    VIII: { name: 'Data check on a control command', steps: ['Reissue an Erase Gap up to three times.', THEN_GIVE_UP] },
    IX: { name: 'Not capable', steps: [GIVE_UP, 'Retries are optional; another reel is advised.'] },
    X: { name: 'Equipment check', steps: ['The position of the tape is lost.', GIVE_UP] },
    XI: { name: 'Data security erase failure', steps: [GIVE_UP] },
    XII: { name: 'Check condition', steps: ['Post a check condition to the program, with no retry and no message.'] },
    XIII: {
      name: 'Check condition, with a message',
      steps: ['Tell the operator, and post a check condition, with no retry.'],
    },
    XIV: {
      name: 'Identification burst check',
      steps: [
        'Go back to load point and reissue the command, up to 15 times.',
        'If it persists, tell the operator of a likely bad spot on the tape, and post a permanent error.',
      ],
    },
  };

const KINDS = { read: READ_FORWARD, write: WRITE, 'control command': ERASE_GAP };

/** Figure 6 looks at no later byte. */
const BYTES_CHECKED = 8;

const BORROWED: Prescription = {
  heading: "These are the procedures of the 3410 (GA32-0022-0). The 3803's are known to differ in this:",
  steps: [
    'Action V has 41 reads in the opposite direction.',
    'Action VI serves Write Tape Mark too, with 16 attempts.',
  ],
};

/** A dump does not say which command failed, so each kind of command is put through the host's checking order. */
export function prescribeForReel(bytes: Uint8Array, device: string): Prescription[] {
  const withMissingBits = (fill: number): Uint8Array =>
    Uint8Array.from({ length: BYTES_CHECKED }, (_, index) => bytes[index] ?? fill);
  const cases = Object.entries(KINDS).flatMap(([kind, command]) => {
    const finding = findingFor(command, withMissingBits(0));
    const settled = finding?.condition === findingFor(command, withMissingBits(0xff))?.condition;
    return finding ? [{ kind, ...finding, settled }] : [];
  });
  const prescriptions = [...new Set(cases.map(({ action }) => action))].map((action) => {
    const alike = cases.filter((each) => each.action === action);
    const when = alike.length === cases.length ? 'any command' : `a ${alike.map(({ kind }) => kind).join(' or ')}`;
    const condition = alike[0]?.condition === 'UNIT CHECK' ? 'no bit explains it' : alike[0]?.condition.toLowerCase();
    const doubt = alike.every(({ settled }) => settled) ? '' : ', unless the missing bytes say otherwise';
    return {
      action: `Action ${action}`,
      heading: `Action ${action}, after unit check on ${when} (${condition})${doubt}`,
      steps: REEL_ACTIONS[action].steps,
    };
  });
  return device === '3410' ? prescriptions : [...prescriptions, BORROWED];
}

function findingFor(command: number, sense: Uint8Array): Finding | undefined {
  const unitStatus = UnitStatus.unitCheck;
  return check({ unit: 0, started: true, command, ccw: 0, residual: 0, unitStatus, channelStatus: 0, sense });
}
