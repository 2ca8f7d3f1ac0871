import { classOf } from '../../../channel/ccw';
import { ChannelStatus } from '../../../channel/status';
import { REWIND_UNLOAD } from '../commands';
import { type Ending, hasDeviceEnd, hasUnitCheck, senseBit } from '../io';

export type ActionName = 'III' | 'IV' | 'V' | 'VI' | 'VII' | 'VIII' | 'IX' | 'X' | 'XI' | 'XII' | 'XIII' | 'XIV';

export interface Finding {
  readonly condition: string;
  readonly action: ActionName;
}

type Test = (ending: Ending) => boolean;
type Actions = Partial<Record<'read' | 'write' | 'control', ActionName>>;

const sense = (byte: number, bit: number): Test => {
  return (ending) => senseBit(ending, byte, bit);
};
const channel = (status: number): Test => {
  return ({ channelStatus }) => (channelStatus & status) !== 0;
};
const any = (action: ActionName): Actions => ({ read: action, write: action, control: action });

/** Figure 6 of the 3410 manual. Its first row, unit check, is the Sense that every ending comes with. */
const CHECKING_ORDER: readonly (readonly [condition: string, test: Test, actions: Actions])[] = [
  ['NOT OPERATIONAL', ({ started }) => !started, any('X')],
  ['EQUIPMENT CHECK', sense(0, 3), any('X')],
  ['BUS OUT CHECK', sense(0, 2), any('IV')],
  ['INTERVENTION REQUIRED', needsIntervention, any('III')],
  ['COMMAND REJECT', sense(0, 0), any('XIII')],
  ['OVERRUN', sense(0, 5), { read: 'VII', write: 'VII' }],
  ['LOAD POINT', sense(1, 4), { read: 'XII', control: 'XII' }],
  ['DATA CHECK', sense(0, 4), { read: 'V', write: 'VI', control: 'VIII' }],
  ['DATA SECURITY ERASE FAILURE', sense(7, 4), { control: 'XI' }],
  ['CHANNEL DATA CHECK', channel(ChannelStatus.channelDataCheck), any('VII')],
  ['DATA CONVERTER CHECK', sense(0, 7), { read: 'XIII' }],
  ['NOT CAPABLE', sense(1, 7), { read: 'IX' }],
  ['ID BURST CHECK', sense(5, 3), { write: 'XIV', control: 'XIV' }],
  ['UNIT CHECK', hasUnitCheck, any('X')],
  ['CHAINING CHECK', channel(ChannelStatus.chainingCheck), { read: 'VII' }],
  ['PROGRAM CHECK', channel(ChannelStatus.programCheck), { read: 'XII', write: 'XII' }],
  ['PROTECTION CHECK', channel(ChannelStatus.protectionCheck), { read: 'XII', write: 'XII' }],
  ['INCORRECT LENGTH', channel(ChannelStatus.incorrectLength), { read: 'XII', write: 'XII' }],
  // What the figure leaves out must still not pass for success.
  ['CHANNEL CHECK', channel(~ChannelStatus.programControlledInterruption), any('XII')],
];

/** The first condition that holds, or nothing if processing can continue. */
export function check(ending: Ending): Finding | undefined {
  const kind = kindOf(ending.command);
  for (const [condition, test, { [kind]: action }] of CHECKING_ORDER) {
    if (action && test(ending)) return action === 'III' && hasDeviceEnd(ending) ? undefined : { condition, action };
  }
  return undefined;
}

export function kindOf(command: number): keyof Actions {
  const commandClass = classOf(command);
  if (commandClass === 'read' || commandClass === 'read backward') return 'read';
  return commandClass === 'write' ? 'write' : 'control';
}

/**
 * Action III. Intervention required (sense bit 0.1) with device end is passed over, so that checking goes on. Only
 * after Rewind Unload does it count, since that is how the command succeeds.
 */
function needsIntervention(ending: Ending): boolean {
  return senseBit(ending, 0, 1) && (!hasDeviceEnd(ending) || ending.command === REWIND_UNLOAD);
}
