import type { Activity } from '../../clock';
import { type Controls, loadOrRewind, Meter, ReelPanel, unload } from '../reel/panel';
import { controlOn } from '../reel/reel-subsystem';
import type { TapeControl } from '../reel/tape-control';
import type { TapeUnit, Trouble, UnitEvent } from '../reel/tape-unit';
import type { Indicators, Surroundings } from '../subsystem';

/** The manual gives neither time. */
const SPAR = { delayUs: 10_000, routineUs: 1_000_000 };

const NO_MACHINE_CHECK: readonly Trouble[] = ['reset key', 'rewind unload', 'erase cut short'];

/** The panels of the tape units, and the switches of the controls. */
export class Panel3800 extends ReelPanel {
  protected readonly controls: Controls;
  private readonly channelsOff = new Set<string>();
  private readonly closedWindows = new Set<TapeUnit>();
  private readonly lockedHubs = new Set<TapeUnit>();
  private readonly openCartridges = new Set<TapeUnit>();
  private readonly meter: Meter;

  constructor(
    private readonly tapeControls: readonly TapeControl[],
    units: readonly TapeUnit[],
    /** Reels come in self-loading cartridges. */
    private readonly cartridges: boolean,
    private readonly surroundings: Surroundings,
  ) {
    super(units);
    this.meter = new Meter(surroundings.clock);
    this.meter.run(true);
    for (const unit of units) unit.listen((event) => this.follow(event, unit));

    // Where there are several controls, these belong to the first.
    const first = controlOn(tapeControls, 'A');
    this.controls = {
      RESET: reset,
      START: (unit) => unit.start(),
      'LOAD/REWIND': (unit) => loadOrRewind(unit, () => this.thread(unit)),
      'UNLOAD/REWIND': unload,
      'HUB/WINDOW-UP': (unit) => this.open(unit),
      'CONTROL online': () => first.paths.forEach((path) => this.channelsOff.delete(path)),
      'CONTROL offline': () => first.paths.forEach((path) => this.channelsOff.add(path)),
      'CONSOLE STOP': () => this.meter.run(false),
      'CONSOLE START': () => this.meter.run(true),
      SPAR: () => this.runSpar(first),
      ...Object.fromEntries(
        tapeControls.flatMap(({ paths }) => paths).flatMap((path) => Object.entries(this.switchesOf(path))),
      ),
    };
  }

  admits(path: string): boolean {
    return !this.channelsOff.has(path);
  }

  protected indicators(unit: TapeUnit): Indicators {
    const machineCheck = [...unit.troubles].some((trouble) => !NO_MACHINE_CHECK.includes(trouble));
    return {
      SELECT: this.tapeControls.some((control) => control.hasSelected(unit)),
      READY: unit.ready,
      'WRITE DISABLED': unit.writeProtected,
      'TAPE INDICATE': unit.tapeIndicate,
      'MACHINE CHECK': machineCheck,
      'MACHINE CHECK FLASHING': machineCheck,
      WINDOW: this.closedWindows.has(unit) ? 'closed' : 'open',
      HUB: this.lockedHubs.has(unit) ? 'locked' : 'released',
      ...(this.cartridges && { CARTRIDGE: this.openCartridges.has(unit) ? 'open' : 'closed' }),
      'CONTROL METER': this.meter.seconds,
    };
  }

  private switchesOf(path: string): Controls {
    const { cutOff } = controlOn(this.tapeControls, path);
    return {
      [`CHANNEL ${path} on`]: () => this.channelsOff.delete(path),
      [`CHANNEL ${path} off`]: () => this.channelsOff.add(path),
      [`TAPE SWITCH ${path} up`]: (unit) => cutOff.delete(unit),
      [`TAPE SWITCH ${path} down`]: (unit) => cutOff.add(unit),
    };
  }

  private follow(event: UnitEvent, unit: TapeUnit): void {
    for (const setByLoading of [this.closedWindows, this.lockedHubs, this.openCartridges]) {
      if (event === 'loading') setByLoading.add(unit);
      if (event === 'unloaded') setByLoading.delete(unit);
    }
  }

  private open(unit: TapeUnit): void {
    if (unit.ready) return;
    const wasClosed = this.closedWindows.delete(unit);
    if (!wasClosed && !unit.loaded) this.lockedHubs.delete(unit);
  }

  private *thread(unit: TapeUnit): Activity<boolean> {
    const attempts = this.cartridges ? 2 : 1;
    for (let attempt = 0; attempt < attempts; attempt++) {
      yield unit.model.loadSeconds * 1e6;
      if (!this.surroundings.faults.strike('a leader that will not thread', this.units.indexOf(unit))) return true;
    }
    unit.troubles.add('a leader that will not thread');
    return false;
  }

  /** The channel comes first: a routine begins only once the control has been idle for a while. */
  private runSpar(control: TapeControl): void {
    const { clock } = this.surroundings;
    if (control.working || clock.nowUs < control.idleSinceUs + SPAR.delayUs)
      clock.after(SPAR.delayUs, () => this.runSpar(control));
    else control.occupy(sparRoutine());
  }
}

function reset(unit: TapeUnit): void {
  const inUse = unit.ready && unit.used;
  unit.troubles.clear();
  unit.stop();
  if (inUse) unit.troubles.add('reset key');
}

function* sparRoutine(): Activity {
  yield SPAR.routineUs;
}
