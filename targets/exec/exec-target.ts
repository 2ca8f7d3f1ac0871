import path from 'node:path';
import { PACKAGE_ROOT } from '../../schemas/package';
import { Child } from '../process/child';
import { Janitor } from '../process/janitor';
import {
  type Greeting,
  NotApplicable,
  type RequestName,
  PROTOCOL_VERSION,
  type RequestOf,
  type ResultOf,
  type Target,
  TargetError,
  Unsupported,
} from '../target';
import { breach, encode, type Reply, resultBreach, withBytes } from './messages';

const EXIT_GRACE_MS = 500;

/** A program that speaks the protocol on its standard input and output. It is restarted after it goes wrong. */
export class ExecTarget implements Target {
  readonly mount = this.forward('mount');
  readonly start = this.forward('start');
  readonly test = this.forward('test');
  readonly halt = this.forward('halt');
  readonly haltDevice = this.forward('haltDevice');
  readonly wait = this.forward('wait');
  readonly reset = this.forward('reset');
  readonly operate = this.forward('operate');
  readonly observe = this.forward('observe');
  readonly inspect = this.forward('inspect');
  readonly inject = this.forward('inject');
  readonly repair = this.forward('repair');

  private janitor: Janitor | undefined;
  private child: Child | undefined;
  private lastId = 0;

  constructor(
    private readonly command: string,
    private readonly timeoutSeconds: number,
  ) {}

  async greet(): Promise<Greeting> {
    await this.discardChild();
    this.janitor ??= await Janitor.hire();
    this.lastId = 0;
    this.child = new Child(this.command, {
      name: 'the target',
      janitor: this.janitor,
      timeoutSeconds: this.timeoutSeconds,
      keepsStandardError: true,
      // So that "tapecert serve" is found however this copy was started.
      env: { ...process.env, PATH: `${process.env.PATH ?? ''}${path.delimiter}${path.join(PACKAGE_ROOT, 'bin')}` },
    });
    return (await this.exchange('greet', { protocol: PROTOCOL_VERSION })) as Greeting;
  }

  async configure(configuration: RequestOf<'configure'>): Promise<void> {
    if (!this.child) await this.greet();
    await this.exchange('configure', configuration);
  }

  async close(): Promise<void> {
    await this.child?.end(EXIT_GRACE_MS);
    await this.janitor?.dismiss();
    this.child = this.janitor = undefined;
  }

  private forward<Name extends RequestName>(name: Name): (request: RequestOf<Name>) => Promise<ResultOf<Name>> {
    return (request) => this.exchange(name, request) as Promise<ResultOf<Name>>;
  }

  private async exchange(op: string, parameters: object): Promise<unknown> {
    const id = ++this.lastId;
    const reply = await this.replyTo(op, encode({ id, op, ...parameters }));
    if (reply.error !== undefined) throw await this.broken(`reported an error in "${op}": ${reply.error}`);
    if (reply.id !== id) throw await this.broken(`answered request ${id} with the id ${reply.id}`);
    if (reply.unsupported !== undefined) throw new Unsupported(reply.unsupported);
    if (reply.notApplicable !== undefined) throw new NotApplicable(reply.notApplicable);
    const fault = resultBreach(op, parameters, reply.result);
    if (fault) throw await this.broken(fault);
    return withBytes(reply.result);
  }

  private async replyTo(op: string, request: string): Promise<Reply> {
    if (!this.child) throw new TargetError('the target is not running');
    let reply: unknown;
    try {
      // Trimming takes a carriage return and a byte-order mark with it.
      reply = JSON.parse(await this.child.ask(request, `answer to "${op}"`, (line) => line.trim() || undefined));
    } catch (error) {
      if (!(error instanceof TargetError)) throw await this.broken(`answered "${op}" with a line that is not JSON`);
      await this.discardChild();
      throw error;
    }
    const fault = breach(reply, 'reply');
    if (fault) throw await this.broken(`sent an invalid reply to "${op}": ${fault}`);
    return reply as Reply;
  }

  /** Its state is unknown from here on, so the next scenario gets a new one. */
  private async broken(what: string): Promise<TargetError> {
    const error = this.child?.error(what) ?? new TargetError(what);
    await this.discardChild();
    return error;
  }

  private async discardChild(): Promise<void> {
    await this.child?.kill();
    this.child = undefined;
  }
}
