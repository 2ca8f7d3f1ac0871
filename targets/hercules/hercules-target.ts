import type { StorageArea } from '../../model/channel/ccw';
import { owesDeviceEnd } from '../../model/channel/status';
import { findExecutable } from '../process/find-executable';
import { Janitor } from '../process/janitor';
import {
  type Address,
  type Configuration,
  type Csw,
  type Greeting,
  type Instructed,
  type Interruptions,
  type MountRequest,
  type Outcome,
  PROTOCOL_VERSION,
  type ResetRequest,
  type StartRequest,
  type Target,
  TargetError,
  Unsupported,
  type Waited,
  type WaitRequest,
} from '../target';
import { BlankStandIns } from './blank-stand-ins';
import { HerculesConsole, STORAGE_BYTES } from './console';
import { DEVICES, refuseWhatItLacks } from './devices';
import { deviceNumber, instruct, takeInterruption } from './guest';
import { GuestProgram, PROGRAM_ADDRESS } from './guest-program';
import type { ImageFormat } from './image-format';
import { tapeFile } from './tape-file';

/** An unmodified Hercules, a fresh process for each scenario. */
export class HerculesTarget implements Target {
  private janitor: Janitor | undefined;
  private running: HerculesConsole | undefined;
  private configuration: Configuration | undefined;
  private blanks = new BlankStandIns();
  private mounts = 0;
  private program = new GuestProgram([]);
  /** The CSWs so far of an operation that was not followed to its end. */
  private unfinished: readonly Csw[] = [];

  constructor(
    private readonly executable: string,
    private readonly timeoutSeconds: number,
    private readonly imageFormat: ImageFormat = 'aws',
  ) {}

  async greet(): Promise<Greeting> {
    const version = await this.launch('3410', 1);
    const devices = Object.keys(DEVICES);
    return { protocol: PROTOCOL_VERSION, name: 'Hercules', version, devices, capabilities: ['sequencing'] };
  }

  /** The process is left to the first request that needs it, since many a scenario is refused at its mount. */
  async configure(configuration: Configuration): Promise<void> {
    refuseWhatItLacks(configuration);
    await this.stop();
    this.configuration = configuration;
    this.blanks = new BlankStandIns();
    this.mounts = 0;
    this.program = new GuestProgram([]);
    this.unfinished = [];
  }

  async mount({ unit, medium }: MountRequest): Promise<Interruptions> {
    const { image, options, standsInForBlank } = tapeFile(medium, this.imageFormat);
    const hercules = await this.consoleFor(unit);
    // A new file each time: the one that is mounted is still open.
    const file = `tape${++this.mounts}.${this.imageFormat}`;
    hercules.writeFile(file, image);
    this.blanks.mounted(unit, standsInForBlank);
    // Hercules refuses a mount while status is pending.
    const earlier = await this.takePending();
    await hercules.command(['devinit', deviceNumber(unit), file, ...options].join(' '));
    return { csws: [...earlier, ...(await this.takePending())] };
  }

  async start({ unit, program, until }: StartRequest): Promise<Outcome> {
    if (until === 'started')
      throw new Unsupported('Hercules runs a command in real time, so nothing can be timed within it');
    const hercules = await this.consoleFor(unit);
    this.program = new GuestProgram(program);
    if (PROGRAM_ADDRESS + this.program.image.length > STORAGE_BYTES) throw new Unsupported('the program is too large');
    await hercules.load(PROGRAM_ADDRESS, this.program.image);

    const { conditionCode, csws: stored } = await instruct(hercules, 'STARTIO', unit);
    const csws = [...stored];
    if (conditionCode === 0) csws.push(await this.firstStatus());
    this.blanks.vet(unit, program, csws);
    this.unfinished = csws;
    if (!until) csws.push(...(await this.takeRest()));
    return { conditionCode, csws, storage: await this.storage() };
  }

  async test({ unit }: Address): Promise<Instructed> {
    return instruct(await this.consoleFor(unit), 'TESTIO', unit);
  }

  async halt({ unit }: Address): Promise<Instructed> {
    return instruct(await this.consoleFor(unit), 'HALTIO', unit);
  }

  async wait({ microseconds, masked }: WaitRequest): Promise<Waited> {
    if (microseconds !== undefined) throw new Unsupported('Hercules has no simulated time');
    if (masked && owesDeviceEnd(this.unfinished))
      throw new Unsupported('Hercules cannot be waited for with interruptions masked');
    await this.consoleFor(0);
    return { csws: masked ? [] : await this.takeRest(), storage: await this.storage() };
  }

  async reset({ kind }: ResetRequest): Promise<void> {
    if (kind !== 'system') throw new Unsupported(`Hercules has no ${kind} reset`);
    this.unfinished = [];
    await (await this.consoleFor(0)).command('sysreset');
  }

  /** The file of the latest mount, as Hercules has written it. No scenario uses it. */
  latestImage(): Buffer {
    return this.hercules.readFile(`tape${this.mounts}.${this.imageFormat}`);
  }

  async close(): Promise<void> {
    await this.stop();
    await this.janitor?.dismiss();
    this.janitor = undefined;
  }

  private get hercules(): HerculesConsole {
    if (!this.running) throw new TargetError('Hercules is not running');
    return this.running;
  }

  private async consoleFor(unit: number): Promise<HerculesConsole> {
    if (!this.configuration) throw new TargetError('no subsystem is configured');
    const { device, units } = this.configuration;
    if (unit >= units.length) throw new Unsupported('Hercules has no tape control apart from its units');
    if (!this.running) await this.launch(device, units.length);
    return this.hercules;
  }

  private async launch(device: string, units: number): Promise<string> {
    const executable = findExecutable(this.executable);
    if (!executable) {
      throw new TargetError(
        `cannot find ${this.executable}: install it (apt-get install hercules) or use hercules:PATH`,
      );
    }
    await this.stop();
    this.janitor ??= await Janitor.hire();
    const statements = Array.from({ length: units }, (_, unit) => `${deviceNumber(unit)} ${device} *`);
    this.running = new HerculesConsole(executable, statements, this.janitor, this.timeoutSeconds);
    return this.running.started();
  }

  private async stop(): Promise<void> {
    await this.running?.kill();
    this.running = undefined;
  }

  /** Shorter than the console's limit, so that a silent device is told apart from a hung process. */
  private awaitInterruption(): Promise<Csw | undefined> {
    return takeInterruption(this.hercules, this.timeoutSeconds / 2);
  }

  private async firstStatus(): Promise<Csw> {
    const csw = await this.awaitInterruption();
    if (!csw) throw this.hercules.error(`presented no status within ${this.timeoutSeconds / 2} s of Start I/O`);
    return csw;
  }

  private async takeRest(): Promise<Csw[]> {
    const csws: Csw[] = [];
    while (owesDeviceEnd([...this.unfinished, ...csws])) {
      const csw = await this.awaitInterruption();
      if (!csw) break;
      csws.push(csw);
    }
    this.unfinished = [];
    return [...csws, ...(await this.takePending())];
  }

  private async takePending(): Promise<Csw[]> {
    const csw = await takeInterruption(this.hercules);
    return csw ? [csw, ...(await this.takePending())] : [];
  }

  private async storage(): Promise<StorageArea[]> {
    return this.program.storageIn(await this.hercules.save(PROGRAM_ADDRESS, this.program.image.length));
  }
}
