import { World } from '@cucumber/cucumber';
import type { ChannelPort } from '../../model/channel/port';
import { type Device, deviceNamed, DEVICES } from '../../suite/devices';
import { PLAIN_TAG } from '../../suite/levels';
import { REFERENCE_NAME } from '../../targets/reference/reference-target';
import {
  type Address,
  CAPABILITIES,
  type Capability,
  type Ccw,
  type Configuration,
  NotApplicable,
  type Outcome,
  request,
  type RequestName,
  type RequestOf,
  type ResultOf,
  type StartRequest,
  Unsupported,
} from '../../targets/target';
import { refuseAbsentParts } from './absent-parts';
import { describeAddress, HOME } from './address';
import { asksForAnOption } from './options';
import { SenseDumps } from './sense-dumps';
import { type SessionParameters, sessionTarget } from './session';
import { type Request, Trace } from './trace';

/** The level tag that a scenario must have to make a request. */
const NEEDS: Readonly<Partial<Record<RequestName, Capability>>> = {
  test: 'sequencing',
  halt: 'sequencing',
  wait: 'sequencing',
  reset: 'sequencing',
  operate: 'operator',
  observe: 'operator',
  inspect: 'operator',
  inject: 'faults',
  repair: 'faults',
};

/** One scenario's line to the target. It passes on the requests that the scenario's tags admit, and records them. */
export class TargetWorld extends World<SessionParameters> {
  readonly trace = new Trace();
  readonly senseDumps = new SenseDumps();
  tags: readonly string[] = [];
  /** The subsystem that the scenario has set up. */
  configuration: Configuration | undefined;

  get device(): Device {
    return deviceNamed(
      this.parameters.device ?? DEVICES.find(({ name }) => this.tags.includes(`@${name}`))?.name ?? '',
    );
  }

  /** Makes a request, and notes it in the trace as `action`. */
  async ask<Name extends RequestName>(
    name: Name,
    parameters: RequestOf<Name>,
    action: string,
  ): Promise<ResultOf<Name>> {
    const asked = { ...parameters, name } as Request;
    const capability = NEEDS[name];
    if (capability) this.requireTag(capability);
    refuseAbsentParts(asked, this.configuration);
    this.senseDumps.outdate();
    const exchange = this.trace.add(action, asked);
    try {
      const result = await request(sessionTarget(), name, parameters);
      Object.assign(exchange, result);
      if (asked.name === 'configure') this.configuration = asked;
      return result;
    } catch (error) {
      // Otherwise a target could earn a certificate by declining whatever it would fail.
      if (error instanceof NotApplicable && !asksForAnOption(asked, this.configuration))
        throw new Unsupported(`${error.message}, though nothing optional was asked for`);
      throw error;
    }
  }

  async startIo(address: Address, program: readonly Ccw[], until?: StartRequest['until']): Promise<Outcome> {
    if (until) this.requireTag('sequencing');
    const outcome = await this.ask('start', { ...address, program, until }, `Start I/O${describeAddress(address)}`);
    this.senseDumps.collect(program, outcome);
    return outcome;
  }

  /** For host software, which deals with trouble itself. */
  port(path = HOME.path): ChannelPort {
    return {
      start: (unit, program) => this.startIo({ path, unit }, program),
      wait: async () => (await this.ask('wait', {}, 'wait')).csws,
    };
  }

  /** Keeps a scenario from using a capability that its level does not admit. */
  requireTag(capability: Capability): void {
    if (this.admits(capability)) return;
    const plain = this.tags.includes(`@${capability}`);
    throw new Error(plain ? `this step is not ${PLAIN_TAG}` : `this step needs the tag @${capability}`);
  }

  protected requireFitTarget(): void {
    const { capabilities, name } = this.parameters.greeting ?? { capabilities: CAPABILITIES, name: REFERENCE_NAME };
    const missing = CAPABILITIES.find((capability) => this.admits(capability) && !capabilities.includes(capability));
    if (missing) throw new Unsupported(`the target lacks the ${missing} capability`);
    if ((this.tags.includes('@recording') || this.tags.includes('@configuration')) && name !== REFERENCE_NAME)
      throw new Unsupported('it tests the reference model only');
  }

  private admits(capability: Capability): boolean {
    return this.tags.includes(`@${capability}`) && !(capability === 'sequencing' && this.tags.includes(PLAIN_TAG));
  }
}
