import type { Activity, Clock } from '../../clock';
import type { Indicators, OperatorAction, Panel } from '../subsystem';
import { existing, unitNumbered } from './reel-subsystem';
import type { TapeUnit } from './tape-unit';

/** What each key does, and each switch in each position, as in `COVER open`. */
export type Controls = Readonly<Record<string, (unit: TapeUnit) => void>>;

/** The keys, switches and lamps of a reel subsystem. */
export abstract class ReelPanel implements Panel {
  protected abstract readonly controls: Controls;

  constructor(protected readonly units: readonly TapeUnit[]) {}

  /** Whether the switches let a channel reach its control. */
  abstract admits(path: string): boolean;

  protected abstract indicators(unit: TapeUnit): Indicators;

  operate({ unit, control, position }: OperatorAction): void {
    const name = position === undefined ? control : `${control} ${position}`;
    const known = new Map(Object.entries({ ...UNIT_SWITCH, ...this.controls }));
    existing(
      known.get(name),
      `"${name}" on the panel: use ${[...known.keys()].join(', ')}`,
    )(unitNumbered(this.units, unit));
  }

  observe(unit: number): Indicators {
    return this.indicators(unitNumbered(this.units, unit));
  }
}

/** The signal cable of a 3410, or the maintenance switch of an STC unit. */
const UNIT_SWITCH: Controls = {
  'UNIT online': (unit) => (unit.online = true),
  'UNIT offline': (unit) => (unit.online = false),
};

/** The load key of both kinds of unit. `thread` says whether the tape got to the machine reel. */
export function loadOrRewind(unit: TapeUnit, thread: () => Activity<boolean>): void {
  if (unit.ready || unit.inSequence || !unit.hasReel || unit.atLoadPoint) return;
  unit.runSequence(unit.loaded ? unit.rewind() : load(unit, thread));
}

export function unload(unit: TapeUnit): void {
  if (!unit.ready && unit.atRestLoaded) unit.runSequence(unit.unload());
}

function* load(unit: TapeUnit, thread: () => Activity<boolean>): Activity {
  unit.head.placeInches = 0;
  unit.announce('loading');
  if (yield* thread()) unit.loaded = true;
  else unit.dropReady();
}

/** A usage meter. */
export class Meter {
  private countedUs = 0;
  private runningSinceUs: number | undefined;

  constructor(private readonly clock: Clock) {}

  get seconds(): number {
    return this.elapsedUs / 1e6;
  }

  run(running: boolean): void {
    this.countedUs = this.elapsedUs;
    this.runningSinceUs = running ? this.clock.nowUs : undefined;
  }

  private get elapsedUs(): number {
    return this.countedUs + this.clock.nowUs - (this.runningSinceUs ?? this.clock.nowUs);
  }
}
