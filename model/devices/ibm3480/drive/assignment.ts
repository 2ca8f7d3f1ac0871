import { hex, isZero } from '../command';

/** Which paths are grouped for one drive. */
export class PathGroups {
  private readonly grouped = new Set<string>();

  /** The IDs belong to the paths, so every drive has the same map. */
  constructor(readonly ids: Map<string, Uint8Array>) {}

  isGrouped(path: string): boolean {
    return this.grouped.has(path);
  }

  /** A path that is in no group is a group of one. */
  of(path: string): string[] {
    const id = this.ids.get(path);
    return id && this.isGrouped(path) ? this.withId(id) : [path];
  }

  /** The group that the argument of Assign or Unassign means; empty, if there is none. */
  namedBy(argument: Uint8Array, path: string): string[] {
    return isZero(argument) ? this.of(path) : this.withId(argument);
  }

  join(path: string): void {
    this.grouped.add(path);
  }

  leave(path: string): void {
    this.grouped.delete(path);
  }

  private withId(wanted: Uint8Array): string[] {
    return [...this.ids].filter(([path, id]) => this.isGrouped(path) && hex(id) === hex(wanted)).map(([path]) => path);
  }
}

/** The paths to which one drive is assigned. */
export class Assignment {
  password: string | undefined;
  private readonly paths = new Set<string>();

  get exists(): boolean {
    return this.paths.size > 0;
  }

  includes(path: string): boolean {
    return this.paths.has(path);
  }

  /** A drive that is assigned to no path is open to all. */
  admits(path: string): boolean {
    return !this.exists || this.includes(path);
  }

  add(paths: readonly string[]): void {
    for (const path of paths) this.paths.add(path);
  }

  release(paths: readonly string[]): void {
    for (const path of paths) this.paths.delete(path);
    if (!this.exists) this.password = undefined;
  }
}
