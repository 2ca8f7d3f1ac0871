/** Each is one byte, and counts every event. */
type ErrorCounter =
  | 'read forward errors'
  | 'read backward errors'
  | 'write errors'
  | 'read blocks corrected'
  | 'write blocks corrected'
  | 'control unit errors'
  | 'write errors without indicator'
  | 'read errors without indicator'
  | 'erase gaps'
  | 'drive errors'
  | 'read recovery retries';

interface Scale {
  /** How much one count stands for. */
  readonly unit: number;
  readonly most: number;
}

const BYTES: Scale = { unit: 4096, most: 0xffff };
const BLOCKS: Scale = { unit: 16, most: 0xfff };
const USAGE = { 'bytes read': BYTES, 'bytes written': BYTES, 'blocks read': BLOCKS, 'blocks written': BLOCKS };

export type Counter = ErrorCounter | keyof typeof USAGE;

/** The counters of sense format 21. */
export class BufferedLog {
  private readonly totals = new Map<Counter, number>();
  private readonly errorScale: Scale;

  constructor(errorCountThreshold: number) {
    this.errorScale = { unit: 1, most: errorCountThreshold };
  }

  get isFull(): boolean {
    return [...this.totals.keys()].some((counter) => this.valueOf(counter) === this.scaleOf(counter).most);
  }

  count(counter: Counter, amount = 1): void {
    this.totals.set(counter, (this.totals.get(counter) ?? 0) + amount);
  }

  /** To the nearest unit. A counter that is full stays so until it is reset. */
  valueOf(counter: Counter): number {
    const { unit, most } = this.scaleOf(counter);
    return Math.min(most, Math.round((this.totals.get(counter) ?? 0) / unit));
  }

  reset(): void {
    this.totals.clear();
  }

  private scaleOf(counter: Counter): Scale {
    return (USAGE as Partial<Record<Counter, Scale>>)[counter] ?? this.errorScale;
  }
}
