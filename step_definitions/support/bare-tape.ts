import type { Head, Pass, Sweep } from '../../model/media/head';
import type { Format } from '../../model/media/recording';

/** A tape of the model under a head with no device around it, for the scenarios about recording codes. */
export class BareTape {
  /** Absent in a scenario that has a subsystem. */
  head: Head | undefined;
  format: Format | undefined;
  latest: Sweep | Pass | undefined;
}
