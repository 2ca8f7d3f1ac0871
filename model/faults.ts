/** Something wrong with the hardware or the tape, named by its cause. docs/protocol.md lists the causes. */
export interface Fault {
  readonly cause: string;
  /** The tape unit affected; any, if absent. */
  readonly unit?: number;
  /** How often the fault strikes before it heals; permanent, if absent. */
  readonly times?: number;
  /** How many opportunities it lets pass first. */
  readonly after?: number;
  readonly details?: Readonly<Record<string, FaultDetail>>;
}

export type FaultDetail = string | number | boolean | Uint8Array | readonly (string | number)[];

/** What has come of a fault or a defect since it was injected. */
export interface Injected {
  readonly struck: boolean;
}

/** The faults that wait in a machine. Each part asks for its own at the moment when they would show. */
export class Faults {
  private armed: { fault: Fault; opportunities: number; struck: boolean }[] = [];

  arm(fault: Fault): Injected {
    const entry = { fault, opportunities: 0, struck: false };
    this.armed.push(entry);
    return entry;
  }

  repair(): void {
    this.armed = [];
  }

  /** Gives a fault one opportunity to strike, and returns it if it does. */
  strike(cause: string, unit: number): Fault | undefined {
    let striking: Fault | undefined;
    for (const entry of this.armed) {
      const { fault } = entry;
      if (fault.cause !== cause || (fault.unit ?? unit) !== unit) continue;
      const strikes = ++entry.opportunities - (fault.after ?? 0);
      if (strikes <= 0 || strikes > (fault.times ?? Infinity)) continue;
      entry.struck = true;
      striking ??= fault;
    }
    return striking;
  }
}
