import type { Host, LogRecord } from '../../model/host/recovery/host';
import type { Message } from '../../model/host/recovery/message';
import type { ReferenceTarget } from '../../targets/reference/reference-target';

/** The least of an operating system, on path A of the model. */
export function hostOn(target: ReferenceTarget) {
  const messages: Message[] = [];
  const log: LogRecord[] = [];
  const host: Host = {
    port: {
      start: (unit, program) => target.start({ path: 'A', unit, program }),
      wait: async () => (await target.wait({})).csws,
    },
    address: 0x180,
    console: (message) => messages.push(message),
    log: (record) => log.push(record),
  };
  return { host, messages, log };
}
