import type { StorageArea } from '../../model/channel/ccw';
import { UnitStatus, unitStatusOf } from '../../model/channel/status';
import { findExecutable } from '../process/find-executable';
import { Janitor } from '../process/janitor';
import { GuestProgram, PROGRAM_ADDRESS } from '../s370/guest-program';
import {
  type Address,
  type Configuration,
  FACILITIES,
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
import { type Installation, ownModules } from './build-tree';
import { HerculesConsole } from './console';
import { DEVICES, refuseAbsentUnit, refuseWhatItLacks } from './devices';
import { deviceNumber, HALF_BYTES, type Instruction } from './guest';
import type { ImageFormat } from './image-format';
import { countedFrom, jobsFor } from './jobs';
import { type Followed, Operations } from './operations';
import { tapeFile } from './tape-file';

interface Running {
  readonly hercules: HerculesConsole;
  readonly operations: Operations;
}

/** An unmodified Hercules, a fresh process for each scenario. */
export class HerculesTarget implements Target {
  private installation: Installation | undefined;
  private janitor: Janitor | undefined;
  private running: Running | undefined;
  private configuration: Configuration | undefined;
  private blanks = new BlankStandIns();
  private mounts = 0;
  private program = new GuestProgram([]);

  constructor(
    private readonly executable: string,
    private readonly timeoutSeconds: number,
    private readonly imageFormat: ImageFormat = 'aws',
  ) {}

  async greet(): Promise<Greeting> {
    const { hercules } = await this.launch('3410', 1);
    const version = await hercules.started();
    const devices = Object.keys(DEVICES);
    return {
      protocol: PROTOCOL_VERSION,
      name: 'Hercules',
      version,
      devices,
      capabilities: ['sequencing'],
      facilities: FACILITIES,
      executable: this.locate().executable,
    };
  }

  /** The process is left to the first request that needs it, since many a scenario is refused at its mount. */
  async configure(configuration: Configuration): Promise<void> {
    refuseWhatItLacks(configuration);
    await this.stop();
    this.configuration = configuration;
    this.blanks = new BlankStandIns();
    this.mounts = 0;
    this.program = new GuestProgram([]);
  }

  async mount({ unit, medium, masked }: MountRequest): Promise<Interruptions> {
    const { image, options, standsInForBlank } = tapeFile(medium, this.imageFormat);
    const { hercules, operations } = await this.machine();
    // A new file each time: the one that is mounted is still open.
    const file = `tape${++this.mounts}.${this.imageFormat}`;
    hercules.writeFile(file, image);
    this.blanks.mounted(unit, standsInForBlank);
    // Hercules refuses a mount while the unit is busy or has status pending.
    const earlier = await operations.untilEnd(unit);
    await hercules.command(['devinit', deviceNumber(unit), file, ...options].join(' '));
    return { csws: [...earlier, ...(masked ? [] : await operations.untilEnd(unit))] };
  }

  async start(request: StartRequest): Promise<Outcome> {
    const { hercules, operations } = await this.machine();
    const inFirstHalf = !operations.programIsRunning || this.program.origin >= HALF_BYTES;
    const { unit, until } = request;
    const program = new GuestProgram(request.program, inFirstHalf ? PROGRAM_ADDRESS : PROGRAM_ADDRESS + HALF_BYTES);
    if (PROGRAM_ADDRESS + program.image.length > HALF_BYTES) throw new Unsupported('the program is too large');

    const [followed] = operations.idle && !until ? await operations.startAndAwait([{ unit, program }]) : [];
    if (followed) return this.finish(request, followed);
    await hercules.load(program.origin, program.image);
    return this.finish(request, { program, ...(await operations.instruct('STARTIO', unit, program.origin)) });
  }

  async startEach(requests: readonly StartRequest[]): Promise<Outcome[]> {
    const { operations } = await this.machine();
    const jobs = operations.idle ? jobsFor(requests) : [];
    if (jobs.length === 0) return Promise.all(requests.slice(0, 1).map((request) => this.start(request)));
    const outcomes: Outcome[] = [];
    for (const [index, followed] of (await operations.startAndAwait(jobs)).entries()) {
      const request = requests[index] as StartRequest;
      outcomes.push(await this.finish(request, followed));
    }
    return outcomes;
  }

  test({ unit }: Address): Promise<Instructed> {
    return this.instruct('TESTIO', unit);
  }

  halt({ unit }: Address): Promise<Instructed> {
    return this.instruct('HALTIO', unit);
  }

  haltDevice({ unit }: Address): Promise<Instructed> {
    return this.instruct('HALTDEV', unit);
  }

  async wait({ microseconds, masked }: WaitRequest): Promise<Waited> {
    if (microseconds !== undefined) throw new Unsupported('Hercules has no simulated time');
    const { hercules, operations } = await this.machine();
    if (masked) await operations.waitMasked();
    return { csws: masked ? [] : await operations.untilEnd(), storage: await storageOf(this.program, hercules) };
  }

  async reset({ kind }: ResetRequest): Promise<void> {
    if (kind !== 'system') throw new Unsupported(`Hercules has no ${kind} reset`);
    await (await this.machine()).operations.systemReset();
  }

  /** The file of the latest mount, as Hercules has written it. No scenario uses it. */
  latestImage(): Buffer {
    if (!this.running) throw new TargetError('Hercules is not running');
    return this.running.hercules.readFile(`tape${this.mounts}.${this.imageFormat}`);
  }

  async close(): Promise<void> {
    await this.stop();
    await this.janitor?.dismiss();
    this.janitor = undefined;
  }

  private get configured(): Configuration {
    if (!this.configuration) throw new TargetError('no subsystem is configured');
    return this.configuration;
  }

  /** Follows a program that has been started as far as the request asks. */
  private async finish(
    { unit, program: ccws, until }: StartRequest,
    started: Instructed & Pick<Followed, 'program'> & Partial<Followed>,
  ): Promise<Outcome> {
    const { hercules, operations } = await this.machine();
    const { conditionCode, csws: stored, program, taken = [], settled, image } = started;
    refuseAbsentUnit(this.configured, unit, conditionCode);
    if (conditionCode > 1) return { conditionCode, csws: [], storage: await storageOf(program, hercules) };
    this.program = program;
    const csws = [...stored, ...taken];
    if (conditionCode === 0 && until !== 'started') csws.push(...(await operations.untilFirstStatus(unit)));
    this.blanks.vet(unit, ccws, countedFrom(program, csws));
    // The operation that a busy unit is occupied with is not this one, and is left running.
    const busy = unitStatusOf(stored) & UnitStatus.busy;
    if (!until && !settled) csws.push(...(await (busy ? operations.takePending() : operations.untilEnd(unit))));
    const storage = settled && image ? program.storageIn(image) : await storageOf(program, hercules);
    return { conditionCode, csws: countedFrom(program, csws), storage };
  }

  private async instruct(instruction: Instruction, unit: number): Promise<Instructed> {
    const instructed = await (await this.machine()).operations.instruct(instruction, unit);
    refuseAbsentUnit(this.configured, unit, instructed.conditionCode);
    return instructed;
  }

  private async machine(): Promise<Running> {
    if (this.running) return this.running;
    const running = await this.launch(this.configured.device, this.configured.units.length);
    await running.hercules.started();
    // No program meets a device that has not had the system reset of an IPL.
    await running.operations.systemReset();
    return running;
  }

  /** Only once, since it lists a folder as large as /usr/bin. */
  private locate(): Installation {
    if (this.installation) return this.installation;
    const executable = findExecutable(this.executable);
    if (executable) return (this.installation = { executable, modules: ownModules(executable) });
    throw new TargetError(`cannot find ${this.executable}: install it (apt-get install hercules) or use hercules:PATH`);
  }

  private async launch(device: string, units: number): Promise<Running> {
    const installation = this.locate();
    await this.stop();
    this.janitor ??= await Janitor.hire();
    const statements = Array.from({ length: units }, (_, unit) => `${deviceNumber(unit)} ${device} *`);
    const hercules = new HerculesConsole(installation, statements, this.janitor, this.timeoutSeconds);
    return (this.running = { hercules, operations: new Operations(hercules, this.timeoutSeconds / 2) });
  }

  private async stop(): Promise<void> {
    await this.running?.hercules.kill();
    this.running = undefined;
  }
}

async function storageOf(program: GuestProgram, hercules: HerculesConsole): Promise<StorageArea[]> {
  return program.storageIn(await hercules.save(program.origin, program.image.length));
}
