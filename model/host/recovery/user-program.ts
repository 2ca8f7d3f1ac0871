import { type Ccw, initialStorage, classOf, type StorageArea, TRANSFER_IN_CHANNEL } from '../../channel/ccw';
import type { ChannelPort } from '../../channel/port';
import { ChannelStatus, UnitStatus } from '../../channel/status';
import { chained, DATA_SECURITY_ERASE, READ_BACKWARD } from './commands';
import type { Completion } from './host';
import { type Ending, execute } from './io';
import { Termination } from './termination';

/** A CCW of the user's program, with its place there and its storage area. */
export interface Link {
  readonly index: number;
  readonly ccw: Ccw;
  area: StorageArea;
}

/** What is reissued as one: a command with its data chain, or a Data Security Erase with the Erase Gap it needs. */
export type RetryGroup = readonly [Link, ...Link[]];

/** A channel program that recovery can reissue in part and resume. Its endings name the user's own CCWs. */
export class UserProgram {
  private readonly links: readonly Link[];
  private readonly groups: readonly RetryGroup[];

  /** @param restated The commands that hold for the rest of a chain, and so must begin any part that is issued anew. */
  constructor(
    private readonly port: ChannelPort,
    private readonly ccws: readonly Ccw[],
    private readonly restated: (ccw: Ccw) => boolean = () => false,
  ) {
    if (ccws.length === 0) throw new RangeError('a channel program needs at least one CCW');
    this.links = ccws.map((ccw, index) => ({ index, ccw, area: initialStorage(ccw) }));
    this.groups = groupsOf(this.chainFrom(this.links[0]).links);
  }

  /** Hands each ending to `recover`, which returns a good one or throws a `Termination`, and goes on with the chain. */
  async run(unit: number, recover: (group: RetryGroup, ending: Ending) => Promise<Ending>): Promise<Completion> {
    try {
      let ending = await this.execute(unit, [], this.links, this.ccws);
      for (;;) {
        const group = this.groupAt(ending);
        ending = await recover(group, ending);
        const next = this.after(lastOf(group));
        if (!next || ending.unitStatus & UnitStatus.unitException) return this.post('normal', ending);
        ending = await this.resume(ending.unit, next, this.modes(this.groupAt({ ccw: next.index })));
      }
    } catch (error) {
      if (!(error instanceof Termination)) throw error;
      return { ...this.post(error.posted, error.ending), condition: error.message, unwritten: error.unwritten };
    }
  }

  /** The retry group that was under way at an ending. */
  groupAt({ ccw }: Pick<Ending, 'ccw'>): RetryGroup {
    const { groups } = this;
    return groups.find((links) => links.some(({ index }) => index === ccw)) ?? (groups.at(-1) as RetryGroup);
  }

  /** The commands that ran before a retry group in its chain. */
  before([first]: RetryGroup): Ccw[] {
    const { groups } = this;
    const position = groups.findIndex(([link]) => link === first);
    return groups.slice(0, position).map(([{ ccw }]) => ccw);
  }

  /** The earlier commands that are still in effect at a retry group. */
  modes(group: RetryGroup): Ccw[] {
    return this.before(group).filter(this.restated);
  }

  /** Issues a retry group apart from the rest of its chain, so that a failure is known to be its own. */
  reissue(unit: number, group: RetryGroup, prefix: readonly Ccw[] = []): Promise<Ending> {
    const last = lastOf(group);
    const ccws = group.map((link) => (link === last ? { ...link.ccw, chainCommand: false } : link.ccw));
    return this.execute(unit, [...this.modes(group), ...prefix], group, ccws);
  }

  /** Stores a block that was read some other way as the user's read would have, and ends as it would have. */
  deliver(unit: number, group: RetryGroup, block: Uint8Array): Ending {
    const { command } = group[0].ccw;
    let [link, left, residual] = [group[0], block, 0];
    for (link of group) {
      const { count, skip } = link.ccw;
      residual = Math.max(0, count - left.length);
      const backward = command === READ_BACKWARD;
      if (!skip)
        link.area.data.set(backward ? left.subarray(-count) : left.subarray(0, count), backward ? residual : 0);
      left = backward ? left.subarray(0, -count) : left.subarray(count);
      if (residual > 0) break;
    }
    const suppressed = link.ccw.suppressLength && !link.ccw.chainData;
    return {
      unit,
      started: true,
      command,
      ccw: link.index,
      residual,
      unitStatus: UnitStatus.channelEnd | UnitStatus.deviceEnd,
      channelStatus: residual > 0 && !suppressed ? ChannelStatus.incorrectLength : 0,
      sense: new Uint8Array(),
    };
  }

  /** What the last command moved, in the order that it has on tape. */
  private dataAt(ending: Ending): Uint8Array {
    const group = this.groupAt(ending);
    const used = group.slice(0, group.findIndex(({ index }) => index === ending.ccw) + 1);
    const areas = used.map(({ area }) => area.data);
    if (group[0].ccw.command === READ_BACKWARD) return Buffer.concat(areas.reverse()).subarray(ending.residual);
    const data = Buffer.concat(areas);
    return data.subarray(0, data.length - ending.residual);
  }

  private post(posted: Completion['posted'], ending: Ending): Completion {
    const storage = this.links.map(({ area }) => area);
    // Node 20 is slow to add a property after a spread, and this runs for every block.
    return Object.assign({}, ending, { posted, storage, data: this.dataAt(ending) });
  }

  private resume(unit: number, first: Link, prefix: readonly Ccw[]): Promise<Ending> {
    const { links, loopsTo } = this.chainFrom(first);
    const ccws = links.map(({ ccw }) => ccw);
    if (loopsTo >= 0) ccws.push({ command: TRANSFER_IN_CHANNEL, count: 0, to: prefix.length + loopsTo });
    return this.execute(unit, prefix, links, ccws);
  }

  private async execute(
    unit: number,
    prefix: readonly Ccw[],
    links: readonly Link[],
    ccws: readonly Ccw[],
  ): Promise<Ending> {
    const { storage, ...ending } = await execute(this.port, unit, [...prefix.map(chained), ...ccws]);
    const reached = ending.ccw - prefix.length;
    for (const [position, link] of links.entries()) link.area = storage[prefix.length + position] ?? link.area;
    const { index, ccw } = links[Math.max(reached, 0)] ?? lastOf(links);
    return { ...ending, ccw: index, residual: reached < 0 ? ccw.count : ending.residual };
  }

  /** The CCWs in the order that the channel fetches them, and the position that they loop back to, or -1. */
  private chainFrom(first: Link | undefined): { links: Link[]; loopsTo: number } {
    const links = new Set<Link>();
    let link = first;
    for (; link && !links.has(link); link = this.after(link)) links.add(link);
    return { links: [...links], loopsTo: [...links].findIndex((fetched) => fetched === link) };
  }

  private after({ index, ccw }: Link): Link | undefined {
    const next = ccw.chainCommand || ccw.chainData ? this.links[index + 1] : undefined;
    return next && classOf(next.ccw.command) === 'transfer in channel' ? this.links[next.ccw.to ?? -1] : next;
  }
}

function groupsOf(chain: readonly Link[]): RetryGroup[] {
  const groups: [Link, ...Link[]][] = [];
  for (const link of chain) {
    const current = groups.at(-1);
    if (current && (lastOf(current).ccw.chainData || link.ccw.command === DATA_SECURITY_ERASE)) current.push(link);
    else groups.push([link]);
  }
  return groups;
}

function lastOf(links: readonly Link[]): Link {
  return links.at(-1) as Link;
}
