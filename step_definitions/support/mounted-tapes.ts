import type { Medium } from '../../targets/target';

/** What each unit was given, before the scenario wrote on it. */
export class MountedTapes extends Map<number, Medium> {}
