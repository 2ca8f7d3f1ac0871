/** The I/O interface: what a channel and a control unit know of each other. */

export interface Address {
  readonly path: string;
  readonly unit: number;
}

/** The data path of one command. It is open from initial selection to channel end. */
export interface DataTransfer {
  /** Asks for up to `limit` bytes. Without a limit the device takes all there is, as a tape write does. */
  receive(limit?: number): Uint8Array;
  /** Offers a block, in the order that it was written also when read backward. Returns the bytes accepted. */
  send(block: Uint8Array): number;
  /** Says that the next transfer cannot wait for the channel, as moving tape cannot. Only then can it overrun. */
  pace(): void;
  /** Whether the channel fell behind a paced transfer, which then stopped part way. */
  readonly overrun: boolean;
  /** Whether a byte that was received had even parity. */
  readonly badParity: boolean;
  /** Whether the channel means to chain another command to this one. */
  readonly chaining: boolean;
}

export interface Selection extends Address {
  readonly command: number;
  /** Whether the command byte arrived with even parity. */
  readonly badParity: boolean;
  /** Whether the command is chained from the one before it. */
  readonly chained: boolean;
  /** Whether the channel issues it again, after command retry. */
  readonly retried: boolean;
  readonly transfer: DataTransfer;
}

export interface Presentation extends Address {
  readonly status: number;
}

export interface ControlUnit {
  /** Whether anything answers to the address. If not, every instruction gets condition code 3. */
  recognizes(address: Address): boolean;
  /** Initial selection. Returns the initial status; zero accepts the command and stays connected. */
  select(selection: Selection): number;
  /** Test I/O. Returns the status byte, and clears what was pending. */
  test(address: Address): number;
  /**
   * Selects a device only to halt it. Returns zero, or the status of a control unit that is too busy to be selected.
   * A device that is connected already needs no selection: it finds its data path closed.
   */
  halt(address: Address): number;
  /** The channel program has ended, so nothing more is chained. */
  endChain(address: Address): void;
  /** Hands over the oldest status that waits on a path, for one unit or for any. Until then it stays stacked. */
  takeStatus(path: string, unit?: number): Presentation | undefined;
  systemReset(path: string): void;
  selectiveReset(address: Address): void;
}
