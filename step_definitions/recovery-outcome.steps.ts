import { Then } from '@cucumber/cucumber';
import { UnitStatus } from '../model/channel/status';
import { messageLine } from '../model/host/recovery/message';
import { commandName } from '../suite/command-names';
import { hexByte, hexBytes } from '../suite/hex';
import { parseData } from './notation/data';
import { commandsOf, describeIssued, parseIssued } from './notation/issued';
import { parseRecords } from './notation/medium';
import type { TapeWorld } from './support/world';
import { expectSame, Mismatch } from './support/mismatch';
import { nearestName } from './support/nearest';
import { OperatingSystem } from './support/operating-system';
import { check } from './support/step';

Then(
  /^(?:normal completion|an? (check|error)) is posted(?: for "(.+)")?$/,
  check((world, posted: string | null, condition: string | null) => {
    const { completion } = afterJob(world);
    const describe = (kind: string, cause?: string | null): string => (cause ? `${kind}: ${cause}` : kind);
    const actual = describe(completion.posted, posted && !condition ? undefined : completion.condition);
    expectSame('the completion', describe(posted ?? 'normal', condition), actual);
    world.latest.mention({ unitStatus: UnitStatus.unitCheck, channelStatus: 0xff });
  }),
);

Then(
  'the job receives {}',
  check((world, data: string) => {
    const { blocks } = world;
    const expected = data === 'no data' ? new Uint8Array() : parseData(data, blocks);
    const actual = afterJob(world).completion.data;
    if (Buffer.compare(expected, actual) === 0) return;
    throw new Mismatch('the data is wrong', { expected: blocks.describe(expected), actual: blocks.describe(actual) });
  }),
);

Then(
  'the job is handed back {}',
  check((world, records: string) => {
    const { blocks } = world;
    const expected = records === 'nothing' ? [] : parseRecords(records, blocks).map((r) => blocks.describeRecord(r));
    const actual = (afterJob(world).completion.unwritten ?? []).map((block) => blocks.describe(block));
    expectSame('the list of unwritten blocks', listed(expected), listed(actual));
  }),
);

Then(
  'the job goes on with unit {int}',
  check((world, unit: number) => expectSame('the unit', unit, afterJob(world).completion.unit)),
);

Then(
  /^the commands issued (are|begin with|end with):$/,
  check((world, part: string, text: string) => expectIssued(world, part, text)),
);

Then(
  /^the commands issued (are|begin with|end with) (.+)$/,
  check((world, part: string, text: string) => expectIssued(world, part, text)),
);

Then(
  /^([A-Z][\w -]*) is issued (once|\d+ times)$/,
  check((world, name: string, often: string) => {
    const names = Array.from({ length: 0x100 }, (_, code) => commandName(code, world.device.hardware));
    if (!names.includes(name)) throw new Error(`"${name}" is no command; the nearest is ${nearestName(name, names)}`);
    const commands = afterJob(world).issued.flatMap(({ program }) => commandsOf(program));
    const times = commands.filter(({ command }) => commandName(command, world.device.hardware) === name).length;
    expectSame(`the number of ${name} commands`, often === 'once' ? 1 : parseInt(often), times);
  }),
);

Then(
  /^the console shows (nothing|".+")$/,
  check((world, texts: string) => {
    const actual = afterJob(world).messages.map(({ text }) => `"${text}"`);
    expectSame('the console', texts, listed(actual));
  }),
);

// A dot stands for a digit that the scenario is not about.
Then(
  /^the console line is "(.+)"$/,
  check((world, line: string) => {
    const actual = afterJob(world).messages.map(messageLine).join(' | ');
    expectSame('the console line', line, [...actual].map((shown, at) => (line[at] === '.' ? '.' : shown)).join(''));
  }),
);

Then(
  /^the message has the code (\w+)$/,
  check((world, code: string) => {
    const codes = new Set(afterJob(world).messages.map((message) => message.code));
    expectSame('the message code', code, listed([...codes]));
  }),
);

Then(
  /^(\d+) messages? (?:has|have) been withdrawn$/,
  check((world, count: number) =>
    expectSame('the number of messages withdrawn', count, afterJob(world).withdrawn.length),
  ),
);

Then(
  'the log gains {}',
  check((world, records: string) => {
    const named = records.includes(' for ');
    const actual = afterJob(world).log.map(({ kind, command }) => {
      const cause = ` for ${commandName(command, world.device.hardware)} (${hexByte(command)})`;
      return `${kind === 'MDR' ? 'an' : 'a'} ${kind}${named ? cause : ''}`;
    });
    expectSame('the log', records, listed(actual));
  }),
);

Then(
  /^(?:log record (\d+)|the completion) has X'([0-9A-F]{2})' in sense byte (\d+)$/,
  check((world, record: number | null, value: string, byte: number) => {
    const system = afterJob(world);
    const sense = record ? system.log[record - 1]?.sense : system.completion.sense;
    const actual = hexBytes(sense?.subarray(byte, byte + 1) ?? new Uint8Array());
    expectSame(`sense byte ${byte}`, value, actual);
  }),
);

Then(
  'recovery exits to {}',
  check((world, exits: string) => expectSame('the list of exits', exits, listed(afterJob(world).exits))),
);

/** Before any job, the console and the log are empty whatever the device does. */
function afterJob(world: TapeWorld): OperatingSystem {
  const system = world.note(OperatingSystem);
  system.requireJob();
  return system;
}

function expectIssued(world: TapeWorld, part: string, text: string): void {
  const expected = parseIssued(text);
  if (expected.length === 0 && part !== 'are') throw new Error('the step names no command');
  const { issued } = afterJob(world);
  const skipped = part === 'end with' ? Math.max(0, issued.length - expected.length) : 0;
  const length = part === 'are' ? Math.max(expected.length, issued.length) : expected.length;
  for (let index = 0; index < length; index++) {
    const start = issued[skipped + index];
    const actual = start ? describeIssued(start, world.device.hardware, expected[index]) : 'nothing';
    expectSame(`Start I/O number ${skipped + index + 1}`, expected[index] ?? 'nothing', actual);
  }
}

function listed(items: readonly string[]): string {
  return items.join(', then ') || 'nothing';
}
