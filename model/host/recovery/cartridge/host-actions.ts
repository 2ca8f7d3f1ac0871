import type { LogRecord } from '../host';

/** What the host does about one ERPA code. */
export interface HostAction {
  readonly message?: string;
  readonly record?: LogRecord['kind'];
  /** A second message, which tells the operator what to do before the command is issued again. X is the drive. */
  readonly request?: string;
  readonly then: 'permanent error' | 'reconfigure' | 'reissue' | 'resume' | 'read opposite';
}

const refusal = (message: string): HostAction => ({ message, then: 'permanent error' });
const failure = (message: string, then: HostAction['then']): HostAction => ({ message, record: 'permanent OBR', then });
const intervention = (request: string, record?: HostAction['record']): HostAction => ({
  message: 'INTERVENTION REQUIRED',
  request,
  record,
  then: 'reissue',
});

export const Erpa = { logUnloaded: 0x2b, fileProtected: 0x30, backwardAtBot: 0x39, overrun: 0x40 } as const;

export const READ_OPPOSITE_FAILED = failure('DATA CHECK', 'permanent error');

/** Figure 5, by the code in sense byte 3. */
const HOST_ACTIONS: Readonly<Record<number, HostAction>> = {
  0x00: failure('NON-ERROR SENSE', 'permanent error'),
  0x21: failure('DATA STREAMING ERROR', 'resume'),
  0x22: failure('EQUIPMENT CHECK', 'reconfigure'),
  0x23: failure('DATA CHECK', 'reconfigure'),
  0x24: refusal('LOAD DISPLAY CHECK'),
  0x25: failure('DATA CHECK', 'reconfigure'),
  0x26: { then: 'read opposite' },
  0x27: refusal('COMMAND REJECT'),
  0x28: failure('WRITE ID CHECK', 'reconfigure'),
  0x2a: { record: 'MDR', then: 'reissue' },
  // ERPA 2B is logged only if the drive has been used since its last statistics, which `CartridgeRecovery` knows.
  0x2b: { then: 'resume' },
  0x2c: failure('EQUIPMENT CHECK', 'permanent error'),
  0x2d: failure('DSE FAILURE', 'permanent error'),
  0x2e: failure('NOT CAPABLE', 'reconfigure'),
  0x30: refusal('FILE PROTECTED'),
  0x31: failure('TAPE VOID', 'reconfigure'),
  0x32: failure('TENSION LOSS', 'permanent error'),
  0x33: intervention('RELOAD CARTRIDGE', 'temporary OBR'),
  0x34: intervention('UNLOAD CARTRIDGE', 'temporary OBR'),
  0x35: failure('EQUIPMENT CHECK', 'permanent error'),
  0x36: failure('EQUIPMENT CHECK', 'reconfigure'),
  0x37: failure('TAPE LENGTH CHECK', 'permanent error'),
  0x38: refusal('PHYSICAL END OF TAPE'),
  0x39: { record: 'permanent OBR', then: 'permanent error' },
  0x3a: intervention('MAKE DRIVE X READY'),
  0x3b: failure('UNLOAD ERROR', 'reconfigure'),
  0x40: failure('OVERRUN', 'reconfigure'),
  0x41: failure('SEQUENCE', 'permanent error'),
  0x42: failure('SUBSYSTEM IN DEGRADED MODE', 'reissue'),
  0x43: intervention('MAKE DRIVE X READY'),
  0x44: refusal('RECORD NOT FOUND'),
  0x45: refusal('DRIVE ASSIGNED ELSEWHERE'),
  0x46: refusal('DRIVE OFFLINE'),
  0x47: failure('CU. CHECK ONE ERROR', 'permanent error'),
  0x48: { record: 'temporary OBR', then: 'reissue' },
  0x49: failure('BUS OUT PARITY', 'reconfigure'),
  0x4a: failure('CONTROL UNIT ERP FAILED', 'permanent error'),
  0x4b: failure('NO PATCHES AVAILABLE', 'reconfigure'),
  0x4c: failure('CU. CHECK ONE ERROR', 'resume'),
};

export function hostAction(erpa: number): HostAction {
  return HOST_ACTIONS[erpa] ?? failure('RESERVED ERPA CODE', 'permanent error');
}
