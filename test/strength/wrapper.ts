import { UnitStatus, unitStatusOf } from '../../model/channel/status';
import { ReferenceTarget } from '../../targets/reference/reference-target';
import type { Ccw, Outcome, Target } from '../../targets/target';

export const [WRITE, READ, NO_OPERATION, SENSE, REWIND, READ_BACKWARD] = [0x01, 0x02, 0x03, 0x04, 0x07, 0x0c];
export const [REWIND_UNLOAD, ERASE_GAP, WRITE_TAPE_MARK, SECURITY_ERASE] = [0x0f, 0x17, 0x1f, 0x97];
export const [BACKSPACE_BLOCK, BACKSPACE_FILE, FORWARD_SPACE_BLOCK, FORWARD_SPACE_FILE] = [0x27, 0x2f, 0x37, 0x3f];
export const [READ_BLOCK_ID, LOCATE_BLOCK] = [0x22, 0x4f];

export const ENDED = UnitStatus.channelEnd | UnitStatus.deviceEnd;

/** The requests that a device answers in its own way. It sees the device inside it only as a `Target`. */
export type Wrapper = (inner: Target) => Partial<Target>;

/** The reference model inside some wrappers, the first of them innermost. */
export function modelWith(...wrappers: Wrapper[]): Target {
  return wrappers.reduce<Target>((inner, wrapper) => {
    const own = wrapper(inner);
    return new Proxy(inner, { get: (_, name) => own[name] ?? inner[name]?.bind(inner) });
  }, new ReferenceTarget());
}

/** Takes one command for another, or changes its argument. */
export const misreading =
  (change: (ccw: Ccw) => Partial<Ccw> | false): Wrapper =>
  (inner) => ({
    start: (request) =>
      inner.start({ ...request, program: request.program.map((ccw) => ({ ...ccw, ...change(ccw) })) }),
  });

/** Changes each CSW of a program that ends at this command. */
export const misreporting =
  (command: number, change: (csw, program: readonly Ccw[]) => object | false): Wrapper =>
  (inner) => ({
    async start(request) {
      const outcome = await inner.start(request);
      if (commandsRun(request.program, outcome).at(-1) !== command) return outcome;
      return { ...outcome, csws: outcome.csws.map((csw) => ({ ...csw, ...change(csw, request.program) })) };
    },
  });

/** Changes in place what this command sends. `earlier` has the other commands since the tape was mounted. */
export const sending =
  (command: number, change: (bytes: Buffer, earlier: number[]) => unknown): Wrapper =>
  (inner) => {
    let earlier: number[] = [];
    return {
      configure: (configuration) => ((earlier = []), inner.configure(configuration)),
      mount: (request) => ((earlier = []), inner.mount(request)),
      async start(request) {
        const outcome = await inner.start(request);
        const last = lastCcw(outcome);
        for (const [index, ccw] of request.program.slice(0, last + 1).entries()) {
          if (ccw.command !== command) earlier.push(ccw.command);
          else if (!ccw.skip) {
            const { buffer, byteOffset, length } = outcome.storage[index].data;
            const sent = length - (index === last ? (ending(outcome)?.residual ?? length) : 0);
            if (sent > 0) await change(Buffer.from(buffer, byteOffset, sent), earlier);
          }
        }
        return outcome;
      },
    };
  };

export const presents = ({ csws }: Outcome, status: number) => (unitStatusOf(csws) & status) !== 0;

/** Issues a command behind the host's back. */
export const issue = (inner: Target, command: number, data = new Uint8Array(8)) =>
  inner.start({ path: 'A', unit: 0, program: [{ command, data, count: data.length, suppressLength: true }] });

const ending = ({ csws }: Outcome) => csws.find(({ ccw }) => ccw !== undefined);
const lastCcw = (outcome: Outcome) => ending(outcome)?.ccw ?? 0;

/** A CCW that only continues a data chain is no command. */
function commandsRun(program: readonly Ccw[], outcome: Outcome) {
  const used = program.slice(0, lastCcw(outcome) + 1);
  return used.filter((_, index) => !used[index - 1]?.chainData).map(({ command }) => command);
}
