import { TRANSFER_IN_CHANNEL } from '../../model/channel/ccw';
import { ChannelStatus, channelStatusOf, UnitStatus, unitStatusOf } from '../../model/channel/status';
import type { TapeRecord } from '../../model/media/medium';
import { commandName, UNNAMED_COMMAND } from '../../suite/command-names';
import type { ImpliedTape } from '../../suite/conclusion';
import { describeStatus } from '../../suite/status-names';
import type { Blocks } from '../../step_definitions/support/blocks';
import { InputStorage } from '../../step_definitions/support/storage';
import type { Execution, Happening } from './history';
import { type Ending, MOTIONS, type Named, Reckoning, TAPE_MARK } from './reckoning';

const { busy, channelEnd, deviceEnd, controlUnitEnd, unitCheck, unitException } = UnitStatus;

const RECORDS_EACH_SIDE = 3;

/** What was mounted, carried through each command by the status that the command ended with. */
export function impliedTapes(history: readonly Happening[], blocks: Blocks, hardware: string): ImpliedTape[] {
  const tapes = new Map<number, Reckoning>();
  for (const happening of history) {
    if (happening.name === 'configure') tapes.clear();
    if (happening.name === 'mount')
      tapes.set(happening.unit, new Reckoning(happening.medium.records.map((record) => nameOf(record, blocks))));
    if (happening.name === 'operate') tapes.get(happening.unit)?.loseContents(`the operator used ${happening.control}`);
    if (happening.name === 'reset' && hardware === '3480')
      for (const tape of tapes.values()) tape.loseContents('a reset may have emptied the buffer');
    const tape = happening.name === 'start' && tapes.get(happening.unit);
    if (tape) follow(happening, tape, blocks, hardware);
  }
  return [...tapes].map(([unit, { records, head, unknown }]) => ({
    unit,
    head,
    total: records.length,
    behind: records.slice(Math.max(0, head - RECORDS_EACH_SIDE), head).map((name) => name()),
    ahead: records.slice(head, head + RECORDS_EACH_SIDE).map((name) => name()),
    unknown,
  }));
}

function nameOf(record: TapeRecord, blocks: Blocks): Named {
  return 'tapeMark' in record ? TAPE_MARK : () => blocks.describeRecord(record);
}

function follow(execution: Execution, tape: Reckoning, blocks: Blocks, hardware: string): void {
  const { program, conditionCode, csws } = execution;
  if (conditionCode === 2 || conditionCode === 3) return;
  const commands = program.flatMap(({ command }, index) => {
    const name = commandName(command, hardware);
    const motion = MOTIONS[name === UNNAMED_COMMAND ? 'unknown' : command];
    return program[index - 1]?.chainData ? [] : [{ index, name, motion }];
  });
  if (!commands.some(({ motion }) => motion)) return;

  const reached = csws.find(({ ccw }) => ccw !== undefined)?.ccw ?? (commands.length === 1 ? 0 : undefined);
  if (program.some(({ command }) => command === TRANSFER_IN_CHANNEL))
    return tape.loseContents('the status does not say what ran before a Transfer in Channel');
  if (reached === undefined) return tape.loseContents('no status says how far the channel program got');

  const begun = commands.filter(({ index }) => index <= reached);
  for (const { index, name, motion } of begun) {
    const isLast = index === begun.at(-1)?.index;
    const trouble = isLast ? troubleIn(execution) : undefined;
    // Unit check without channel end means that a reel control refused the command, and the tape has not moved. On a
    // 3480 it may be the deferred unit check of an earlier command.
    if (trouble && hardware !== '3480' && wasRefused(execution)) return;
    const exception = isLast && (unitStatusOf(csws) & unitException) !== 0;
    if (trouble && motion?.writes) tape.loseContents(`${name} ${trouble}`);
    else if (trouble && motion) tape.losePosition(`${name} ${trouble}`);
    else motion?.move(tape, { name, exception, ...transferOf(execution, index, blocks) });
  }
}

function wasRefused({ csws }: Execution): boolean {
  const status = unitStatusOf(csws);
  return csws.length === 1 && (status & (unitCheck | busy)) !== 0 && (status & (channelEnd | deviceEnd)) === 0;
}

function troubleIn({ csws, interrupted }: Execution): string | undefined {
  const unitStatus = unitStatusOf(csws) & ~(channelEnd | deviceEnd | controlUnitEnd | unitException);
  const channelStatus = channelStatusOf(csws) & ~ChannelStatus.incorrectLength;
  if (interrupted) return 'was interrupted';
  if (unitStatus || channelStatus) return `ended with ${describeStatus({ unitStatus, channelStatus })}`;
  return unitStatusOf(csws) & deviceEnd ? undefined : 'has not presented device end';
}

function transferOf({ program, storage }: Execution, index: number, blocks: Blocks): Pick<Ending, 'sent' | 'stored'> {
  const { data, count = 0, chainData } = program[index] ?? {};
  const stored = storage[index] && !chainData ? InputStorage.ofCcw(program, storage, index).stored() : undefined;
  return {
    sent: () => (data?.length === count && !chainData ? blocks.describe(data) : 'a block'),
    stored: stored && (() => blocks.describe(stored)),
  };
}
