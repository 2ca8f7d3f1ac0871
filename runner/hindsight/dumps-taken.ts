import { ChannelStatus, channelStatusOf, UnitStatus, unitStatusOf } from '../../model/channel/status';
import type { Conclusion } from '../../suite/conclusion';
import { hexBytes } from '../../suite/hex';
import { inputArea, InputStorage } from '../../step_definitions/support/storage';
import { type Execution, type Happening, isExecution } from './history';

/**
 * The commands that store sense bytes: Sense, and Read Buffered Log on a 3480 or Sense Release and Reserve on a reel.
 */
const [CARTRIDGE_SENSE_COMMANDS, REEL_SENSE_COMMANDS] = [
  [0x04, 0x24],
  [0x04, 0xd4, 0xf4],
];

interface Dump {
  readonly command: number;
  readonly bytes: Uint8Array;
  /** The device ended the transfer, so the length is its own. */
  readonly whole: boolean;
}

/** The sense data that a scenario fetched, whether a step asked for it or host software did. */
export function dumpsTaken(
  history: readonly Happening[],
  hardware: string,
): Pick<Conclusion, 'senseDumps' | 'partialSenseDumps'> {
  const commands = hardware === '3480' ? CARTRIDGE_SENSE_COMMANDS : REEL_SENSE_COMMANDS;
  const taken = history.filter(isExecution).flatMap((execution) => dumpsOf(execution, commands));
  const dumps = hardware === '3480' ? taken.filter(isInKnownFormat) : taken;
  const distinct = (wanted: boolean): string[] => [
    ...new Set(
      dumps.filter(({ bytes, whole }) => whole === wanted && bytes.length).map(({ bytes }) => hexBytes(bytes, '')),
    ),
  ];
  const partial = distinct(false);
  return { senseDumps: distinct(true), ...(partial.length > 0 && { partialSenseDumps: partial }) };
}

/**
 * A Read Buffered Log (24) that is not in format 21 fails the scenario about that. Format 22, with ERPA 2B, is the log
 * of later 3480s, which no schema describes.
 */
function isInKnownFormat({ command, bytes }: Dump): boolean {
  const [erpa, format] = [bytes[3], bytes[7]];
  if (format === undefined) return true;
  return command === 0x24 ? format === 0x21 : format !== 0x22 || erpa !== 0x2b;
}

function dumpsOf({ program, csws, storage, interrupted }: Execution, commands: readonly number[]): Dump[] {
  if (!program.some(({ command }) => commands.includes(command))) return [];
  const { ccw: last = -1, residual = 0 } = csws.find(({ ccw }) => ccw !== undefined) ?? {};
  // After a halt, a reset or other trouble, the residual count cannot be trusted to say what was stored.
  const troubled =
    interrupted ||
    channelStatusOf(csws) & ~ChannelStatus.incorrectLength ||
    unitStatusOf(csws) & (UnitStatus.unitCheck | UnitStatus.busy);
  return program.flatMap(({ command, skip, chainData, data }, index): Dump[] => {
    const area = storage[index]?.data;
    if (!commands.includes(command) || !area || skip || program[index - 1]?.chainData) return [];
    if (index === last && !troubled)
      return [{ command, bytes: area.subarray(0, area.length - residual), whole: residual > 0 && !chainData }];
    // With no count to go by, only an area that was filled beforehand shows what the device stored.
    const filled = data && Buffer.compare(data, inputArea(area.length)) === 0;
    return filled ? [{ command, bytes: InputStorage.ofCcw(program, storage, index).stored(), whole: false }] : [];
  });
}
