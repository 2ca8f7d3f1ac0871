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

/** The faults that wait in a machine. Each part asks for its own at the moment when they would show. */
export class Faults {
  private armed: { fault: Fault; opportunities: number }[] = [];

  arm(fault: Fault): void {
    this.armed.push({ fault, opportunities: 0 });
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
      if (strikes > 0 && strikes <= (fault.times ?? Infinity)) striking ??= fault;
    }
    return striking;
  }
}
