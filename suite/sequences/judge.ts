import { ChannelStatus, channelStatusOf, UnitStatus, unitStatusOf } from '../../model/channel/status';
import type { Outcome } from '../../targets/target';
import { hexByte } from '../hex';
import { describeStatus } from '../status-names';
import type { Notation } from './port';
import { dataText } from './blocks';
import { Code } from './sequence';
import { aspectOf, type Check, type CommandStep, type Condition } from './step';
import { sum } from './transfers';

/** How an answer departs from the rules. */
export interface Departure {
  readonly of: Check['of'] | 'crash';
  readonly requirement?: string;
  /** Absent where the status has trouble that no check is about. */
  readonly check?: Check;
  readonly expected: string;
  readonly actual: string;
  /** In codes and figures, as an objection has it. */
  readonly symptom: string;
}

/** One command's share of what a channel program brought. */
export interface Answer {
  readonly outcome: Outcome;
  /** The index of its first CCW. */
  readonly first: number;
  /** Whether the status is its own. Otherwise it ended normally, and the chain went on. */
  readonly endedHere: boolean;
  readonly chainGoesOn: boolean;
}

const BITS: Readonly<Record<Condition, { unitStatus: number; channelStatus: number }>> = {
  'unit check': { unitStatus: UnitStatus.unitCheck, channelStatus: 0 },
  'unit exception': { unitStatus: UnitStatus.unitException, channelStatus: 0 },
  'incorrect length': { unitStatus: 0, channelStatus: ChannelStatus.incorrectLength },
};
const SHOWN_BYTES = 16;
const TROUBLE = { unitStatus: UnitStatus.busy | UnitStatus.unitCheck | UnitStatus.unitException, channelStatus: 0x7f };

/** The first thing that is wrong with a command's answer. Status comes first, since wrong data follows from it. */
export function judge(step: CommandStep, answer: Answer, notation: Notation): Departure | undefined {
  const { excused = [] } = step;
  const status = answer.endedHere && !excused.includes('status') ? judgeStatus(step, answer) : undefined;
  if (status) return status;
  for (const check of step.checks.filter((each) => !excused.includes(aspectOf(each)))) {
    const wrong = judgeTransfer(check, step, answer, notation);
    if (wrong) return { of: check.of, requirement: check.requirement, check, ...wrong };
  }
  return undefined;
}

function judgeStatus({ checks, open = [], requirement }: CommandStep, answer: Answer): Departure | undefined {
  const { csws, conditionCode } = answer.outcome;
  const status = { unitStatus: unitStatusOf(csws), channelStatus: channelStatusOf(csws) };
  const has = ({ unitStatus, channelStatus }: typeof status): boolean =>
    Boolean((status.unitStatus & unitStatus) | (status.channelStatus & channelStatus));
  const departure = (expected: string, check?: Check): Departure => {
    const codes = csws.map((csw) => hexByte(csw.unitStatus) + hexByte(csw.channelStatus)).join(' ') || 'none';
    const [actual, symptom] =
      conditionCode > 1
        ? [`condition code ${conditionCode}`, `cc ${conditionCode}`]
        : [describeStatus(status), `status ${codes}`];
    return { of: 'status', requirement: check?.requirement ?? requirement, check, expected, actual, symptom };
  };

  const ofStatus = checks.filter((check) => check.of === 'status');
  const wrong = ofStatus.find(({ condition, presented }) => has(BITS[condition]) !== presented);
  if (wrong) return departure(`${wrong.presented ? '' : 'no '}${wrong.condition}`, wrong);

  const due = ofStatus.filter(({ presented }) => presented).map(({ condition }) => condition);
  const trouble = { ...TROUBLE };
  for (const condition of [...due, ...open]) {
    trouble.unitStatus &= ~BITS[condition].unitStatus;
    trouble.channelStatus &= ~BITS[condition].channelStatus;
  }
  const ended = status.unitStatus & (UnitStatus.deviceEnd | UnitStatus.unitCheck);
  if (conditionCode > 1 || has(trouble) || !ended) return departure(due.join(' and ') || 'a normal end');
  return answer.chainGoesOn ? departure('that the chain goes on') : undefined;
}

function judgeTransfer(
  check: Check,
  { move, areas }: CommandStep,
  { outcome: { csws, storage }, first, endedHere }: Answer,
  notation: Notation,
): Pick<Departure, 'expected' | 'actual' | 'symptom'> | undefined {
  if (check.of === 'status') return undefined;
  if (check.of === 'count') {
    const { ccw = first, residual = areas[0]?.count ?? 0 } = csws.find((csw) => csw.ccw !== undefined) ?? {};
    const bytes = sum(areas.slice(0, ccw - first + 1).map(({ count }) => count)) - residual;
    if (!endedHere || bytes === check.bytes) return undefined;
    return { expected: `${check.bytes} bytes transferred`, actual: `${bytes}`, symptom: `${bytes} bytes` };
  }

  const area = check.of === 'data' ? check.area : 0;
  const count = areas[area]?.count ?? 0;
  const stored = storage[first + area]?.data ?? notation.inputArea(count);
  const due = check.data.length > 0 ? notation.bytesOf(dataText(check.data)) : new Uint8Array();
  const offset = check.of === 'block ID' ? 1 : move.code === Code.readBackward ? count - due.length : 0;
  const wanted = check.of === 'block ID' ? Uint8Array.from(stored) : notation.inputArea(count);
  wanted.set(due, offset);
  if (Buffer.compare(wanted, stored) === 0) return undefined;

  const inPlace = stored.subarray(offset, offset + due.length);
  const wrongAt = due.findIndex((byte, index) => byte !== inPlace[index]);
  if (wrongAt < 0)
    return { expected: notation.describe(due), actual: 'more bytes were stored', symptom: 'stray bytes' };
  // Only the first bytes of a block are shown, and those may be right.
  const shown = (bytes: Uint8Array): string =>
    wrongAt < SHOWN_BYTES
      ? notation.describe(bytes)
      : `from byte ${wrongAt}, ${notation.describe(bytes.subarray(wrongAt))}`;
  // The bytes are left out of the symptom, since they may be whatever an emulator's buffer held.
  return { expected: shown(due), actual: shown(inPlace), symptom: `wrong ${check.of}` };
}
