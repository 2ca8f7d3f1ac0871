import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runScenarios } from '../../runner/run-scenarios';
import { evidenceOn } from '../../suite/catalogue';
import { commandName } from '../../suite/command-names';
import { hexByte } from '../../suite/hex';
import * as flaw from './flaws';
import { suite } from './run';
import {
  BACKSPACE_BLOCK,
  BACKSPACE_FILE,
  ERASE_GAP,
  FORWARD_SPACE_BLOCK,
  FORWARD_SPACE_FILE,
  LOCATE_BLOCK,
  modelWith,
  READ,
  READ_BACKWARD,
  READ_BLOCK_ID,
  REWIND,
  REWIND_UNLOAD,
  SECURITY_ERASE,
  SENSE,
  type Wrapper,
  WRITE,
  WRITE_TAPE_MARK,
} from './wrapper';

const READS = [READ, READ_BACKWARD];
const WRITES = [WRITE, WRITE_TAPE_MARK, ERASE_GAP];
const SPACES = [FORWARD_SPACE_BLOCK, FORWARD_SPACE_FILE, BACKSPACE_BLOCK, BACKSPACE_FILE];
const FORWARD = [READ, FORWARD_SPACE_BLOCK, FORWARD_SPACE_FILE, ...WRITES];
const [REQUEST_TIE, MODE_SET, SENSE_ID] = [0x1b, 0xdb, 0xe4];

/**
 * Tests, on each device that a requirement holds for (or `ID on DEVICE`), that one of its scenarios notices the flaw.
 * Whether a simpler scenario then takes the blame is a matter for the tests of accusations.
 */
function breaks(ids: string[], what: string, wrapper: (device: string) => Wrapper, clue = '') {
  for (const name of ids) {
    const [id, only] = name.split(' on ');
    const requirement = suite.catalogue.get(id) ?? assert.fail(`there is no requirement ${id}`);
    for (const device of id.startsWith('stc') ? ['stc3800', '3420'] : [id.slice(0, 4)]) {
      const evidence = evidenceOn(device, requirement);
      if (!evidence || device !== (only ?? device)) continue;
      // Advice is not enough where the manual speaks: the certificate must be refused.
      const own = suite.scenarios.filter(
        (scenario) =>
          scenario.device === device && scenario.requirements.includes(id) && scenario.evidence === evidence,
      );
      const likely = own.filter(({ steps }) => steps.some((step) => step.includes(clue)));
      const fails = async (scenarios) => {
        const target = modelWith(wrapper(device));
        const seen = await runScenarios({ scenarios, target, greeting: await target.greet() });
        return [...seen.values()].some(({ verdict }) => verdict === 'fail');
      };
      it(`${device}: ${what} fails ${id}`, async () => assert.ok((await fails(likely)) || (await fails(own))));
    }
  }
}

/** The same, with the flaw in one command at a time. */
function eachBreaks(ids: string[], commands: number[], wrapper: (command: number, device: string) => Wrapper) {
  for (const id of ids)
    for (const command of commands) {
      const code = `(${hexByte(command)})`;
      breaks([id], `${commandName(command, id.slice(0, 4))} ${code}`, (device) => wrapper(command, device), code);
    }
}

const ofEach = (name: string) => ['3410', 'stc', '3480'].map((manual) => `${manual}.${name}`);

describe('a backward command that does not move inside the first file', () => {
  const stays = flaw.staysOffTheBeginning;
  eachBreaks(
    ['3410.backspace-file.stops-at-load-point', 'stc.space.file-to-load-point', '3480.space.back-file-to-beginning'],
    [BACKSPACE_FILE],
    stays,
  );
  eachBreaks(
    ['3410.backspace-block.stops-at-load-point', 'stc.space.block', '3480.space.back-block'],
    [BACKSPACE_BLOCK],
    stays,
  );
  eachBreaks(['3410.read-backward.block', 'stc.read-backward.block', '3480.read.backward'], [READ_BACKWARD], stays);
});

