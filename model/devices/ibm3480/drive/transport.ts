import { Head } from '../../../media/head';
import { CARTRIDGE, usualFormat } from '../../../media/recording';
import { Tape } from '../../../media/tape';
import { type Check, driveNotOnline, interventionRequired, physicalEndOfTape } from '../checks';

export const FORMAT = usualFormat(CARTRIDGE);
/** About 200 megabytes. The manual gives no capacity. */
export const FULL_CARTRIDGE_INCHES = 6_000;
/** Bit 0 and bits 8 to 11 of a block ID. */
export const RESERVED_ID_BITS = 0x80f00000;

export type CartridgeState = 'absent' | 'unloaded' | 'loading' | 'loaded';

/** The mechanism of a drive: its switches, its cartridge, and where the tape stands. */
export class Transport {
  powered = true;
  switchedOnline = true;
  switchedReady = true;
  cartridge: CartridgeState = 'absent';
  /** Why the drive is not ready, where that has an ERPA code of its own, such as 3A for the Reset key. */
  stoppedBy: Check | undefined;
  /** A host has found the drive not ready, and is owed an interruption when it is ready (Status Byte, Bit 5). */
  primed = false;
  /** Kept after the cartridge is unloaded, so that Read Block ID can still give recovery the position. */
  head = new Head(new Tape(0));
  atPhysicalEnd = false;

  constructor(readonly installed: boolean) {}

  get online(): boolean {
    return this.installed && this.powered && this.switchedOnline;
  }

  get ready(): boolean {
    return this.online && this.cartridge === 'loaded' && this.switchedReady && !this.stoppedBy;
  }

  get whyNotReady(): Check {
    return this.online ? (this.stoppedBy ?? interventionRequired) : driveNotOnline;
  }

  get atBeginning(): boolean {
    return this.cartridge === 'loaded' && this.head.placeInches === 0;
  }

  get pastLogicalEnd(): boolean {
    return this.head.placeInches >= this.head.tape.markerInches;
  }

  get fileProtected(): boolean {
    return this.cartridge !== 'absent' && this.head.tape.writeProtected;
  }

  take(tape: Tape): void {
    this.head = new Head(tape);
    this.cartridge = 'loading';
    this.stoppedBy = undefined;
    this.atPhysicalEnd = false;
  }

  moveTo(placeInches: number): void {
    this.head.placeInches = placeInches;
    this.atPhysicalEnd &&= this.pastLogicalEnd;
  }

  /** Ends a movement that may have met the physical end. */
  arriveAt({ stopInches, flaw }: { stopInches: number; flaw?: Check }): void {
    this.moveTo(stopInches);
    this.atPhysicalEnd ||= flaw === physicalEndOfTape;
  }

  eraseToPhysicalEnd(): void {
    this.arriveAt({ ...this.head.erase(this.head.tape.endInches), flaw: physicalEndOfTape });
  }
}
