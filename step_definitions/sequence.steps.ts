import { Then } from '@cucumber/cucumber';
import { accountOf, commandOf } from '../suite/sequences/account';
import { type SequencePort, ccwsOf, mediumOf } from '../suite/sequences/port';
import { fixedSet } from '../suite/sequences/fixed/fixed';
import { passagesOf } from '../suite/sequences/gherkin';
import { unitsOf } from '../suite/sequences/perform';
import { programsOf } from '../suite/sequences/planner';
import { type Finding, Search } from '../suite/sequences/search';
import { isSelfEvident } from '../suite/sequences/self-evident';
import { WRITE_TYPE } from '../suite/sequences/sequence';
import { isMountStep } from '../suite/sequences/step';
import { Blocks } from './support/blocks';
import { Mismatch } from './support/mismatch';
import { Observation } from './support/observation';
import { portOn, configurationOf, notationOf, type PlainTarget, SEQUENCE_PATH } from './support/sequence-port';
import { sessionTarget } from './support/session';
import { check } from './support/step';
import type { TapeWorld } from './support/world';

Then(
  'the rules of the tape hold through {}',
  check(async (world, name: string) => {
    const port = portOn(lineOf(world), world.device.hardware, false);
    const search = new Search(port);
    try {
      for (const sequence of fixedSet(name, port.rulebook)) await search.run(sequence);
      world.trace.exchanges.length = 0;
    } finally {
      report(search, port, world);
    }
  }),
);

/** The trace keeps only the latest request, so that an error shows it and thousands of blocks are not held. */
function lineOf(world: TapeWorld): PlainTarget {
  const target = sessionTarget();
  const ask: TapeWorld['ask'] = (...request) => {
    world.trace.exchanges.length = 0;
    return world.ask(...request);
  };
  return {
    configure: (configuration) => ask('configure', configuration, `configure a ${configuration.device}`),
    mount: (request) => ask('mount', request, `mount on unit ${request.unit}`),
    start: (request) => ask('start', request, 'Start I/O'),
    // Whatever goes wrong in bulk is done again by `start`, and is traced then.
    startEach: target.startEach?.bind(target),
  };
}

function report({ findings, stuck }: Search, port: SequencePort, world: TapeWorld): void {
  for (const finding of findings) {
    const { departure, requirement } = finding;
    const { expected, actual, symptom } = departure;
    const command = commandOf(finding);
    const detail = { expected, actual, symptom, command, ofStatus: isOwnStatus(finding), accuses: requirement };
    const consequent = (finding.unshrunk && !isSelfEvident(finding)) || undefined;
    world.object(new Mismatch(accountOf(finding, port), { ...detail, consequent }));
    noteMeans(finding, world);
  }
  if (findings[0]) retrace(findings[0], port, world);
  // A command that had to be left out has hidden whatever else is wrong with it.
  if (stuck || findings.some(({ harmless }) => !harmless)) world.unfinished = true;
}

/**
 * A read or space that lacks the status for a tape mark or load point may never have got there. So the vouchers weigh
 * that as its effect, and a command that does not move the tape is accused of that alone.
 */
function isOwnStatus({ departure: { of, check }, steps, at }: Finding): boolean {
  const step = steps[at];
  const writes = step && !isMountStep(step) && WRITE_TYPE.some((code) => code === step.move.code);
  return of === 'status' && (writes || !(check?.of === 'status' && check.presented));
}

/** The vouchers weigh only what the shrunk sequence leans on. */
function noteMeans({ steps, outcomes }: Finding, world: TapeWorld): void {
  const notation = notationOf(new Blocks());
  for (const [index, program] of programsOf(steps).entries()) {
    const outcome = outcomes[index];
    if (!outcome || !Array.isArray(program)) continue;
    const address = { path: SEQUENCE_PATH, unit: program[0]?.move.unit ?? 0 };
    const observation = new Observation(world.device.hardware, address, outcome, ccwsOf(program, notation));
    world.means.noteProgram(observation, 'action');
  }
}

/** Makes the trace that of the shrunk sequence, as if it had been the scenario. */
function retrace(finding: Finding, port: SequencePort, { trace, blocks }: TapeWorld): void {
  const { hardware, rulebook } = port;
  const [notation, passages] = [notationOf(blocks), passagesOf(finding, port)];
  trace.exchanges.length = 0;
  trace.step = passages[0]?.action ?? '';
  trace.add(`configure a ${hardware}`, { name: 'configure', ...configurationOf(hardware, unitsOf(finding.steps)) });
  for (const [index, program] of programsOf(finding.steps).entries()) {
    trace.step = passages[index]?.action ?? '';
    const unit = (Array.isArray(program) ? program[0] : program)?.move.unit ?? 0;
    const exchange = Array.isArray(program)
      ? trace.add(`Start I/O${unit > 0 ? ` to unit ${unit}` : ''}`, {
          name: 'start',
          path: SEQUENCE_PATH,
          unit,
          program: ccwsOf(program, notation),
        })
      : trace.add(`mount on unit ${unit}`, { name: 'mount', unit, medium: mediumOf(program, rulebook, notation) });
    Object.assign(exchange, finding.outcomes[index]);
  }
}