for (const [field, wrong] of Object.entries({ 'last CCW': { ccw: 0 }, 'residual count': { residual: 100 } })) {
  describe(`a wrong ${field} after a large block is data-chained`, () =>
    eachBreaks(ofEach('channel.data-chaining'), [...READS, WRITE], (command) =>
      flaw.misreportsLargeChain(command, wrong),
    ));
}

describe('channel end and device end for a command that never started', () => {
  const commands = [...READS, ...WRITES, ...SPACES, REWIND, REWIND_UNLOAD, 0xff];
  const ofOthers = ['stc.ending.not-started', '3480.sequence.not-started'];
  eachBreaks(['3410.ending.not-started', ...ofOthers], commands, flaw.endsWhatNeverStarted);
  const ids = ['3410.ending.rejected-at-initiation', ...ofOthers];
  eachBreaks(ids, [SECURITY_ERASE], flaw.endsWhatNeverStarted);
  eachBreaks(['3480.sequence.not-started'], [LOCATE_BLOCK], flaw.endsWhatNeverStarted);
  describe('on a protected tape alone', () =>
    eachBreaks(ids, WRITES, (command) => flaw.onProtectedTape(flaw.endsWhatNeverStarted(command))));
  eachBreaks(['3410.ending.chained-not-started'], [0xff], flaw.endsWhatNeverStarted);
});

describe('a load point bit that stays on', () => {
  eachBreaks(['3410.sense1.load-point'], [...FORWARD, REWIND_UNLOAD], flaw.keepsLoadPoint);
  eachBreaks(['stc.sense1.load-point'], FORWARD, flaw.keepsLoadPoint);
  eachBreaks(['3480.sense1.beginning-of-tape'], [...FORWARD, LOCATE_BLOCK], flaw.keepsLoadPoint);
});

describe("a device that accepts another's command", () => {
  // Codes that end in binary 011 are left out: a reel control may take any of them for a mode set.
  const ofThe3480 = [0x12, READ_BLOCK_ID, 0x24, 0x34, LOCATE_BLOCK, 0x9f, 0xaf, 0xb7, 0xc7];
  eachBreaks(['3410.sense0.reject-illegal'], [...ofThe3480, SENSE_ID, 0xd4, 0xf4], flaw.accepts);
  eachBreaks(['stc.sense0.reject-invalid'], ofThe3480, flaw.accepts);
  eachBreaks(['stc.sense0.reject-invalid on stc3800'], [SENSE_ID], flaw.accepts);
  eachBreaks(['3480.command.invalid'], [REQUEST_TIE, 0x0b, 0x4b, 0x8b, 0xd4, 0xf4], flaw.accepts);
});

describe('block IDs that do not count tape marks', () => {
  const passing = [...READS, FORWARD_SPACE_BLOCK, BACKSPACE_BLOCK, FORWARD_SPACE_FILE, WRITE_TAPE_MARK];
  eachBreaks(['3480.block-id.logical'], passing, flaw.passesMarksUncounted);
  eachBreaks(['3480.space.back-file-stop'], [BACKSPACE_FILE], flaw.passesMarksUncounted);
  breaks(['3480.block-id.synchronized'], 'the second ID', () => flaw.sendsPositionWithoutMarks(READ_BLOCK_ID, 7));
  breaks(['3480.sense4.block-position'], 'the sense data', () => flaw.sendsPositionWithoutMarks(SENSE, 6));
  breaks(['3480.locate.logical'], "Locate Block's argument", flaw.locatesWithoutMarks);
});

describe('a block ID in the wrong byte order', () => {
  const locate = ['3480.locate.logical'];
  breaks([...locate, '3480.locate.first-block'], 'an argument reversed', () => flaw.locatesWithBytes(3, 2, 1, 0));
  breaks(locate, 'an argument with its halves swapped', () => flaw.locatesWithBytes(2, 3, 0, 1));
  breaks(locate, 'an argument with each half reversed', () => flaw.locatesWithBytes(1, 0, 3, 2));
  breaks(locate, 'an argument with its position reversed', () => flaw.locatesWithBytes(0, 3, 2, 1));
  breaks(['3480.block-id.logical'], 'the first ID', () => flaw.sendsReversed(READ_BLOCK_ID, 0, 4));
  breaks(['3480.block-id.synchronized'], 'the second ID', () => flaw.sendsReversed(READ_BLOCK_ID, 4, 8));
  breaks(['3480.sense4.block-position'], 'the sense data', () => flaw.sendsReversed(SENSE, 4, 7));
});

