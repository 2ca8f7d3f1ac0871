import type { Check } from '../checks';

/**
 * The unit checks of one drive, and the paths to which they bind it. After a unit check the drive is busy to other
 * paths until this one has fetched the sense data: a contingent allegiance (Status Byte, Bit 6). After a buffered write
 * has failed, it serves only the path group that wrote: an extended one (Glossary).
 */
export class Allegiance {
  /** The unit check that the next Sense describes. */
  check: Check | undefined;
  /** The group whose unwritten blocks are in the buffer. */
  extendedTo = new Set<string>();
  private contingentTo: string | undefined;
  private deferred: Check[] = [];
  private readonly outlivedSystemReset = new WeakSet<Check>();

  get isContingent(): boolean {
    return this.contingentTo !== undefined;
  }

  excludes(path: string): boolean {
    return (this.contingentTo ?? path) !== path || (this.extendedTo.size > 0 && !this.extendedTo.has(path));
  }

  begin(path: string, check: Check): void {
    this.contingentTo = path;
    this.check = check;
  }

  end(): void {
    this.contingentTo = this.check = undefined;
  }

  /**
   * A reset spares the sense data of a deferred unit check, which goes back to wait for the next command. One that has
   * outlived a system reset before does not: a failed IPL issues no Sense, and the next must succeed (System Reset).
   */
  reset(path: string): void {
    if (this.contingentTo !== path) return;
    if (this.check?.detectedOn && !this.outlivedSystemReset.has(this.check)) this.deferred.unshift(this.check);
    this.end();
  }

  noteSystemReset(): void {
    for (const check of this.deferred) this.outlivedSystemReset.add(check);
  }

  defer(check: Check): void {
    this.deferred.push(check);
  }

  takeDeferred(): Check | undefined {
    return this.deferred.shift();
  }

  forgetDeferred(): void {
    this.deferred = [];
  }
}
