/** The drive just after one request of a session. Looking would disturb it, so the look is at a copy. */

import { isInput } from '../../model/channel/ccw';
import { UnitStatus, unitStatusOf } from '../../model/channel/status';
import type { Defect } from '../../model/media/defects';
import type { Head } from '../../model/media/head';
import type { Recorded } from '../../model/media/tape';
import { SENSE, WHOLE_SENSE_BYTES } from '../../step_definitions/support/sense-dumps';
import { commandAt, InputStorage } from '../../step_definitions/support/storage';
import type { Exchange } from '../../step_definitions/support/trace';
import { HOME } from '../../step_definitions/support/world';
import { ReferenceTarget } from '../../targets/reference/reference-target';
import { type Address, type Outcome, request } from '../../targets/target';

export interface TapeRecordSeen {
  readonly recorded: Recorded;
  /** The defects over this record that the request met, or that the next will meet. */
  readonly defects: readonly Defect[];
}

export interface Scene {
  readonly unit: number;
  /** Absent while the unit has no tape. */
  readonly tape?: {
    readonly records: readonly TapeRecordSeen[];
    readonly behindHead: number;
    readonly headInches: number;
  };
  /** What the request's last read stored, unless that was Sense. */
  readonly data?: Uint8Array;
  /** What the request's Sense stored, or else what a Sense would now. */
  readonly sense?: { readonly bytes: Uint8Array; readonly issued: boolean };
}

export async function sceneAfter(exchanges: readonly Exchange[], index: number): Promise<Scene> {
  const target = new ReferenceTarget();
  const [earlier, last] = [exchanges.slice(0, index), exchanges[index]];
  const address = addressOf([...earlier, ...(last ? [last] : [])]);
  const repeat = ({ request: { name, ...parameters } }: Exchange): Promise<unknown> =>
    request(target, name, parameters);

  for (const exchange of earlier) await repeat(exchange);
  const before = last?.request.name === 'start' ? defectsShowing(target.headOf(address.unit)) : [];
  if (last) await repeat(last);
  const head = target.headOf(address.unit);
  const tape = head && tapeUnder(head, [...new Set([...before, ...defectsShowing(head)])]);

  const input = last && inputOf(last);
  if (input?.command === SENSE) return { unit: address.unit, tape, sense: { bytes: input.bytes, issued: true } };
  return { unit: address.unit, tape, data: input?.bytes, sense: await senseNow(target, address) };
}

/** The path and the unit that were last named in a request. */
function addressOf(exchanges: readonly Exchange[]): Address {
  const addressed = exchanges.map((each) => each.request as Partial<Address>);
  return {
    path: addressed.findLast(({ path }) => path !== undefined)?.path ?? HOME.path,
    unit: addressed.findLast(({ unit }) => unit !== undefined)?.unit ?? HOME.unit,
  };
}

function defectsShowing(head: Head | undefined): Defect[] {
  if (!head) return [];
  const { defects, endInches } = head.tape;
  const met = (['reading forward', 'reading backward', 'writing'] as const).flatMap((motion) =>
    defects.within({ startInches: 0, endInches }, motion),
  );
  return defects.showing([...new Set(met)]).filter(({ burst }) => !burst);
}

function tapeUnder({ tape, placeInches }: Head, showing: readonly Defect[]): Scene['tape'] {
  const records = tape.records.map((recorded) => ({
    recorded,
    defects: showing.filter((each) => each.startInches < recorded.endInches && each.endInches > recorded.startInches),
  }));
  const behindHead = tape.records.filter(
    ({ startInches, endInches }) => (startInches + endInches) / 2 < placeInches,
  ).length;
  return { records, behindHead, headInches: placeInches };
}

/** What the command that a program ended at stored, if it is one that stores. */
function inputOf({ program, storage, csws = [] }: Exchange): { command: number; bytes: Uint8Array } | undefined {
  const { ccw, residual = 0 } = csws.find((csw) => csw.ccw !== undefined) ?? {};
  if (!program || !storage || ccw === undefined || !isInput(commandAt(program, ccw))) return undefined;
  const { count = 0, skip } = program[ccw] ?? {};
  const bytes = InputStorage.ofLastInput(program.slice(0, ccw + 1), storage).stored(skip ? 0 : count - residual);
  return bytes.length > 0 ? { command: commandAt(program, ccw), bytes } : undefined;
}

/** Nothing, if the unit is too busy to say, or refuses. */
async function senseNow(target: ReferenceTarget, address: Address): Promise<Scene['sense']> {
  const program = [{ command: SENSE, count: WHOLE_SENSE_BYTES, suppressLength: true }];
  const outcome = await target.start({ ...address, program }).catch((): Partial<Outcome> => ({}));
  const { csws = [], storage: [area] = [] } = outcome;
  const residual = csws.find(({ ccw }) => ccw !== undefined)?.residual ?? WHOLE_SENSE_BYTES;
  if (!area || residual === WHOLE_SENSE_BYTES || unitStatusOf(csws) & UnitStatus.busy) return undefined;
  return { bytes: area.data.subarray(0, WHOLE_SENSE_BYTES - residual), issued: false };
}
