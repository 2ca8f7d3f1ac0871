import { availableParallelism } from 'node:os';

/** With fewer, a worker does not make up for its start. */
const SCENARIOS_PER_WORKER = 800;

/** Without `--parallel`. Only the model is known to bear several of itself at once. */
export function usualWorkerCount(targetSpec: string, scenarios: number, cores = availableParallelism()): number {
  return targetSpec === 'reference' ? Math.max(1, Math.min(cores, Math.floor(scenarios / SCENARIOS_PER_WORKER))) : 1;
}
