import { Given, When } from '@cucumber/cucumber';
import { owesDeviceEnd, UnitStatus } from '../model/channel/status';
import { Unsupported } from '../targets/target';
import { parseMicroseconds } from './notation/duration';
import { parseAddress, parseProgram } from './notation/program';
import { describeAddress, HOME } from './support/world';
import { step } from './support/step';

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
  /^(the host|path [A-H]) issues (Test|Halt) I\/O(?: to unit (\d+))?$/,
  step(async (world, host: string, instruction: string, unit: number | null) => {
    const address = parseAddress(host, unit);
    const action = `${instruction} I/O${describeAddress(address)}`;
    await world.act(address, () => world.ask(instruction === 'Test' ? 'test' : 'halt', address, action));
  }),
);

// The condition code depends on the kind of channel. With 0 the command had ended, and there was nothing to halt.
When(
  'the host halts the operation',
  step(async (world) => {
    const { address } = world;
    const halted = await world.act(address, () => world.ask('halt', address, `Halt I/O${describeAddress(address)}`));
    if (halted.conditionCode === 0) throw new Unsupported('the command had ended before Halt I/O');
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
