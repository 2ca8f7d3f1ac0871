import { Given, Then, When } from '@cucumber/cucumber';
import { signalOf } from '../model/media/codes/codes';
import { ALL_TRACKS, formatFrames, tracksIn } from '../model/media/codes/frames';
import { decodeSubgroup, SUBGROUP_CELLS } from '../model/media/codes/gcr/subgroup';
import type { Signal } from '../model/media/codes/signal';
import { Head, tapeOf } from '../model/media/head';
import { CARTRIDGE, type Direction, usualFormat } from '../model/media/recording';
import type { Recorded } from '../model/media/tape';
import { describeFindings } from './notation/findings';
import { parseMedium, parseRecording, parseRecords } from './notation/medium';
import { describeTracks, trackMask } from './notation/tracks';
import { BareTape } from './support/bare-tape';
import type { TapeWorld } from './support/world';
import { expectSame, Mismatch } from './support/mismatch';
import { check, step } from './support/step';

// These steps work the model's tape directly, so that a scenario about a code depends on no device.
const LENGTH_INCHES = 6000;

Given(
  '{medium} under a bare head',
  step((world, text: string) => {
    if (!world.tags.includes('@recording')) throw new Error('this step needs the tag @recording');
    const medium = parseMedium(text, world.blocks);
    const recording = /\bcartridge\b/.test(text) ? CARTRIDGE : medium.recording;
    if (!recording) throw new Error('a reel under a bare head needs a density');
    const format = usualFormat(recording);
    world.note(BareTape).thread(new Head(tapeOf(medium, format, LENGTH_INCHES)), format);
  }),
);

Given(
  'the head is moved past record {int}',
  step((world, number: number) => {
    const { head, format } = world.note(BareTape).threaded;
    head.placeInches = record(world, number).endInches + format.gapInches / 2;
  }),
);

When(
  /^the head reads (forward|backward)(?: in (.+) mode)?(?:, correcting track ([0-7P]))?$/,
  step((world, direction: Direction, mode: string | null, track: string | null) => {
    const bare = world.note(BareTape);
    const { head, format } = bare.threaded;
    const pass = head.read(direction, mode ? usualFormat(parseRecording(mode)) : format, track ? trackMask(track) : 0);
    if (!pass) throw new Mismatch('the head found nothing to read');
    bare.complete(pass);
  }),
);

When(
  'the head writes {}',
  step((world, records: string) => {
    const bare = world.note(BareTape);
    const { head, format } = bare.threaded;
    for (const written of parseRecords(records, world.blocks)) bare.complete(head.write(written, format));
  }),
);

Then(
  'the head gets {}',
  check((world, text: string) => {
    const expected = parseRecords(text, world.blocks).map((wanted) => world.blocks.describeRecord(wanted));
    expectSame('what was read', expected.join(', '), world.blocks.describeRecord(world.note(BareTape).latest.record));
  }),
);

Then(
  'the read circuits find {}',
  check((world, findings: string) => {
    expectSame('what was found', findings, describeFindings(world.note(BareTape).latest.findings));
  }),
);

Then(
  'the start of the tape announces {}',
  check((world, expected: string) => {
    const recording = world.note(BareTape).threaded.head.identify();
    expectSame('the announcement', expected, recording ? `${recording.density} bpi` : 'nothing');
  }),
);

Then(
  /^the (identification|ARA|ARA identification) burst is recorded on (tracks? .+)$/,
  check((world, name: string, tracks: string) => {
    const burst = world.note(BareTape).threaded.head.tape.bursts.find((candidate) => candidate.name === name);
    expectSame(`the ${name} burst`, tracks, burst ? describeTracks(burst.tracks) : 'missing');
  }),
);

Then(
  /^record (\d+) is recorded on (tracks? .+)$/,
  check((world, number: number, tracks: string) => {
    expectSame(`record ${number}`, tracks, describeTracks(ALL_TRACKS & ~tracksIn(signal(world, number).silent)));
  }),
);

Then(
  'from cell {int}, record {int} has the code of the group {}',
  check((world, cell: number, number: number, expected: string) => {
    const { frames } = signal(world, number);
    const group = new Uint16Array(8);
    const invalid =
      decodeSubgroup(frames, cell - 1, group, 0) | decodeSubgroup(frames, cell - 1 + SUBGROUP_CELLS, group, 4);
    expectSame('the group', expected, invalid ? 'no group at all' : formatFrames(group));
  }),
);

Then(
  'record {int} has an even number of ones on every track',
  check((world, number: number) => {
    const odd = signal(world, number).frames.reduce((sum, frame) => sum ^ frame);
    if (odd) throw new Mismatch(`the number is odd on ${describeTracks(odd)}`);
  }),
);

function signal(world: TapeWorld, number: number): Signal {
  const recorded = record(world, number);
  return signalOf(recorded.record, recorded.recording);
}

/** Counting from 1. */
function record(world: TapeWorld, number: number): Recorded {
  const recorded = world.note(BareTape).threaded.head.tape.records[number - 1];
  if (!recorded) throw new Mismatch(`record ${number} is not on the tape`);
  return recorded;
}
