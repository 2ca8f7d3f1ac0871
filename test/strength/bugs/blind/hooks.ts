import { UnitStatus } from '../../../../model/channel/status';
import type { Medium, Outcome } from '../../../../targets/target';
import { FORWARD_SPACE_BLOCK, WRITE, type Wrapper } from '../../wrapper';
import { type Call, hooking } from '../bug';
import { control, write } from './demonstration';

export const isBlock = (record: unknown): record is Uint8Array => record instanceof Uint8Array;
export const isMark = (record: unknown) => record !== undefined && !isBlock(record);

export const ahead = ({ tape }: Call) => tape.records[tape.head];
export const behind = ({ tape }: Call) => tape.records[tape.head - 1];

/** Records another block in place of the host's, if `change` gives one. The host sees its Write end as usual. */
export const recording = (change: (block: Buffer, call: Call) => Uint8Array | false) =>
  hooking(async (call) => {
    if (call.code !== WRITE) return;
    const areas = call.ccws.map(({ data, count }) => ({ data: data ?? new Uint8Array(count) }));
    const block = change(Buffer.concat(areas.map(({ data }) => data)), call);
    if (!block) return;
    const outcome = await call.run([{ ...write(block), suppressLength: call.ccws.at(-1).suppressLength }]);
    const csws = outcome.csws.map((csw) => (csw.ccw === undefined ? csw : { ...csw, ccw: areas.length - 1 }));
    return { ...outcome, csws, storage: areas };
  });

/** Performs a read of one CCW, but stores this block's bytes, which are as many as the true block's. */
export async function readingInstead(call: Call, block: Uint8Array, backward = false) {
  const outcome = await call.run();
  if (call.ccws.length > 1 || call.ccws[0].skip) return outcome;
  const length = Math.min(call.count, block.length);
  const data = Uint8Array.from(outcome.storage[0].data);
  if (backward) data.set(block.subarray(-length), call.count - length);
  else data.set(block.subarray(0, length));
  return { ...outcome, storage: [{ data }] };
}

/** The 3480 presents control unit end only for the sake of the unit exception. */
export function withoutWarning(outcome: Outcome): Outcome {
  const { unitException, unitCheck, controlUnitEnd } = UnitStatus;
  const csws = outcome.csws.map((csw) =>
    csw.unitStatus & unitException && !(csw.unitStatus & unitCheck)
      ? { ...csw, unitStatus: csw.unitStatus & ~(unitException | controlUnitEnd) }
      : csw,
  );
  return { ...outcome, csws };
}

/** As `hooking`, but the hook can open the image file afresh with some changes, and keep its place. */
export const reopening =
  (hook: (call: Call, reopen: (changes: Partial<Medium>) => Promise<void>) => unknown): Wrapper =>
  (inner) => {
    let unit = 0;
    const hooked = hooking((call) =>
      hook(call, async (changes) => {
        const records = call.tape.records.map((data) => (isBlock(data) ? { data } : { tapeMark: true as const }));
        await inner.mount({ unit, medium: { ...call.medium, records, ...changes } });
        for (let passed = 0; passed < call.tape.head; passed++)
          await inner.start({ path: 'A', unit, program: [control(FORWARD_SPACE_BLOCK)] });
      }),
    )(inner);
    return { ...hooked, start: (request) => ((unit = request.unit), hooked.start(request)) };
  };
