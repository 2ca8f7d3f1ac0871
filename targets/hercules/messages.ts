/** The console messages that the adapter acts on. Each pattern has 3.13's number first, then Hyperion's. */

export const VERSION = /^(?:Hercules Version|HHC01413I Hercules version) (\S+)/;
export const DISABLED_WAIT = /HHCCP011I|HHC00809I/;
export const UNKNOWN_DEVICE = /HHCCF042E|HHC01462E/;
export const CPU_NOT_STOPPED = /HHCPN(111|102|053)E|HHC02247E/;

const CONSOLE_ERROR = /^(HHCPN\d{3}|HHC0(16|22|23)\d\d)[ES]/;
const TAPE_ERROR = /^(HHCTA\d{3}|HHC002\d\d)[ES]/;

/** A tape unit's own errors may come at any time, and say something about a command only if it is a mount. */
export function isRefusal(line: string, command: string): boolean {
  return CONSOLE_ERROR.test(line) || (command.startsWith('devinit') && TAPE_ERROR.test(line));
}
