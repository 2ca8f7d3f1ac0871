import type { Activity, Clock } from '../../clock';
import { type Controls, loadOrRewind, Meter, ReelPanel, unload } from '../reel/panel';
import type { TapeControl } from '../reel/tape-control';
import type { TapeUnit } from '../reel/tape-unit';
import type { Indicators } from '../subsystem';

/** The keys and lamps of each unit, with the switch, the meter and the power of the 3411. */
export class Panel3410 extends ReelPanel {
  private switchAtEnable = true;
  /** Where ENABLE/DISABLE stood when the system last waited or stopped, which is when the switch takes effect. */
  private enabled = true;
  private powered = true;
  private systemRunning = true;
  private readonly openCovers = new Set<TapeUnit>();
  private readonly controlMeter: Meter;
  private readonly unitMeters: ReadonlyMap<TapeUnit, Meter>;

  protected readonly controls: Controls = {
    RESET: (unit) => {
      unit.stop();
      unit.troubles.add('reset key');
    },
    START: (unit) => this.openCovers.has(unit) || unit.start(),
    'LOAD REWIND': (unit) => loadOrRewind(unit, () => thread(unit)),
    'UNLOAD REWIND': unload,
    'COVER open': (unit) => {
      this.openCovers.add(unit);
      if (unit.ready) unit.troubles.add('cover opened');
      unit.stop();
    },
    'COVER closed': (unit) => this.openCovers.delete(unit),
    'ENABLE/DISABLE ENABLE': () => this.moveSwitch(true),
    'ENABLE/DISABLE DISABLE': () => this.moveSwitch(false),
    'CONSOLE STOP': () => this.useConsole(false),
    'CONSOLE START': () => this.useConsole(true),
    'POWER on': () => this.setPower(true),
    'POWER off': () => this.setPower(false),
  };

  constructor(
    private readonly control: TapeControl,
    private readonly clock: Clock,
  ) {
    super(control.units);
    this.controlMeter = new Meter(clock);
    this.unitMeters = new Map(this.units.map((unit) => [unit, new Meter(clock)]));
    for (const unit of this.units) unit.listen(() => this.runMeters());
    this.runMeters();
  }

  admits(): boolean {
    const unfinished = this.control.status.owesStatus || this.units.some(({ abortCommand }) => abortCommand);
    return this.powered && (this.enabled || unfinished);
  }

  protected indicators(unit: TapeUnit): Indicators {
    return {
      SELECT: this.control.hasSelected(unit),
      READY: unit.ready,
      'FILE PROTECT': unit.writeProtected || !unit.ready,
      'TAPE INDICATE': unit.tapeIndicate,
      'CONTROL METER': this.controlMeter.seconds,
      'UNIT METER': this.unitMeters.get(unit)?.seconds ?? 0,
    };
  }

  /** ENABLE/DISABLE takes effect in the wait state. The clock moves only then, so an event with no delay marks it. */
  private moveSwitch(toEnable: boolean): void {
    this.switchAtEnable = toEnable;
    this.clock.after(0, () => this.heedSwitch());
  }

  private useConsole(running: boolean): void {
    this.systemRunning = running;
    this.heedSwitch();
  }

  private heedSwitch(): void {
    this.enabled = this.switchAtEnable;
    this.runMeters();
  }

  private setPower(on: boolean): void {
    this.powered = on;
    this.runMeters();
    if (on) return;
    for (const unit of this.units) {
      unit.stop();
      unit.loseTape();
    }
    for (const path of this.control.paths) this.control.reset(path);
  }

  private runMeters(): void {
    const inUse = this.powered && this.enabled && this.systemRunning;
    this.controlMeter.run(inUse);
    for (const [{ loaded, head }, meter] of this.unitMeters) meter.run(inUse && loaded && head.placeInches > 0);
  }
}

/** The operator has threaded the tape by hand, so it only needs drawing into the columns. */
function* thread({ model }: TapeUnit): Activity<boolean> {
  yield model.loadSeconds * 1e6;
  return true;
}
