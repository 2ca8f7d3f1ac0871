import type { Ccw } from '../../../channel/ccw';
import { chained, input, LARGEST_COUNT, oppositeRead, output, spaceLike } from '../commands';
import { type Ending, execute, senseBit } from '../io';
import type { RetryGroup } from '../user-program';
import { check } from './checking-order';
import type { Action, Incident } from './incident';
import { repositionToReread } from './positioning';
import type { Recording } from './procedures';

const REQUEST_TRACK_IN_ERROR = 0x1b;
const DATA_CONVERTER_MODES = [0x13, 0x53, 0x93];
const SHORTEST_BLOCK_BYTES = 12;
const REREADS = 40;

/** Action V, step 1: whether a data check came from a scrap of noise, which is passed over and costs no retry. */
export function isNoiseBlock([{ index, ccw }]: RetryGroup, failure: Ending): boolean {
  return failure.ccw === index && isNoise(ccw, failure);
}

/** Action V (data check on a read), from step 2 on: 40 rereads, and then reads in the opposite direction. */
export const recoverRead: Action = async (incident, failure, retries) => {
  if (retries < REREADS) {
    await repositionToReread(incident, failure.command, retries);
    return incident.reissue(...requestTrackInError(incident, 3, failure));
  }
  if (retries > REREADS || !canReadOpposite(incident)) return undefined;

  const block = await new OppositeReads(incident, failure).readBlock();
  // Step 19: the original read gets a last try. The opposite reads have left the tape before the block.
  if (!block) return incident.reissue();
  // Step 18: space over the block, so that the tape stands where the original read would have left it.
  await incident.move(spaceLike(failure.command));
  return incident.program.deliver(failure.unit, incident.group, block);
};

/** Action V, step 6: no opposite read for a data chain, with the skip flag, or through the data converter. */
function canReadOpposite({ group: [{ ccw }], modeSet }: Incident): boolean {
  return !ccw.chainData && !ccw.skip && !modeSet.some(({ command }) => DATA_CONVERTER_MODES.includes(command));
}

/**
 * Action V, steps 7 to 17. A first opposite read, with the skip flag, measures the block. A second, with just that
 * count, stores it.
 */
class OppositeReads {
  private readonly command: number;
  private reads = 0;

  constructor(
    private readonly incident: Incident,
    private failure: Ending,
  ) {
    this.command = oppositeRead(failure.command);
  }

  async readBlock(): Promise<Uint8Array | undefined> {
    const measured = await this.repeat(9, { ...input(this.command, LARGEST_COUNT), skip: true });
    // A residual count of zero leaves the length unknown. A count that is untouched means that a tape mark was read.
    if (!measured?.residual || measured.residual === LARGEST_COUNT) return undefined;
    const length = LARGEST_COUNT - measured.residual;
    if (length > this.incident.group[0].ccw.count) return undefined;
    return (await this.repeat(15, input(this.command, length)))?.data;
  }

  /** Reads at least once, and then until it succeeds or the reads are used up. */
  private async repeat(step: 9 | 15, read: Ccw): Promise<{ residual: number; data?: Uint8Array } | undefined> {
    const { incident } = this;
    do {
      if (this.reads > 0) await repositionToReread(incident, this.command, this.reads);
      this.reads++;
      let ending = await this.issue(read, requestTrackInError(incident, step, this.failure));
      while (check(ending)?.action === 'V' && isNoise(read, ending)) ending = await this.issue(read, []);

      const finding = check(ending);
      if (!finding) return { residual: ending.residual, data: ending.storage.at(-1)?.data };
      if (finding.action === 'V') this.failure = ending;
      // After an overrun or its like the tape is past the block, as after a data check. Otherwise it may be anywhere.
      else if (finding.action !== 'VII' || ending.command !== this.command) incident.abandon(ending, finding);
    } while (this.reads < incident.procedures.oppositeReads);
    return undefined;
  }

  private issue(read: Ccw, prefix: readonly Ccw[]): ReturnType<typeof execute> {
    const { host, modeSet } = this.incident;
    return execute(host.port, this.failure.unit, [...[...modeSet, ...prefix].map(chained), read]);
  }
}

function isNoise({ count }: Ccw, failure: Ending): boolean {
  return !senseBit(failure, 1, 0) && count - failure.residual < SHORTEST_BLOCK_BYTES;
}

function requestTrackInError({ procedures }: Incident, step: 3 | 9 | 15, failure: Ending): Ccw[] {
  const wanted = procedures.sendsTrackInError(step, recordingOf(failure));
  return wanted ? [output(REQUEST_TRACK_IN_ERROR, failure.sense.subarray(2, 3))] : [];
}

function recordingOf(failure: Ending): Recording {
  if (senseBit(failure, 1, 3)) return 'seven-track';
  return senseBit(failure, 3, 5) ? 'PE' : 'nine-track NRZI';
}
