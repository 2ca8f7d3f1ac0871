import type { Scenario } from '../../suite/scenarios';

/** Starting Cucumber costs about as much as this many scenarios on the model. */
const LEAST_SCENARIOS = 40;

/** The scenarios that no worker has taken yet. */
export class Backlog {
  private readonly byDevice = new Map<string, Scenario[]>();
  private readonly leastScenarios: number;

  constructor(
    scenarios: readonly Scenario[],
    private readonly workers: number,
  ) {
    for (const device of new Set(scenarios.map((scenario) => scenario.device))) {
      const own = scenarios.filter((scenario) => scenario.device === device);
      this.byDevice.set(device, own);
    }
    this.leastScenarios = Math.min(LEAST_SCENARIOS, Math.ceil(scenarios.length / workers));
  }

  /**
   * A batch for one device: the worker's last if any is left, since its code is warm, or else the one with most left.
   * Batches shrink towards the end, so that the workers finish together.
   */
  take(lastBatch: readonly Scenario[] = []): Scenario[] {
    const queues = [...this.byDevice.values()].sort((one, other) => other.length - one.length);
    const left = queues.reduce((sum, queue) => sum + queue.length, 0);
    const same = this.byDevice.get(lastBatch[0]?.device ?? '');
    const queue = (same?.length ? same : queues[0]) ?? [];
    return queue.splice(0, Math.max(this.leastScenarios, Math.ceil(left / (2 * this.workers))));
  }
}
