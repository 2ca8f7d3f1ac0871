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
import { HerculesConsole } from './console';
import { DEVICES, refuseAbsentUnit, refuseWhatItLacks } from './devices';
import { deviceNumber, HALF_BYTES, type Instruction } from './guest';
import type { ImageFormat } from './image-format';
import { Operations } from './operations';
import { tapeFile } from './tape-file';

interface Running {
  readonly hercules: HerculesConsole;
  readonly operations: Operations;
}

/** An unmodified Hercules, a fresh process for each scenario. */
export class HerculesTarget implements Target {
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
      executable: this.locate(),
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

  async start({ unit, program, until }: StartRequest): Promise<Outcome> {
    const { hercules, operations } = await this.machine();
    const inFirstHalf = !operations.programIsRunning || this.program.origin !== PROGRAM_ADDRESS;
    const loaded = new GuestProgram(program, inFirstHalf ? PROGRAM_ADDRESS : PROGRAM_ADDRESS + HALF_BYTES);
    if (PROGRAM_ADDRESS + loaded.image.length > HALF_BYTES) throw new Unsupported('the program is too large');

    const started = operations.idle && !until ? await operations.startAndAwait(unit, loaded) : undefined;
    if (!started) await hercules.load(loaded.origin, loaded.image);
    const { conditionCode, csws: stored } = started ?? (await operations.instruct('STARTIO', unit, loaded.origin));
    refuseAbsentUnit(this.configured, unit, conditionCode);
    if (conditionCode > 1) return { conditionCode, csws: [], storage: await storageOf(loaded, hercules) };
    this.program = loaded;
    const csws = [...stored, ...(started?.taken ?? [])];
    if (conditionCode === 0 && until !== 'started') csws.push(...(await operations.untilFirstStatus(unit)));
    this.blanks.vet(unit, program, csws);
    if (started?.settled) return { conditionCode, csws, storage: loaded.storageIn(started.image) };
    // The operation that a busy unit is occupied with is not this one, and is left running.
    const busy = unitStatusOf(stored) & UnitStatus.busy;
    if (!until) csws.push(...(await (busy ? operations.takePending() : operations.untilEnd(unit))));
    return { conditionCode, csws, storage: await storageOf(loaded, hercules) };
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

  private locate(): string {
    const executable = findExecutable(this.executable);
    if (executable) return executable;
    throw new TargetError(`cannot find ${this.executable}: install it (apt-get install hercules) or use hercules:PATH`);
  }

  private async launch(device: string, units: number): Promise<Running> {
    const executable = this.locate();
    await this.stop();
    this.janitor ??= await Janitor.hire();
    const statements = Array.from({ length: units }, (_, unit) => `${deviceNumber(unit)} ${device} *`);
    const hercules = new HerculesConsole(executable, statements, this.janitor, this.timeoutSeconds);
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
