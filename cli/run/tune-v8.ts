import { setFlagsFromString } from 'node:v8';

/** About eight times V8's own. */
const INTERRUPT_BUDGET_BYTES = 540_000;

/**
 * A run warms up some 1,400 functions, and few stay hot. On two cores, optimizing them all takes more time from the
 * scenarios than it gives back, so V8 is told to wait longer. Only Node 20 has this flag.
 */
export function optimizeLessEagerly(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET_BYTES}`);
}
