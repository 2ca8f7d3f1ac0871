import type { Head, Pass } from '../../model/media/head';
import type { Format } from '../../model/media/recording';

/** A tape of the model under a head with no device around it, for the scenarios about recording codes. */
export class BareTape {
  private loaded: { head: Head; format: Format } | undefined;
  private pass: Pass | undefined;

  /** Absent in a scenario that has a subsystem instead. */
  get head(): Head | undefined {
    return this.loaded?.head;
  }

  get threaded(): { head: Head; format: Format } {
    if (!this.loaded) throw new Error('no tape is under a bare head');
    return this.loaded;
  }

  get latest(): Pass {
    if (!this.pass) throw new Error('the head has not read or written anything');
    return this.pass;
  }

  thread(head: Head, format: Format): void {
    this.loaded = { head, format };
  }

  complete(pass: Pass): void {
    this.pass = pass;
    this.threaded.head.placeInches = pass.stopInches;
  }
}
