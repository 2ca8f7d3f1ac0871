// A channel written from "The channel" in docs/protocol.md, as an adapter's author would. It uses nothing of
// model/channel, so a rule that the page lacks is a rule that it lacks.

const [ATTENTION, MODIFIER, CONTROL_UNIT_END, BUSY, CHANNEL_END, DEVICE_END, CHECK, EXCEPTION] = [
  0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01,
];
const [INCORRECT_LENGTH, PROGRAM_CHECK] = [0x40, 0x20];

const isTic = (ccw) => (ccw?.command & 0x0f) === 0x08;

/** "Moving data". It is also the data path that the model's devices are handed. */
class Transfer {
  index = 0;
  residual = 0;
  channelStatus = 0;
  stopped = false;
  wantedMore = false;
  backward = false;
  overrun = false;
  badParity = false;
  storage;

  constructor(readonly ccws) {
    this.storage = areasOf(ccws);
  }

  get ccw() {
    return this.ccws[this.index] ?? { command: 0, count: 0 };
  }

  get chaining() {
    return Boolean(this.ccw.chainCommand && !this.ccw.chainData && !this.channelStatus && !this.stopped);
  }

  fetch(index) {
    this.index = isTic(this.ccws[index]) ? this.ccws[index].to : index;
    this.residual = this.ccw.count;
    if (isTic(this.ccw) || this.residual === 0) this.programCheck();
  }

  programCheck() {
    this.channelStatus |= PROGRAM_CHECK;
    this.stopped = true;
  }

  pace() {}

  receive(limit = Infinity) {
    const parts = [];
    this.move(limit, (part) => parts.push(part));
    return new Uint8Array(Buffer.concat(parts));
  }

  send(block) {
    return this.move(block.length, (part, moved) => {
      const from = this.backward ? block.length - moved - part.length : moved;
      if (!this.ccw.skip) part.set(block.subarray(from, from + part.length));
    });
  }

  checkLength() {
    if (this.channelStatus || (this.ccw.suppressLength && !this.ccw.chainData)) return;
    if (this.residual > 0 || this.wantedMore) this.channelStatus = INCORRECT_LENGTH;
  }

  private move(length, movePart) {
    let moved = 0;
    while (moved < length && this.residual > 0 && !this.stopped) {
      const { count, chainData } = this.ccw;
      const [used, reach] = [count - this.residual, Math.min(count, this.reachOfIdaws())];
      const bytes = Math.min(reach - used, length - moved);
      const start = this.backward ? this.residual - bytes : used;
      movePart(this.storage[this.index].data.subarray(start, start + bytes), moved);
      moved += bytes;
      this.residual -= bytes;
      if (this.residual === 0 && chainData) this.fetch(this.index + 1);
      else if (this.residual > 0 && used + bytes === reach) this.programCheck();
    }
    this.wantedMore ||= moved < length;
    return moved;
  }

  /** "Facilities": the bytes served before an IDAW is misplaced or missing. */
  private reachOfIdaws() {
    if (!this.ccw.idaws) return Infinity;
    const [first, ...others] = this.ccw.idaws;
    const sound = [...others, 'missing'].findIndex((offset) => offset !== (this.backward ? 2047 : 0));
    return (this.backward ? first + 1 : 2048 - first) + 2048 * sound;
  }
}

export function areasOf(ccws) {
  return ccws.map(({ count, data = [] }) => {
    const area = new Uint8Array(count);
    area.set(data);
    return { data: area };
  });
}

/** "Status": one program, from Start I/O to its CSW. */
class Program {
  holdsChannel = false;
  csw;
  transfer;
  private commandIndex = 0;
  private chained = false;
  private retrying = false;

  constructor(
    private readonly device,
    private readonly address,
    ccws,
  ) {
    this.transfer = new Transfer(ccws);
    if (isTic(ccws[0])) this.transfer.programCheck();
    this.issue(0);
  }

