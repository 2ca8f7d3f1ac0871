import { Given, When } from '@cucumber/cucumber';
import { owesDeviceEnd, UnitStatus } from '../model/channel/status';
import { type Address, Unsupported } from '../targets/target';
import { parseMicroseconds } from './notation/duration';
import { parseMedium } from './notation/medium';
import { parseAddress, parseProgram } from './notation/program';
import { requireFacility } from './support/facilities';
import { MountedTapes } from './support/mounted-tapes';
import type { Observation } from './support/observation';
import { step } from './support/step';
import { describeAddress, HOME, type TapeWorld } from './support/world';

const REQUESTS = { 'Test I/O': 'test', 'Halt I/O': 'halt', 'Halt Device': 'haltDevice' } as const;
type Instruction = keyof typeof REQUESTS;

// Returns straight after the instruction, before any interruption.
When(
  '{host} starts {program}{toUnit}',
  step(async (world, host: string, program: string, unit: number | null) => {
    await world.issue(parseAddress(host, unit), parseProgram(program, world), 'started');
  }),
);

Given(
  '{host} has left {program}{toUnit} running',
  step(async (world, host: string, program: string, unit: number | null) => {
    world.means.relyOn('early-channel-end');
    const begun = await world.issue(parseAddress(host, unit), parseProgram(program, world), 'first-status');
    // A device that has finished already is not wrong to be idle, nor to have said how the command ended.
    if (!(begun.status.unitStatus & UnitStatus.deviceEnd)) begun.refuseTrouble();
    if (!owesDeviceEnd(begun.csws)) throw new Unsupported('the command ended with its first status');
  }),
);

When(
  /^(the host|path [A-H]) issues (Test I\/O|Halt I\/O|Halt Device)(?: to unit (\d+))?$/,
  step(async (world, host: string, instruction: Instruction, unit: number | null) => {
    await instruct(world, instruction, parseAddress(host, unit));
  }),
);

// A halt that works gives condition code 1 or 2, by the kind of channel. With 0 the command had already ended.
When(
  /^the host halts the (operation|device)$/,
  step(async (world, what: string) => {
    const instruction = what === 'device' ? 'Halt Device' : 'Halt I/O';
    const halted = await instruct(world, instruction, world.address);
    if (halted.conditionCode === 0) throw new Unsupported(`the command had ended before ${instruction}`);
    if (halted.conditionCode !== 3) halted.mentionConditionCode();
  }),
);

When(
  /^the host waits(?: ([\d.,]+ \w+))?( with interruptions masked)?$/,
  step(async (world, duration: string | null, masked: string | null) => {
    if (duration) world.requireTag('timing');
    const request = { masked: Boolean(masked), ...(duration && { microseconds: parseMicroseconds(duration) }) };
    const program = world.trace.exchanges.findLast(
      (exchange) => exchange.program && (exchange.conditionCode ?? 0) < 2,
    )?.program;
    await world.act(
      world.address,
      () => world.ask('wait', request, `wait${duration ? ` ${duration}` : ''}${masked ?? ''}`),
      program,
    );
  }),
);

Given(
  '{medium} is mounted{onUnit} with interruptions masked',
  step(async (world, text: string, onUnit: number | null) => {
    world.requireTag('sequencing');
    const [unit, medium] = [onUnit ?? HOME.unit, parseMedium(text, world.blocks)];
    world.note(MountedTapes).set(unit, medium);
    const { csws } = await world.act({ ...HOME, unit }, () =>
      world.ask('mount', { unit, medium, masked: true }, `mount on unit ${unit} with interruptions masked`),
    );
    // An adapter that has never heard of `masked` may have passed over it.
    if (csws.length > 0) throw new Unsupported('the target took the interruptions of a masked mount');
  }),
);

When(
  /^a (system|selective) reset occurs(?: on path ([A-H]))?(?: for unit (\d+))?$/,
  step(async (world, kind: 'system' | 'selective', path: string | null, unit: number | null) => {
    const address = { path: path ?? HOME.path, unit: unit ?? HOME.unit };
    await world.act(address, async () => {
      await world.ask('reset', { kind, ...address }, `${kind} reset${describeAddress(address)}`);
      return { csws: [] };
    });
  }),
);

function instruct(world: TapeWorld, instruction: Instruction, address: Address): Promise<Observation> {
  world.requireTag('sequencing');
  return world.act(address, () => {
    if (instruction === 'Halt Device') requireFacility(world, 'halt-device');
    return world.ask(REQUESTS[instruction], address, `${instruction}${describeAddress(address)}`);
  });
}
