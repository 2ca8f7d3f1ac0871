import { hexByte } from '../../suite/hex';
import type { Scenario } from '../../suite/scenarios';
import type { Omission } from '../../targets/recorded/itinerary';
import { type Addresses, type Drive, Drives, type Role, type Want } from './drives';
import { type Needs, SCRATCH } from './needs';
import { PathGroups, setsPathGroup } from './path-groups';
import { type Tenure, unloads } from './tenures';

/** A scenario that is on the tape, with the real unit that each of its tenures gets. */
export interface Part extends Needs {
  readonly drives: ReadonlyMap<Tenure, Drive>;
  /** It unloads the scratch tape, so nothing can be run after it. */
  readonly unloadsScratch: boolean;
}

const STANDBY: Want = { role: 'standby', supplied: { records: [] }, made: true };
const SPOILT_CHANGER = 'an earlier scenario has left the changer assigned, or in another mode';

/**
 * Decides which scenarios go on the tape, on which units, and in what order. Units may be scarce, so the vouchers
 * choose first, then Essential, then the rest.
 */
export class Casting {
  readonly drives: Drives;
  readonly omitted = new Map<Scenario, Omission>();
  private readonly parts: Part[] = [];
  private readonly pathGroups = new PathGroups();

  private constructor(
    private readonly all: readonly Needs[],
    addresses: Addresses,
  ) {
    this.drives = new Drives(addresses);
    this.drives.take(SCRATCH);
  }

  static async of(all: readonly Needs[], addresses: Addresses): Promise<Casting> {
    const casting = new Casting(all, addresses);
    const rank = ({ scenario }: Needs): number =>
      (scenario.vouchesFor.length > 0 ? 0 : 2) + Number(!scenario.essential);
    for (const needs of all.toSorted((one, other) => rank(one) - rank(other))) await casting.cast(needs);
    while (casting.drives.lacking([STANDBY]).length === 0) casting.drives.take(STANDBY);
    return casting;
  }

  /**
   * Harmless scenarios run first. Then come those that leave a mode behind, those that set a path group ID, those with
   * an undefined code (which may jam a control for good), and last the one that unloads the scratch tape.
   */
  get runningOrder(): Part[] {
    const stage = (part: Part): number =>
      [part.leavesState, setsPathGroup(part), part.triesUndefinedCode, part.unloadsScratch].lastIndexOf(true);
    return this.parts.toSorted((one, other) => stage(one) - stage(other));
  }

  private async cast(needs: Needs): Promise<void> {
    const wants = this.affordable(needs);
    const lacking = this.drives.lacking([...wants.values()]);
    const reason =
      (lacking.length > 0 ? moreUnits(lacking) : undefined) ??
      this.unvouched(needs) ??
      (needs.spoilsChanger && this.parts.some((part) => part.spoilsChanger) ? SPOILT_CHANGER : undefined) ??
      ((await this.pathGroups.admits(needs)) ? undefined : 'an earlier scenario has set the path group ID');
    if (reason) return void this.omitted.set(needs.scenario, { reason });
    this.pathGroups.add(needs);
    const drives = new Map([...wants].map(([tenure, want]) => [tenure, this.drives.take(want)]));
    const unloadsScratch = [...wants].some(([tenure, want]) => want === SCRATCH && unloads(tenure));
    this.parts.push({ ...needs, wants, drives, unloadsScratch });
  }

  /**
   * When the spare units have run out, two kinds of scenario can still use the scratch tape: a voucher, which others
   * cannot do without, and a single scenario that unloads, since it can run last.
   */
  private affordable(needs: Needs): ReadonlyMap<Tenure, Want> {
    const [only, ...others] = needs.wants;
    if (!only || others.length > 0 || needs.leavesState) return needs.wants;
    const [tenure, want] = only;
    if (want.role !== 'spare' || this.drives.lacking([want]).length === 0) return needs.wants;
    const possible = unloads(tenure)
      ? !this.parts.some(({ unloadsScratch }) => unloadsScratch)
      : needs.scenario.vouchesFor.length > 0 && !tenure.searchesBlankTape;
    return possible ? new Map([[tenure, SCRATCH]]) : needs.wants;
  }

  /**
   * Why a scenario must be left out for want of a voucher. If nothing on the tape tests a command that it uses, a fault
   * of that command would be laid to this scenario's own subject.
   */
  private unvouched({ scenario, commands }: Needs): string | undefined {
    const means = [...scenario.reliesOn, ...[...commands].map(hexByte)].find((each) => {
      const vouchers = this.all.filter((other) => other.scenario.vouchesFor.includes(each));
      return vouchers.length > 0 && vouchers.every((voucher) => this.omitted.has(voucher.scenario));
    });
    return means && `no scenario that vouches for ${means} is on the test tape`;
  }
}

function moreUnits(roles: readonly Role[]): string {
  return `the test tape was made with too few units: see ${roles.map((role) => `--${role}`).join(' and ')}`;
}
