import type { DriveFault } from './drive-faults';
import type { Condition, CommandRecord } from './command-record';
import type { TapeControl } from './tape-control';
import type { TapeUnit, Trouble } from './tape-unit';

/** What the sense bytes describe. There is no unit at an address that has none. */
export interface Situation {
  readonly control: TapeControl;
  readonly unit: TapeUnit | undefined;
  readonly last: CommandRecord;
}

/** Whether any of the bits at these positions is on. */
type AnyOn = (...positions: string[]) => boolean;

export type Rule = (situation: Situation, on: AnyOn) => boolean | number;

/** A field ends at the bit of its position, so `6.7` serves for bits 4 to 7 and `14.7` for a number that ends there. */
export type Row = readonly [position: `${number}.${number}`, rule: Rule];

/**
 * The sense bits that set unit check, in the 3410's manual and the STC's alike: all of byte 0, not capable (1.7) and
 * the identification burst check (5.3).
 */
const UNIT_CHECK_BITS = ['0.0', '0.1', '0.2', '0.3', '0.4', '0.5', '0.6', '0.7', '1.7', '5.3'];

/** The sense bytes of one control, from a row for each field that is ever set. */
export class SenseTable {
  private readonly rules: ReadonlyMap<string, Rule>;

  constructor(
    private readonly lengthBytes: number,
    rows: readonly Row[],
  ) {
    this.rules = new Map(rows);
  }

  bytes(situation: Situation): Uint8Array {
    const on = this.bitsOf(situation);
    const bytes = new Uint8Array(this.lengthBytes);
    this.rules.forEach((rule, position) => {
      const value = Number(rule(situation, on));
      if (value) place(bytes, parseInt(position), value << (7 - Number(position.at(-1))));
    });
    return bytes;
  }

  setsUnitCheck(situation: Situation): boolean {
    return this.bitsOf(situation)(...UNIT_CHECK_BITS);
  }

  private bitsOf(situation: Situation): AnyOn {
    const isOn = (position: string): unknown => this.rules.get(position)?.(situation, on);
    const on: AnyOn = (...positions) => positions.some(isOn);
    return on;
  }
}

/** What does not fit in the last byte goes into those before it. */
function place(bytes: Uint8Array, lastByte: number, value: number): void {
  for (let [byte, rest] = [lastByte, value]; rest !== 0; byte--, rest >>>= 8) bytes[byte] = (bytes[byte] ?? 0) | rest;
}

export const always: Rule = () => true;

export function setBy(...positions: string[]): Rule {
  return (_, on) => on(...positions);
}

/** On if the last command met any of these. */
export function after(...events: (Condition | DriveFault)[]): Rule {
  return ({ last }) => last.has(...events);
}

export function ofLast(rule: (last: CommandRecord) => boolean | number): Rule {
  return ({ last }) => rule(last);
}

export function ofUnit(rule: (unit: TapeUnit) => boolean | number): Rule {
  return ({ unit }) => unit !== undefined && rule(unit);
}

export function troubledBy(...troubles: Trouble[]): Rule {
  return ofUnit((unit) => troubles.some((trouble) => unit.troubles.has(trouble)));
}

/** The rows that are the same in both manuals. */
export const COMMON_ROWS: readonly Row[] = [
  ['0.0', after('command reject')], // command reject
  ['0.1', ({ unit }) => !unit?.ready], // intervention required
  ['0.2', after('bus out check')], // bus out check
  ['1.1', ofUnit(({ ready }) => ready)], // tape unit status A
  ['1.2', ofUnit(({ ready }) => !ready)], // tape unit status B
  ['1.3', ofUnit(({ sevenTrack }) => sevenTrack)], // seven-track tape unit
  ['1.7', after('not capable')], // not capable
  ['3.5', ofUnit(({ mode }) => mode === 'pe')], // 1600 bpi
  ['3.6', ofUnit(({ backward }) => backward)], // backward
  ['4.2', ofUnit(({ tapeIndicate }) => tapeIndicate)], // tape indicate
  ['5.1', always], // new subsystem
  ['6.0', ofUnit(({ sevenTrack }) => sevenTrack)], // seven-track tape unit
  ['6.3', ofUnit(({ mode }) => mode !== 'pe')], // not 1600 bpi
  ['6.7', ofUnit(({ model }) => model.code)], // tape unit model
];

/** Sense byte 2 (track in error) has bits 6 and 7 on when no track is to blame. */
export const NO_TRACK = 0x03;
