import type { Clock } from '../../../clock';
import { blockId, logicalPosition, physicalReference } from '../../../media/block-id';
import type { Surroundings } from '../../subsystem';
import { ReadAhead } from '../buffer/read-ahead';
import { WriteBuffer } from '../buffer/write-buffer';
import { type FaultCause, TRIES } from '../causes';
import { type Check, logAndRetry, withBit } from '../checks';
import type { BufferUse } from '../command';
import type { Design } from '../design';
import { Allegiance } from './allegiance';
import { Assignment, PathGroups } from './assignment';
import { BufferedLog, type Counter } from './buffered-log';
import { Display } from './display';
import { Loader } from './loader';
import { Transport } from './transport';

export type LoggingScope = 'all drives' | 'this drive';

/** What the drives of one subsystem share. */
export interface Installation extends Surroundings {
  readonly design: Design;
  readonly installedDrives: number;
  readonly pathGroupIds: Map<string, Uint8Array>;
  readonly drives: readonly Drive[];
  announceReady(drive: Drive): void;
}

/** One drive address: the drive, if there is one, and all that the control unit keeps for it. */
export class Drive {
  readonly design: Design;
  readonly clock: Clock;
  readonly transport: Transport;
  readonly display: Display;
  readonly loader: Loader | undefined;
  readonly groups: PathGroups;
  readonly log: BufferedLog;
  readonly assignment = new Assignment();
  readonly allegiance = new Allegiance();
  readonly writeBuffer = new WriteBuffer(this);
  readonly readAhead = new ReadAhead(this);
  readonly forcedLogging = new Set<LoggingScope>();

  /** The path of the latest tape motion command, for which the buffer works. */
  user = 'A';
  writeStatus = false;
  synchronousMode = false;
  interlockMode = false;
  /** Locate Block has found only the block before the one wanted, so a read-type command next gets unit check. */
  expectsWrite = false;

  constructor(
    readonly address: number,
    readonly installation: Installation,
  ) {
    this.design = installation.design;
    this.clock = installation.clock;
    this.transport = new Transport(address < installation.installedDrives);
    this.display = new Display(this.clock);
    this.loader = this.design.loader ? new Loader(this) : undefined;
    this.groups = new PathGroups(installation.pathGroupIds);
    this.log = new BufferedLog(this.design.errorCountThreshold);
  }

  /** The first ID of Read Block ID: the host's position, which differs from the head's by the records in the buffer. */
  get hostBlockId(): number {
    const id = this.transport.head.nextBlockId;
    return blockId(physicalReference(id), logicalPosition(id) + this.writeBuffer.length + this.readAhead.lead);
  }

  isSetUpFor(use: BufferUse, path: string): boolean {
    const { writeBuffer, readAhead } = this;
    if (use === 'forward' || use === 'backward') return readAhead.serves(use);
    if (readAhead.serves('forward') || readAhead.serves('backward')) return false;
    return writeBuffer.length === 0 || (use === 'writing' && path === this.user && !writeBuffer.isFull);
  }

  setUpFor(use: BufferUse): void {
    this.synchronize();
    if ((use === 'forward' || use === 'backward') && this.writeBuffer.length === 0) this.readAhead.fill(use);
  }

  synchronize(): void {
    this.readAhead.abandon();
    this.writeBuffer.drain();
  }

  unload(): void {
    this.readAhead.abandon();
    this.transport.cartridge = 'unloaded';
    this.synchronousMode = this.interlockMode = this.expectsWrite = this.writeStatus = false;
  }

  owesLog(path: string): boolean {
    return this.log.isFull && this.assignment.admits(path);
  }

  /** Keeps a unit check for a later command. */
  defer(check: Check): void {
    this.allegiance.defer({ ...withBit(check, 'unit check timing'), detectedOn: this.user });
  }

  /** Counts a recovered error in the buffered log. In forced logging mode the host is told of it too, by ERPA 48. */
  recovered(counter: Counter): void {
    this.log.count(counter);
    if (this.forcedLogging.size > 0) this.defer(logAndRetry);
  }

  suffers(cause: FaultCause): boolean {
    return this.installation.faults.strike(cause, this.address) !== undefined;
  }

  /** Retries until the fault no longer strikes or the tries are used up, and returns how many failed. */
  failuresOf(cause: FaultCause, tries = TRIES): number {
    let failures = 0;
    while (failures < tries && this.suffers(cause)) failures++;
    return failures;
  }
}