  accept(status) {
    const { transfer, retrying, holdsChannel } = this;
    this.holdsChannel = this.retrying = false;
    if (retrying)
      return status === DEVICE_END && !transfer.stopped ? this.issue(this.commandIndex, true) : this.end(status);
    if ((status & ~DEVICE_END) === (CHANNEL_END | MODIFIER | CHECK)) {
      this.retrying = true;
      return status & DEVICE_END ? this.accept(DEVICE_END) : undefined;
    }
    if (holdsChannel) transfer.checkLength();
    if (!transfer.chaining || status & (ATTENTION | CONTROL_UNIT_END | BUSY | CHECK | EXCEPTION))
      return this.end(status);
    if (!(status & DEVICE_END)) return undefined;
    this.chained = true;
    return this.issue(transfer.index + (status & MODIFIER ? 2 : 1));
  }

  private issue(index, retried = false) {
    const { transfer, chained } = this;
    transfer.fetch(index);
    const { command } = transfer.ccw;
    if ((command & 0x0f) === 0) transfer.programCheck();
    if (transfer.channelStatus) return this.end(0);
    this.commandIndex = transfer.index;
    Object.assign(transfer, { backward: (command & 0x0f) === 0x0c, wantedMore: false });
    const status = this.device.select({ ...this.address, command, badParity: false, chained, retried, transfer });
    if (status === 0) this.holdsChannel = true;
    else this.accept(status);
  }

  private end(unitStatus) {
    const { index: ccw, residual, channelStatus } = this.transfer;
    this.csw = { ...this.address, unitStatus, channelStatus, ccw, residual };
    this.device.endChain(this.address);
  }
}

/** "Condition codes". */
export class DocumentedChannel {
  readonly programs = new Map();
  /** The areas of the program started last. */
  storage = [];

  constructor(
    private readonly device,
    private readonly path,
  ) {}

  get holder() {
    return [...this.programs.values()].find(({ holdsChannel }) => holdsChannel);
  }

  start(unit, ccws) {
    if (this.holder || this.programs.has(unit)) return code(2);
    if (!this.device.recognizes(this.at(unit))) return code(3);
    const program = new Program(this.device, this.at(unit), ccws);
    const { csw, transfer } = program;
    this.storage = transfer.storage;
    if (csw?.ccw === 0) return code(1, this.statusOnly(unit, csw.unitStatus, csw.channelStatus));
    this.programs.set(unit, program);
    return code(0);
  }

  test(unit) {
    if (this.holder) return code(2);
    if (this.programs.has(unit)) return this.programs.get(unit).csw ? code(1, this.takeCsw(unit)) : code(2);
    if (!this.device.recognizes(this.at(unit))) return code(3);
    const status = this.device.test(this.at(unit));
    return status ? code(1, this.statusOnly(unit, status)) : code(0);
  }

  halt(unit, onlyThatDevice) {
    const [holder, program] = [this.holder, this.programs.get(unit)];
    const halted = holder && !onlyThatDevice ? holder : program;
    if (halted) halted.transfer.stopped = true;
    if (holder) return onlyThatDevice && holder === program ? code(1, this.statusOnly(unit, 0)) : code(2);
    if (program?.csw) return code(0);
    if (!this.device.recognizes(this.at(unit))) return code(3);
    return code(1, this.statusOnly(unit, this.device.halt(this.at(unit))));
  }

  /** Gives each running program the status that its device has for it. */
  serve() {
    for (const [unit, program] of this.programs) {
      let presented;
      while (!program.csw && (presented = this.device.takeStatus(this.path, unit))) program.accept(presented.status);
    }
  }

  takeInterruption() {
    const [ended] = [...this.programs].find(([, { csw }]) => csw) ?? [];
    if (ended !== undefined) return this.takeCsw(ended);
    const presented = this.holder ? undefined : this.device.takeStatus(this.path);
    return presented && this.statusOnly(presented.unit, presented.status);
  }

  private takeCsw(unit) {
    const { csw } = this.programs.get(unit);
    this.programs.delete(unit);
    return csw;
  }

  private statusOnly(unit, unitStatus, channelStatus = 0) {
    return { ...this.at(unit), unitStatus, channelStatus };
  }

  private at(unit) {
    return { path: this.path, unit };
  }
}

const code = (conditionCode, ...csws) => ({ conditionCode, csws });
