import { Given, Then } from '@cucumber/cucumber';
import type { Answer } from '../../model/host/system3/halt';
import type { DateFormat, ModelName } from '../../model/host/system3/installation';
import { type ProductName, PRODUCTS } from '../../model/host/system3/products';
import { parseCount } from '../notation/data';
import { parseSubsystem } from '../notation/subsystem';
import { expectSame, Mismatch } from '../support/mismatch';
import { check, step } from '../support/step';
import { Computer, mount } from './computer';

Given(
  /^a System\/3(?: Model (8|10 Card System|10 Disk System|12|15|15D))?(?: with an? (.+)|( with seven tracks on T1))?$/,
  step(async (world, title: string | null, subsystem: string | null, mixed: string | null) => {
    const usual = parseSubsystem(subsystem ?? (mixed ? 'seven-track 4-unit 3410' : '4-unit 3410'), world);
    const units = usual.units.map((unit, index) => (mixed && index > 0 ? { features: ['single-density'] } : unit));
    await world.ask('configure', { ...usual, units }, 'configure a 3410');
    const tracks = units.map(({ features = usual.features }) => (features?.includes('seven-track') ? 7 : 9));
    const model = (title ?? '15').replace(/ (\w+) System/, (_, kind: string) => `-${kind.toLowerCase()}`) as ModelName;
    await world.note(Computer).start(world, { model, tracks });
  }),
);

Given(
  /^the system date is (\d{4}-\d\d-\d\d)$/,
  step((world, date: string) => world.note(Computer).start(world, { date: new Date(date) })),
);

Given(
  /^the system's date format is (mmddyy|ddmmyy)$/,
  step((world, dateFormat: DateFormat) => world.note(Computer).start(world, { dateFormat })),
);

Given(
  /^T([1-4]) has (.+)$/,
  step((world, unit: string, reel: string) => mount(world, Number(unit), reel)),
);

Given(
  /^blocks ((?:\w, )+\w) have ([\d,]+) bytes each$/,
  step((world, names: string, bytes: string) => {
    for (const name of names.split(', ')) world.blocks.named(name, parseCount(bytes));
  }),
);

// `{40 serials}` stands for a list too long to be read.
Given(
  /^(\/\/ .+)$/,
  step((world, card: string) => {
    const serials = (count: string): string => Array.from({ length: Number(count) }, (_, n) => `V${n + 1}`).join();
    world.note(Computer).addCards(card.replace(/\{(\d+) serials\}/, (_, count: string) => serials(count)));
  }),
);

Given(
  'these statements:',
  step((world, text: string) => world.note(Computer).addCards(text)),
);

Given(
  /^the program (?:is built with (.+)|uses (?:BSCA|the SIOC))$/,
  step((world, product: ProductName | null) => {
    if (product && !(product in PRODUCTS)) throw new Error(`"${product}" is no program product`);
    const computer = world.note(Computer);
    computer.traits = { ...computer.traits, ...(product ? { product } : { communicates: true }) };
  }),
);

const DESCRIPTIONS = {
  format: 'format',
  'block length': 'blockLength',
  'record length': 'recordLength',
  'buffer offset': 'bufferOffset',
  buffers: 'buffers',
  end: 'end',
};

Given(
  'the program describes its file with {}',
  step((world, text: string) => {
    const entries = text.split(', ').map((item): [string, unknown] => {
      if (item === 'ASCII') return ['ascii', true];
      const [, words = '', value = ''] = /^(.+) (\w+)$/.exec(item) ?? [];
      if (!(words in DESCRIPTIONS)) throw new Error(`a file cannot be described with "${item}"`);
      return [DESCRIPTIONS[words as keyof typeof DESCRIPTIONS], Number(value) || value];
    });
    world.note(Computer).description = Object.fromEntries(entries);
  }),
);

Given(
  /^the operator will (always )?(continue|retry|cancel)(?: once T([1-4]) has (.+))?$/,
  step((world, always: string | null, option: Answer['option'], unit: string | null, reel: string | null) => {
    const answer = { option, after: reel ? () => mount(world, Number(unit), reel) : undefined };
    if (always) world.note(Computer).standingAnswer = answer;
    else world.note(Computer).answers.push(answer);
  }),
);

Given(
  'the operator will correct it to {}',
  step((world, cards: string) => {
    world.note(Computer).answers.push({ option: 'correct', cards });
  }),
);

Then(
  /^the system halts with "(.+)"(?:, offering (?:to (continue|retry|correct)|(nothing)))?$/,
  check((world, message: string, option: string | null, nothing: string | null) => {
    const halt = world.note(Computer).halts.shift();
    if (!halt?.message.includes(message)) {
      throw new Mismatch('the halt is wrong', { expected: message, actual: halt?.message ?? 'no halt' });
    }
    if (option ?? nothing) expectSame('what it offers', option ?? 'nothing', halt.option ?? 'nothing');
  }),
);

Then(
  'the system does not halt',
  check((world) => {
    world.note(Computer).requireDeckRead();
    world.note(Computer).refuseHalts();
  }),
);