describe('Locate Block that stops at a tape mark', () => {
  const ids = ['3480.locate.block-id', '3480.locate.logical'];
  breaks(ids, 'going forward', flaw.stopsAtMarkAhead);
  breaks(ids, 'going backward', flaw.stopsAtMarkBehind);
});

describe('a mode set that ignores its argument', () => {
  const bitsOf = {
    '3480.mode-set.tape-format': [0, 1],
    '3480.write-immediate.on-tape': [2],
    '3480.supervisor.inhibited': [3],
    '3480.mode-set.reserved-bits': [4, 5, 6],
    '3480.mode-set.recovery-inhibited': [7],
  };
  for (const [id, bits] of Object.entries(bitsOf))
    for (const bit of bits) breaks([id], `bit ${bit}`, () => flaw.ignoresArgument(MODE_SET, 0x80 >> bit));

  eachBreaks(['3410.dual-density.write', 'stc.density.nrzi'], [0xcb], (code) => flaw.takesFor(code, 0xc3));
  eachBreaks(['3410.dual-density.write', 'stc.density.nrzi'], [0xc3], (code) => flaw.takesFor(code, 0xcb));
  eachBreaks(['stc.density.3600'], [0xd3], (code) => flaw.takesFor(code, 0xc3));
  eachBreaks(['stc.density.3600'], [0xc3], (code) => flaw.takesFor(code, 0xd3));

  const sevenTrack = (aspect: string, ofStc: string, decode: (code: number) => number) =>
    breaks([`3410.seven-track.${aspect}`, `stc.seven-track.${ofStc}`], aspect, () => flaw.decodesModeSet1(decode));
  sevenTrack('density', 'density', (code) => (code & 0x3f) | 0x80);
  sevenTrack('parity', 'modes', (code) => code | 0x10);
  sevenTrack('converter', 'converter', (code) => code | 0x20);
  sevenTrack('translator', 'translator', (code) => code & ~0x08);

  eachBreaks(['3410.request-tie.corrects', 'stc.request-tie.corrects'], [REQUEST_TIE], (code) =>
    flaw.ignoresArgument(code),
  );
});

describe('file protection that outlives the tape', () => {
  const ids = ['3410.sense1.file-protected', 'stc.sense1.file-protected', '3480.sense1.file-protect'];
  breaks(ids, 'protection that stays', () => flaw.keepsProtection(true));
  breaks(ids, 'leave to write that stays', () => flaw.keepsProtection(false));
  breaks(ids, 'a sense bit that stays', flaw.keepsFileProtectedBit);
  eachBreaks(ids, WRITES, flaw.keepsRefusing);
});

describe('a protected write with no unit check', () =>
  eachBreaks(
    ['3410.sense0.reject-protected', 'stc.sense0.reject-protected', '3480.command.file-protected'],
    WRITES,
    flaw.hidesUnitCheck,
  ));

describe('a wrong track-in-error byte', () => {
  const wrong = flaw.numbersTracksBackward;
  eachBreaks(['3410.sense2.pe-no-track', '3410.sense2.pe-tracks', 'stc.sense2.nrzi-normal'], [...READS, WRITE], wrong);
  eachBreaks(['3410.sense2.nrzi-track', '3410.sense2.nrzi-no-track', 'stc.sense2.nrzi-track'], READS, wrong);
  eachBreaks(['stc.sense2.dead-tracks', 'stc.sense2.dead-tracks-gcr'], READS, wrong);
  eachBreaks(['3410.sense2.nrzi-write'], [WRITE], wrong);
});
