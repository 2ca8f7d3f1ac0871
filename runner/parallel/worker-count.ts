import { availableParallelism } from 'node:os';

/** With fewer scenarios, a worker does not make up for its start. An adapter's copies might share files, so it has one. */
const SCENARIOS_PER_WORKER: Readonly<Partial<Record<string, number>>> = { reference: 800, hercules: 40 };

/** Without `--parallel`: one for each core, if the target bears several of itself and the run is long enough. */
export function usualWorkerCount(targetSpec: string, scenarios: number, cores = availableParallelism()): number {
  const least = SCENARIOS_PER_WORKER[targetSpec.replace(/:.*/s, '')] ?? Infinity;
  return Math.max(1, Math.min(cores, Math.floor(scenarios / least)));
}
