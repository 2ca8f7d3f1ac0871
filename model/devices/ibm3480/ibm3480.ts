import type { Address, Presentation, Selection } from '../../channel/control-unit';
import { UnitStatus } from '../../channel/status';
import type { Clock } from '../../clock';
import type { Faults } from '../../faults';
import { type Head, tapeOf } from '../../media/head';
import type { Medium } from '../../media/medium';
import { type Configuration, NoSuchPart, type Subsystem, type SubsystemBuilder, type Surroundings } from '../subsystem';
import { FAULT_CAUSES } from './causes';
import { type Design, designOf, DRIVE_ADDRESSES } from './design';
import { Drive, type Installation } from './drive/drive';
import { noticeReady, thread } from './drive/loading';
import { FORMAT, FULL_CARTRIDGE_INCHES } from './drive/transport';
import { OperatorPanel } from './panel';
import { Traffic } from './traffic';

const NOT_READY_TO_READY = UnitStatus.attention | UnitStatus.deviceEnd | UnitStatus.unitException;

/** One or two control units with their drives. */
export class Ibm3480 implements Subsystem, Installation {
  readonly faultCauses = FAULT_CAUSES;
  readonly design: Design;
  readonly clock: Clock;
  readonly faults: Faults;
  readonly installedDrives: number;
  readonly drives: readonly Drive[];
  readonly pathGroupIds = new Map<string, Uint8Array>();
  readonly traffic = new Traffic();
  readonly panel = new OperatorPanel(this);

  constructor(configuration: Configuration, { clock, faults }: Surroundings) {
    this.design = designOf(configuration);
    this.clock = clock;
    this.faults = faults;
    this.installedDrives = configuration.units.length;
    this.drives = Array.from({ length: DRIVE_ADDRESSES }, (_, address) => new Drive(address, this));
  }

  installed(unit: number): Drive {
    if (unit >= this.installedDrives) throw new NoSuchPart(`there is no drive ${unit}`);
    return this.at(unit);
  }

  mount(unit: number, medium: Medium): void {
    const drive = this.installed(unit);
    const tape = tapeOf(medium, FORMAT, FULL_CARTRIDGE_INCHES);
    drive.transport.switchedReady = true;
    noticeReady(drive);
    drive.unload();
    drive.transport.take(tape);
    thread(drive);
  }

  head(unit: number): Head | undefined {
    const { cartridge, head } = this.installed(unit).transport;
    return cartridge === 'absent' ? undefined : head;
  }

  announceReady({ address, assignment }: Drive): void {
    for (const path of this.design.paths) {
      if (assignment.admits(path) && this.panel.enables(path))
        this.traffic.pending.add({ path, unit: address }, NOT_READY_TO_READY);
    }
  }

  recognizes({ path, unit }: Address): boolean {
    return unit < DRIVE_ADDRESSES && this.panel.enables(path);
  }

  select(selection: Selection): number {
    return this.traffic.select(selection, this.at(selection.unit));
  }

  test(address: Address): number {
    return this.traffic.test(address, this.at(address.unit));
  }

  /**
   * Halt I/O and Halt Device stop no tape motion (Interface Disconnect). They get status only from a busy control unit.
   */
  halt(address: Address): number {
    return this.traffic.controlUnitBusy(address);
  }

  endChain(address: Address): void {
    this.traffic.endChain(address);
  }

  takeStatus(path: string, unit?: number): Presentation | undefined {
    return this.traffic.takeStatus(path, unit);
  }

  systemReset(path: string): void {
    for (const drive of this.drives) {
      const { assignment, groups, allegiance } = drive;
      this.selectiveReset({ path, unit: drive.address });
      if (assignment.admits(path)) {
        drive.log.reset();
        drive.interlockMode = false;
      }
      assignment.release([path]);
      groups.leave(path);
      allegiance.extendedTo.delete(path);
      allegiance.noteSystemReset();
    }
    this.pathGroupIds.delete(path);
  }

  selectiveReset(address: Address): void {
    const drive = this.at(address.unit);
    this.traffic.reset(address);
    drive.allegiance.reset(address.path);
    if (drive.groups.of(drive.user).includes(address.path) && drive.assignment.admits(address.path))
      drive.synchronize();
  }

  private at(unit: number): Drive {
    const drive = this.drives[unit];
    if (!drive) throw new NoSuchPart(`there is no drive address ${unit}`);
    return drive;
  }
}

export const ibm3480: SubsystemBuilder = (configuration, surroundings) => new Ibm3480(configuration, surroundings);
