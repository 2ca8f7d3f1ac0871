import { setFlagsFromString } from 'node:v8';

/** Eight times V8's own. */
const INTERRUPT_BUDGET_BYTES = 540_000;

/**
 * V8 takes most of a core to optimize functions that a run is soon done with. An emulator or another worker
 * needs that core, so V8 is told to wait longer. Only Node 20 has this flag.
 */
export function optimizeLessEagerly(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET_BYTES}`);
}
