import { type Check, driveEquipmentCheck, pathEquipmentCheck } from '../checks';
import type { Drive } from './drive';
import { blankTape, insert } from './loading';

/** The Automatic Cartridge Loader. Its input stack holds blank cartridges. */
export class Loader {
  operational = true;
  systemMode = true;
  inputStack = 0;
  outputStackFull = false;

  constructor(private readonly drive: Drive) {}

  get hasCartridge(): boolean {
    return this.operational && this.systemMode && this.inputStack > 0 && !this.outputStackFull;
  }

  requestLoad(): Check | undefined {
    const { drive } = this;
    if (!this.hasCartridge || drive.transport.cartridge === 'loaded') return undefined;
    if (drive.suffers('a loader jam')) return this.fail(pathEquipmentCheck);
    if (drive.suffers('a silent loader') || drive.suffers('a trapped cartridge')) return this.fail(driveEquipmentCheck);
    this.inputStack--;
    insert(drive, blankTape());
    return undefined;
  }

  /** Takes the cartridge that Rewind Unload has ejected. */
  takeCartridge(): Check | undefined {
    return this.drive.suffers('a trapped cartridge') ? this.fail(driveEquipmentCheck) : undefined;
  }

  powerOn(): void {
    this.operational = true;
    if (this.drive.suffers('a loader IML failure')) this.drive.defer(this.fail(driveEquipmentCheck));
  }

  private fail(check: Check): Check {
    this.operational = false;
    return check;
  }
}
