type Names = Readonly<Record<number, string>>;

const named = (name: string, codes: readonly number[]): Names => Object.fromEntries(codes.map((code) => [code, name]));

const COMMON: Names = {
  0x01: 'Write',
  0x03: 'No-Operation',
  0x04: 'Sense',
  0x07: 'Rewind',
  0x08: 'Transfer in Channel',
  0x0c: 'Read Backward',
  0x0f: 'Rewind Unload',
  0x17: 'Erase Gap',
  0x1f: 'Write Tape Mark',
  0x27: 'Backspace Block',
  0x2f: 'Backspace File',
  0x37: 'Forward Space Block',
  0x3f: 'Forward Space File',
  0x97: 'Data Security Erase',
};

const REEL: Names = {
  ...COMMON,
  0x02: 'Read Forward',
  0x0b: 'Diagnostic Mode Set',
  0x1b: 'Request Track-in-Error',
  0x4b: 'Set Diagnose',
  0x8b: 'Loop Write-to-Read',
  0xd4: 'Sense Release',
  0xf4: 'Sense Reserve',
  ...named('Mode Set 1', [0x13, 0x23, 0x2b, 0x33, 0x3b, 0x53, 0x63, 0x6b, 0x73, 0x7b, 0x93, 0xa3, 0xab, 0xb3, 0xbb]),
  ...named('Mode Set 2', [0xc3, 0xcb, 0xd3]),
};

const CARTRIDGE: Names = {
  ...COMMON,
  0x02: 'Read',
  0x12: 'Read Buffer',
  0x22: 'Read Block ID',
  0x24: 'Read Buffered Log',
  0x34: 'Sense Path Group ID',
  0x43: 'Synchronize',
  0x4f: 'Locate Block',
  0x5b: 'Suspend Multipath Reconnection',
  0x9f: 'Load Display',
  0xaf: 'Set Path Group ID',
  0xb7: 'Assign',
  0xc3: 'Set Tape-Write-Immediate',
  0xc7: 'Unassign',
  0xdb: 'Mode Set',
  0xe3: 'Control Access',
  0xe4: 'Sense ID',
};

export const UNNAMED_COMMAND = 'Command';

/** The name in the device's own manual, or failing that in another's. */
export function commandName(code: number, hardware: string): string {
  const [own, other] = hardware === '3480' ? [CARTRIDGE, REEL] : [REEL, CARTRIDGE];
  return own[code] ?? other[code] ?? UNNAMED_COMMAND;
}

/** Read Forward and Read are one command, so a scenario for both kinds of device may use either name. */
export function isCommandName(name: string, code: number, hardware: string): boolean {
  const synonyms = code === 0x02 ? [REEL[code], CARTRIDGE[code]] : [];
  return [commandName(code, hardware), UNNAMED_COMMAND, ...synonyms].includes(name);
}
