import { type HostAction, hostAction } from '../../../model/host/recovery/cartridge/host-actions';
import { hexByte } from '../../../suite/hex';
import type { Prescription } from './prescription';

const ERPA_BYTE = 3;

/** Figure 5 of the 3480 manual. Every other code is reserved. */
export const ERPA_NAMES: ReadonlyMap<number, string> = new Map([
  [0x00, 'Non-error sense'],
  [0x21, 'Data streaming not operational'],
  [0x22, 'Path equipment check'],
  [0x23, 'Read data check'],
  [0x24, 'Load display check'],
  [0x25, 'Write data check'],
  [0x26, 'Data check, read opposite'],
  [0x27, 'Command reject'],
  [0x28, 'Write ID mark check'],
  [0x2a, 'Buffered log data, on overflow'],
  [0x2b, 'Buffered log data, on unload or request'],
  [0x2c, 'Permanent equipment check'],
  [0x2d, 'Data security erase failure'],
  [0x2e, 'Not capable'],
  [0x30, 'File protected'],
  [0x31, 'Tape void'],
  [0x32, 'Load assistance'],
  [0x33, 'Load failure'],
  [0x34, 'Manual unload'],
  [0x35, 'Drive equipment check'],
  [0x36, 'Drive patch load failure'],
  [0x37, 'Tape length error'],
  [0x38, 'Physical end of tape'],
  [0x39, 'Backward at beginning of tape'],
  [0x3a, 'Drive reset by operator'],
  [0x3b, 'Volume removed by operator'],
  [0x40, 'Overrun'],
  [0x41, 'Block ID sequence error'],
  [0x42, 'Degraded mode'],
  [0x43, 'Intervention required'],
  [0x44, 'Locate Block unsuccessful'],
  [0x45, 'Drive assigned elsewhere'],
  [0x46, 'Drive not online'],
  [0x47, 'Control unit error'],
  [0x48, 'Log sense data and retry'],
  [0x49, 'Bus out parity'],
  [0x4a, 'Control unit ERP failed'],
  [0x4b, 'Control unit and drive incompatible'],
  [0x4c, 'Recovered check-one failure'],
]);

const SEQUELS: Readonly<Record<HostAction['then'], string>> = {
  'permanent error': 'Post a permanent error.',
  reconfigure: 'Post a permanent error; dynamic device reconfiguration (DDR) may move the work to another drive.',
  reissue: 'Issue the command again.',
  resume: 'Resume processing.',
  'read opposite': 'Read the block in the opposite direction; if that fails too, post a permanent error.',
};

/** The conditions in Figure 5 that the code alone does not decide. */
const PROVISOS: Readonly<Partial<Record<number, string>>> = {
  0x00: 'If no unit check came before this Sense, there is nothing to recover from. Otherwise:',
  0x2b: 'The record is made only if the drive has been used since the last one.',
  0x39: 'The record is made only if the block ID is not zero.',
  0x40: 'If the channel is a slow one, change to a 3 MB/s path where there is one.',
};

export function prescribeForCartridge(bytes: Uint8Array): Prescription[] {
  const erpa = bytes[ERPA_BYTE];
  if (erpa === undefined) return [{ heading: 'The dump stops short of byte 3, the ERPA code.', steps: [] }];
  const [action, name] = [`ERPA ${hexByte(erpa)}`, ERPA_NAMES.get(erpa)];
  if (!name) return [{ heading: `${action} is reserved: the manual prescribes nothing.`, steps: [] }];
  return [{ action, heading: `${action}: ${name}`, steps: stepsForErpa(erpa) }];
}

/** What the model's host does, in words. */
export function stepsForErpa(erpa: number): string[] {
  const { message, request, record, then } = hostAction(erpa);
  return [
    PROVISOS[erpa],
    message && `Write the console message ${message}${request ? `, then ${request}` : ''}.`,
    record && `Log ${record === 'MDR' ? 'an' : 'a'} ${record} record.`,
    request ? 'Issue the command again when the operator has done so.' : SEQUELS[then],
  ].flatMap((step) => step ?? []);
}
