import type { StorageArea } from '../../model/channel/ccw';
import { type ConditionCode, UnitStatus } from '../../model/channel/status';
import { STATUS_BYTES } from '../s370/test-tape/execute';
import { ccwIndexAt, GuestProgram } from '../s370/guest-program';
import { STORAGE } from '../s370/test-tape/layout';
import type { Ccw, Csw } from '../target';
import type { LoggedAnswer } from './log';

/** A CSW, with the real address of its device in place of a scenario's path and unit. */
export type Status = Omit<Csw, 'path' | 'unit'> & { readonly device: number };

/** In byte 3 of an SCSW. Only primary status says where the program ended. */
const PRIMARY_STATUS = 0x04;
const STATUSES_OFFSET = 16;

/** What one channel program of the tape brought. */
export class Answer {
  /** The errand's index in its itinerary. */
  readonly errand: number;
  readonly device: number;
  readonly onEsa: boolean;
  /** The program did not end in time, and was halted. */
  readonly late: boolean;
  /** A change of tape has been missed, so there is no knowing which tape the changer holds. */
  readonly untended: boolean;
  /** Of whatever device. */
  readonly statuses: readonly Status[];
  readonly ownStatuses: readonly Status[];

  constructor(private readonly logged: LoggedAnswer) {
    const { answer } = logged;
    this.errand = answer.readUInt32BE(4);
    this.device = answer.readUInt16BE(8);
    this.onEsa = answer[11] === 1;
    this.late = answer[12] === 1;
    this.untended = answer[13] === 1;
    this.statuses = this.entries.map((entry) => this.statusIn(entry));
    this.ownStatuses = this.statuses.filter(({ device }) => device === this.device);
  }

  /** Of Start I/O or Start Subchannel itself. */
  get immediateCode(): ConditionCode {
    return ((this.logged.answer.readUInt8(10) >> 4) & 3) as ConditionCode;
  }

  /** What Start I/O would have set, which ESA/390 defers to the first interruption. */
  get conditionCode(): ConditionCode {
    const first = this.entries.find((entry) => entry.readUInt16BE(0) === this.device);
    return (this.immediateCode || (first?.readUInt8(2) ?? 0) & 3) as ConditionCode;
  }

  /** The program did not begin, and the tape has tried it again. */
  get foundBusy(): boolean {
    const { immediateCode } = this;
    return immediateCode === 2 || (immediateCode === 1 && Boolean(this.unitStatus & UnitStatus.busy));
  }

  /** All the bits that its own device presented. */
  get unitStatus(): number {
    return this.ownStatuses.reduce((all, { unitStatus }) => all | unitStatus, 0);
  }

  /** The device's address, as an operator writes it. */
  get unitName(): string {
    return this.device.toString(16).toUpperCase().padStart(3, '0');
  }

  storageOf(program: readonly Ccw[]): StorageArea[] {
    const laidOut = new GuestProgram(program, STORAGE.channelProgram);
    for (const entry of this.logged.stored) entry.copy(laidOut.image, entry.readUInt32BE(4), 8);
    return laidOut.storageIn(laidOut.image);
  }

  private statusIn(entry: Buffer): Status {
    const status = { device: entry.readUInt16BE(0), unitStatus: entry.readUInt8(8), channelStatus: entry.readUInt8(9) };
    const ccw = ccwIndexAt(entry.readUIntBE(5, 3), STORAGE.channelProgram);
    const namesCcw = ccw >= 0 && (!this.onEsa || entry.readUInt8(3) & PRIMARY_STATUS);
    return namesCcw ? { ...status, ccw, residual: entry.readUInt16BE(10) } : status;
  }

  private get entries(): Buffer[] {
    const { answer } = this.logged;
    const entries: Buffer[] = [];
    for (let start = STATUSES_OFFSET; start < answer.length; start += STATUS_BYTES)
      entries.push(answer.subarray(start, start + STATUS_BYTES));
    return entries;
  }
}
