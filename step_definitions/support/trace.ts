import { type Ccw, isInput, type StorageArea, TRANSFER_IN_CHANNEL } from '../../model/channel/ccw';
import { commandIndices } from '../../model/channel/data-chain';
import type { ConditionCode, Csw } from '../../model/channel/status';
import { commandName } from '../../suite/command-names';
import type { TracedCcw, TraceEntry } from '../../suite/conclusion';
import type { RequestName, RequestOf } from '../../targets/target';
import type { Blocks } from './blocks';
import { commandAt, InputStorage } from './storage';

/** The flags as scenarios and traces write them. */
export const CCW_FLAGS = { CD: 'chainData', CC: 'chainCommand', SLI: 'suppressLength', SKIP: 'skip' } as const;

export type Request = { [Name in RequestName]: { readonly name: Name } & RequestOf<Name> }[RequestName];

export interface Exchange {
  readonly action: string;
  readonly request: Request;
  readonly program?: readonly Ccw[];
  conditionCode?: ConditionCode;
  csws?: readonly Csw[];
  storage?: readonly StorageArea[];
}

/** Everything asked of the target in one scenario. It is put into words only if somebody will read it. */
export class Trace {
  step = '';
  readonly exchanges: (Exchange & { readonly step: string })[] = [];

  /** Noted before it is made, so that a request which is never answered shows too. */
  add(action: string, request: Request): Exchange {
    const entry = { step: this.step, action, request, program: request.name === 'start' ? request.program : undefined };
    this.exchanges.push(entry);
    return entry;
  }

  entries(blocks: Blocks, hardware: string): TraceEntry[] {
    return this.exchanges.map((exchange) => ({
      step: exchange.step,
      action: exchange.action,
      program: exchange.program?.map((ccw, index) => traced(ccw, index, exchange, blocks, hardware)),
      conditionCode: exchange.conditionCode,
      csws: exchange.csws ?? [],
    }));
  }
}

function traced(
  ccw: Ccw,
  index: number,
  { program = [], storage }: Exchange,
  blocks: Blocks,
  hardware: string,
): TracedCcw {
  const { command, count, to = 0 } = ccw;
  const flags = Object.entries(CCW_FLAGS).flatMap(([flag, property]) => (ccw[property] ? [flag] : []));
  if (ccw.idaws) flags.push('IDA');
  const name = commandIndices(program).includes(index) ? commandName(command, hardware) : 'more data';
  if (command === TRANSFER_IN_CHANNEL) return { command, name, flags, count, data: `to CCW ${to + 1}` };
  const data = isInput(commandAt(program, index))
    ? storage && InputStorage.ofCcw(program, storage, index).stored()
    : ccw.data;
  return { command, name, flags, count, data: data && blocks.describe(data) };
}
