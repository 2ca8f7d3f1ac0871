import type { Direction } from '../../../media/recording';
import type { Drive } from '../drive/drive';
import { type Reading, tryToRead } from './reading';

/** The records that the tape has passed and the host has not asked for yet. */
export class ReadAhead {
  private direction: Direction | undefined;
  private readings: Reading[] = [];
  /** The record that could not go into the buffer. It is dealt with when the host gets to it. */
  private obstacle: Reading | undefined;
  bytes = 0;

  constructor(private readonly drive: Drive) {}

  /**
   * The host's position less the head's, in records. It is negative while the head reads ahead in the forward
   * direction.
   */
  get lead(): number {
    return this.direction === 'forward' ? -this.readings.length : this.readings.length;
  }

  /** Whether a read in this direction need not wait for the tape. */
  serves(direction: Direction): boolean {
    return direction === this.direction && (this.readings.length > 0 || this.obstacle !== undefined);
  }

  isTooLarge(reading: Reading): boolean {
    return bytesOf(reading) > this.drive.design.buffer.readBytes;
  }

  fill(direction: Direction): void {
    const { drive } = this;
    this.direction = direction;
    while (!this.obstacle && this.bytes < drive.design.buffer.readBytes && !this.endsInTapeMark) {
      const reading = tryToRead(drive, direction);
      if (reading.flaw || drive.synchronousMode || this.isTooLarge(reading)) this.obstacle = reading;
      else {
        this.hold(reading, direction);
        drive.transport.moveTo(reading.stopInches);
      }
    }
  }

  hold(reading: Reading, direction: Direction): void {
    this.direction = direction;
    this.readings.push(reading);
    this.bytes += bytesOf(reading);
  }

  take(): Reading | undefined {
    const reading = this.readings.shift();
    if (reading) this.bytes -= bytesOf(reading);
    return reading;
  }

  takeObstacle(direction: Direction): Reading {
    const reading = this.obstacle ?? tryToRead(this.drive, direction);
    this.obstacle = undefined;
    return reading;
  }

  /** Empties the buffer, and brings the tape back to where the host takes it to be. */
  abandon(): void {
    const [next] = this.readings;
    if (next) this.drive.transport.moveTo(next.startInches);
    this.readings = [];
    this.obstacle = undefined;
    this.bytes = 0;
  }

  private get endsInTapeMark(): boolean {
    return 'tapeMark' in (this.readings.at(-1)?.record ?? {});
  }
}

function bytesOf({ record }: Reading): number {
  return 'data' in record ? record.data.length : 0;
}
