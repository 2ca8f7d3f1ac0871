import {
  type Configuration,
  type Greeting,
  type Interruptions,
  type MountRequest,
  NotApplicable,
  type Outcome,
  PROTOCOL_VERSION,
  type StartRequest,
  type Target,
  TargetError,
  Unsupported,
} from '../target';
import { Answer } from './answer';
import { Log } from './log';
import { readLogFile } from './log-file';
import { Replay } from './replay';

/** A subsystem as the log of a test tape shows it. */
export class RecordedTarget implements Target {
  private opened: Promise<Log> | undefined;
  private scenario: string | undefined;
  private replay: Replay | undefined;

  constructor(
    private readonly file: string,
    private readonly warn: (message: string) => void = () => {},
  ) {}

  async greet(): Promise<Greeting> {
    const log = await this.log();
    const { name, version, hardware } = log.preface;
    if (log.stoppedAt) this.warn(`${cutShort(log)}; what it did not reach is untested`);
    const architecture = log.firstAnswer && new Answer(log.firstAnswer).onEsa ? 'ESA/390' : 'System/370';
    return {
      protocol: PROTOCOL_VERSION,
      name,
      version: `${version} (test tape, ${architecture})`.trim(),
      devices: [hardware],
      capabilities: [],
      facilities: ['indirect-data-addressing'],
    };
  }

  announce(scenario: string): void {
    this.scenario = scenario;
    this.replay = undefined;
  }

  async configure(configuration: Configuration): Promise<void> {
    (await this.replaying()).configure(configuration);
  }

  async mount(request: MountRequest): Promise<Interruptions> {
    return (await this.replaying()).mount(request);
  }

  async start(request: StartRequest): Promise<Outcome> {
    return (await this.replaying()).start(request);
  }

  private log(): Promise<Log> {
    return (this.opened ??= readLogFile(this.file)
      .then((stream) => new Log(stream))
      .catch((error: Error) => {
        throw new TargetError(`cannot judge ${this.file}: ${error.message}`);
      }));
  }

  private async replaying(): Promise<Replay> {
    if (this.replay) return this.replay;
    if (this.scenario === undefined) throw new Unsupported('a log can answer only the scenarios of its test tape');
    const log = await this.log();
    const { scenarios, omitted, patienceSeconds, release } = log.preface;
    const index = scenarios.indexOf(this.scenario);
    if (index < 0) {
      const reason = `it is not on this test tape, which has plain scenarios of tapecert ${release}`;
      const omission = omitted[this.scenario] ?? { reason };
      throw omission.notApplicable ? new NotApplicable(omission.reason) : new Unsupported(omission.reason);
    }
    const chapter = log.chapter(index);
    if (!chapter) throw new Unsupported(cutShort(log));
    const circumstances = { patienceSeconds, cutShort: chapter.whole ? undefined : cutShort(log) };
    return (this.replay = new Replay(chapter.itinerary, chapter.answers, circumstances));
  }
}

function cutShort({ stoppedAt }: Log): string {
  return `the log stops at scenario ${stoppedAt}`;
}
