import type { Address, Presentation } from './control-unit';

/** Status that a control unit holds until the channel accepts it, oldest first. */
export class PendingStatus {
  private waiting: Presentation[] = [];

  add({ path, unit }: Address, status: number): void {
    this.waiting.push({ path, unit, status });
  }

  take(path: string, unit?: number): Presentation | undefined {
    const index = this.waiting.findIndex((pending) => isFor(pending, path, unit));
    return index < 0 ? undefined : this.waiting.splice(index, 1)[0];
  }

  discard(path: string, unit?: number): void {
    this.waiting = this.waiting.filter((pending) => !isFor(pending, path, unit));
  }
}

function isFor(pending: Presentation, path: string, unit = pending.unit): boolean {
  return pending.path === path && pending.unit === unit;
}
