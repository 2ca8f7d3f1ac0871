import { type Ccw, initialStorage, operationOf, type StorageArea, TRANSFER_IN_CHANNEL } from '../../channel/ccw';
import type { ChannelPort } from '../../channel/port';
import { ChannelStatus, UnitStatus } from '../../channel/status';
import { chained, DATA_SECURITY_ERASE, READ_BACKWARD } from './commands';
import type { Completion } from './host';
import { type Ending, execute } from './io';

/** A CCW of the user's program, with its place there and its storage area. */
export interface Link {
  readonly index: number;
  readonly ccw: Ccw;
  area: StorageArea;
}

/** What is reissued as one: a command with its data chain, or a Data Security Erase with the Erase Gap it needs. */
export type Operation = readonly [Link, ...Link[]];

/** A channel program that recovery can reissue in part and resume. Its endings name the user's own CCWs. */
export class UserProgram {
  private readonly links: readonly Link[];

  constructor(
    private readonly port: ChannelPort,
    private readonly ccws: readonly Ccw[],
  ) {
    if (ccws.length === 0) throw new RangeError('a channel program needs at least one CCW');
    this.links = ccws.map((ccw, index) => ({ index, ccw, area: initialStorage(ccw) }));
  }

  start(unit: number): Promise<Ending> {
    return this.execute(unit, [], this.links, this.ccws);
  }

  /** The operation that was under way at an ending. */
  operationAt({ ccw }: Pick<Ending, 'ccw'>): Operation {
    const operations = this.operations();
    return operations.find((links) => links.some(({ index }) => index === ccw)) ?? (operations.at(-1) as Operation);
  }

  /** The commands that ran before an operation in its chain. */
  before([first]: Operation): Ccw[] {
    const operations = this.operations();
    const position = operations.findIndex(([link]) => link === first);
    return operations.slice(0, position).map(([{ ccw }]) => ccw);
  }

  /** Issues an operation apart from the rest of its chain, so that a failure is known to be its own. */
  reissue(unit: number, operation: Operation, prefix: readonly Ccw[]): Promise<Ending> {
    const last = lastOf(operation);
    const ccws = operation.map((link) => (link === last ? { ...link.ccw, chainCommand: false } : link.ccw));
    return this.execute(unit, prefix, operation, ccws);
  }

  /** Whether the channel would have gone on after an operation that ended so. */
  goesOnAfter(operation: Operation, { unitStatus }: Ending): boolean {
    const last = lastOf(operation);
    return Boolean(last.ccw.chainCommand) && !(unitStatus & UnitStatus.unitException) && Boolean(this.after(last));
  }

  /** Runs the balance of the chain. */
  resume(unit: number, operation: Operation, prefix: readonly Ccw[]): Promise<Ending> {
    const { links, loopsTo } = this.chainFrom(this.after(lastOf(operation)));
    const ccws = links.map(({ ccw }) => ccw);
    if (loopsTo >= 0) ccws.push({ command: TRANSFER_IN_CHANNEL, count: 0, to: prefix.length + loopsTo });
    return this.execute(unit, prefix, links, ccws);
  }

  /** Puts a block that was read some other way where a read would have, and ends as that read would have. */
  deliver(unit: number, [link]: Operation, block: Uint8Array): Ending {
    const { command, count, suppressLength } = link.ccw;
    const residual = count - block.length;
    link.area.data.set(block, command === READ_BACKWARD ? residual : 0);
    return {
      unit,
      started: true,
      command,
      ccw: link.index,
      residual,
      unitStatus: UnitStatus.channelEnd | UnitStatus.deviceEnd,
      channelStatus: residual > 0 && !suppressLength ? ChannelStatus.incorrectLength : 0,
      sense: new Uint8Array(),
    };
  }

  post(posted: Completion['posted'], ending: Ending, condition?: string): Completion {
    return { ...ending, posted, condition, storage: this.links.map(({ area }) => area), data: this.dataAt(ending) };
  }

  private dataAt(ending: Ending): Uint8Array {
    const operation = this.operationAt(ending);
    const used = operation.slice(0, operation.findIndex(({ index }) => index === ending.ccw) + 1);
    const areas = used.map(({ area }) => area.data);
    if (operation[0].ccw.command === READ_BACKWARD) return Buffer.concat(areas.reverse()).subarray(ending.residual);
    const data = Buffer.concat(areas);
    return data.subarray(0, data.length - ending.residual);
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

  private operations(): Operation[] {
    const operations: [Link, ...Link[]][] = [];
    for (const link of this.chainFrom(this.links[0]).links) {
      const current = operations.at(-1);
      if (current && (lastOf(current).ccw.chainData || link.ccw.command === DATA_SECURITY_ERASE)) current.push(link);
      else operations.push([link]);
    }
    return operations;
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
    return next && operationOf(next.ccw.command) === 'transfer in channel' ? this.links[next.ccw.to ?? -1] : next;
  }
}

function lastOf(links: readonly Link[]): Link {
  return links.at(-1) as Link;
}
