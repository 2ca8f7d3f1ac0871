/** What a manual has the host do. */
export interface Prescription {
  /** As in `Action V` or `ERPA 2C`. Absent where the bytes do not settle it. */
  readonly action?: string;
  readonly heading: string;
  readonly steps: readonly string[];
}
