import type { AuditLeg, Errand, Leg, MountLeg } from '../../targets/recorded/itinerary';
import { SCRATCH_DRIVE } from '../../targets/recorded/script';
import type { Medium } from '../../targets/target';
import type { Part } from './casting';
import { CHANGE, type Checked, guardOf, vetting, whenChecked } from './changing';
import { alone, Command, LASTING_ON_A_3480 } from './commands';
import type { Drive } from './drives';
import { checking, making, reachingTheEnd, readingBack, REWIND, type Task } from './mounting';
import { type Identity, vouchesForRead } from './needs';
import { heedsMountStatus, type Tenure, unloads } from './tenures';

/** A tenure that has begun, on its real unit. */
export interface Stay {
  readonly tenure: Tenure;
  readonly drive: Drive;
  /** What the scenario has issued to it so far. */
  readonly errands: Errand[];
}

/** What the tape does in place of one scenario's mounts. It adds the scenario's tapes to the changer's. */
export class Mounts {
  private readonly stays = new Map<Tenure, Stay>();

  /** A change of tape whose status is judged is made `heededChanges` times, and the first status that comes counts. */
  constructor(
    private readonly part: Part,
    private readonly identity: Identity,
    private readonly heededChanges: number,
  ) {}

  stayOf(tenure: Tenure): Stay {
    const drive = this.part.drives.get(tenure);
    if (!drive) throw new Error(`${this.part.scenario.id} has a request for no unit`);
    const stay = this.stays.get(tenure) ?? { tenure, drive, errands: [] };
    this.stays.set(tenure, stay);
    return stay;
  }

  leg(tenure: Tenure, medium: Medium): MountLeg {
    const { unit } = tenure;
    const earlier = [...this.stays.values()].filter((stay) => stay.tenure.unit === unit);
    const { drive } = this.stayOf(tenure);
    const first = [...this.tidying(), ...this.carriedOver(earlier, drive)];
    if (drive.role !== 'changer')
      return { name: 'mount', unit, medium, errands: on(drive, this.settingUp(tenure, medium, first)) };

    const heedsStatus = heedsMountStatus(this.part) || undefined;
    const tasks = [...first, ...this.reliving(earlier.at(-1), drive)];
    for (let times = heedsStatus ? this.heededChanges : 1; times > 0; times--) tasks.push(...changeTo(medium, drive));
    if (this.whenChecked(tenure) === 'before') tasks.push(...vetting(medium, tenure, 'before'));
    return { name: 'mount', unit, medium, heedsStatus, errands: on(drive, tasks) };
  }

  /** For the next channel program that the scenario issues to this tape. */
  guardFor({ tenure, drive, errands }: Stay): Errand['guard'] {
    const guards = drive.role === 'changer' && errands.length === 0 && this.whenChecked(tenure) === 'by its own Read';
    return guards && tenure.medium ? guardOf(tenure.medium) : undefined;
  }

  /** The checks that have been put off until the scenario is over. */
  audits(): Leg[] {
    const lastStays = new Map([...this.stays.values()].map((stay) => [stay.drive, stay]));
    return [...lastStays.values()].flatMap((stay) => this.audit(stay) ?? []);
  }

  private audit({ tenure, drive, errands }: Stay): AuditLeg | undefined {
    const { medium } = tenure;
    if (!medium || unloads(tenure)) return undefined;
    if (drive.role === 'changer') {
      const due = this.whenChecked(tenure) === 'after';
      return due ? { name: 'audit', errands: on(drive, vetting(medium, tenure, 'after')) } : undefined;
    }
    // A scenario that writes until the end of the tape shows for itself whether the tape is short.
    if (drive.role === 'short' && !errands.some(({ repeat }) => repeat))
      return { name: 'audit', errands: on(drive, reachingTheEnd()) };
    if (drive.made || !vouchesForRead(this.part)) return undefined;
    // Wrong data from this tape would be Read's fault, unless Read gets the same records rightly from the scratch tape.
    const controls = on({ index: SCRATCH_DRIVE }, [REWIND, ...making(medium.records)]);
    const check = on(drive, [REWIND, ...readingBack(medium), REWIND]);
    return { name: 'audit', controls: controls.length, errands: [...controls, ...check] };
  }

  /** `first` is issued at load point, before anything is written. */
  private settingUp(tenure: Tenure, medium: Medium, first: readonly Task[]): Task[] {
    if (this.stayOf(tenure).drive.made) return [REWIND, ...first, ...making(medium.records)];
    return vouchesForRead(this.part) ? [...first] : [REWIND, ...checking(medium, tenure), ...first];
  }

  private whenChecked(tenure: Tenure): Checked {
    const onChanger = [...this.part.drives].filter(([, { role }]) => role === 'changer');
    return whenChecked(tenure, onChanger.at(-1)?.[0] === tenure);
  }

  /**
   * A tape that the scenario unloads is on a unit of its own, since the changer would load another at once. So that the
   * changer has the same past when the next tape comes, it is given a like tape and the same commands, unjudged.
   */
  private reliving(last: Stay | undefined, changer: Drive): Task[] {
    const medium = last?.tenure.medium;
    if (!last || !medium || last.drive === changer || this.part.leavesState) return [];
    const unloading = last.errands.findIndex(({ program }) =>
      program.some(({ command }) => command === Command.rewindUnload),
    );
    const past = last.errands
      .slice(0, Math.max(0, unloading))
      .map(({ program, repeat }) => ({ program, repeat, tidies: true }));
    return past.length > 0 ? [...changeTo(medium, changer), ...vetting(medium, last.tenure, 'before'), ...past] : [];
  }

  /** A 3480's drive keeps some things, such as an assignment, from tape to tape. Another real unit must be given them. */
  private carriedOver(earlier: readonly Stay[], drive: Drive): Task[] {
    if (this.identity.hardware !== '3480') return [];
    return earlier
      .flatMap((stay) => (stay.drive === drive ? [] : stay.errands))
      .filter(({ program }) => program.some(({ command }) => LASTING_ON_A_3480.includes(command)))
      .map(({ program }) => ({ program, tidies: true }));
  }

  /**
   * Undoes what went before, where the scenario would notice. On a 3480 that is the counts in the buffered log, which
   * reading it resets. On a reel it is the density, which an earlier Mode Set may have changed.
   */
  private tidying(): Task[] {
    const { leavesState, commands } = this.part;
    const { hardware, features } = this.identity;
    if (hardware === '3480')
      return commands.has(Command.readBufferedLog)
        ? [{ program: alone(Command.readBufferedLog, 32), tidies: true }]
        : [];
    const modeSet = features?.includes('6250-bpi') ? Command.modeSet6250 : Command.modeSet1600;
    return leavesState ? [{ program: alone(modeSet), tidies: true }] : [];
  }
}

export function on({ index }: Pick<Drive, 'index'>, tasks: readonly Task[]): Errand[] {
  return tasks.map((task) => ({ ...task, drive: index }));
}

function changeTo(medium: Medium, changer: Drive): readonly Task[] {
  changer.tapes.push(medium);
  return CHANGE;
}
