// The bugs of this folder were devised from the manuals, without sight of the scenarios or of explore's generator.
import { createHash } from 'node:crypto';
import { channelStatusOf, unitStatusOf } from '../../../../model/channel/status';
import type { Ccw, Medium, Target } from '../../../../targets/target';
import { READ, READ_BACKWARD, LOCATE_BLOCK, WRITE } from '../../wrapper';
import type { Bug } from '../bug';

/** A command code stands for a control command, and a list for a channel program. Unit 0 is meant, unless it says. */
export type Step = number | Ccw | Ccw[] | Medium | { readonly otherUnit: Step };

export interface DemonstratedBug extends Bug {
  /** From blank tapes: steps that show the bug, or, if not `provoked`, nearly the same steps, which do not. */
  readonly steps: (provoked: boolean) => Step[];
}

/** Bytes with no pattern, which differ for each length and seed. */
export const noise = (length: number, seed = 0) =>
  createHash('shake128', { outputLength: length }).update(`${length} ${seed}`).digest();

export const control = (command: number): Ccw => ({ command, count: 1, suppressLength: true });

export function write(block: number | Uint8Array = 80): Ccw {
  const data = typeof block === 'number' ? noise(block) : block;
  return { command: WRITE, data, count: data.length, suppressLength: true };
}

export const read = (count = 10_000): Ccw => ({ command: READ, count, suppressLength: true });
export const readBackward = (count = 10_000): Ccw => ({ ...read(count), command: READ_BACKWARD });

export const locate = (position: number): Ccw => ({
  command: LOCATE_BLOCK,
  count: 4,
  data: Uint8Array.of(1, 0, position >> 8, position),
});

/** A tape with blocks of these lengths. A length of 0 stands for a tape mark. */
export const tapeOf = (...lengths: number[]): Medium => ({
  records: lengths.map((length, index) => (length > 0 ? { data: noise(length, index) } : { tapeMark: true })),
});

export const times = <Item>(count: number, item: Item) => new Array<Item>(count).fill(item);

/** All that a host sees of the steps. */
export async function transcript(target: Target, device: string, steps: Step[]) {
  async function take(step: Step, unit = 0): Promise<unknown> {
    if (typeof step === 'number') return take(control(step), unit);
    if ('otherUnit' in step) return take(step.otherUnit, 1);
    if ('records' in step) return void (await target.mount({ unit, medium: step }));
    const { csws, storage } = await target.start({ path: 'A', unit, program: [step].flat() });
    const stored = storage.map(({ data }) => createHash('sha1').update(data).digest('hex'));
    return { status: [unitStatusOf(csws), channelStatusOf(csws)], residual: csws[0]?.residual ?? 0, stored };
  }

  await target.configure({ device, units: [{}, {}], paths: ['A'] });
  const seen = [];
  for (const step of [tapeOf(), { otherUnit: tapeOf() }, ...steps]) seen.push(await take(step));
  return seen;
}
