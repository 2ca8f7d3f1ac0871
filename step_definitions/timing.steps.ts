import { Then } from '@cucumber/cucumber';
import { Unsupported } from '../targets/target';
import { parseMicroseconds } from './notation/duration';
import { Mismatch } from './support/mismatch';
import { check } from './support/step';

// From Start I/O to the last status of the latest action.
Then(
  'it takes {duration}, within {float} percent',
  check((world, duration: string, percent: number) => {
    world.requireTag('timing');
    world.latest.requireProgram(duration);
    const [expectedUs, actualUs] = [parseMicroseconds(duration), world.latest.csws.at(-1)?.microseconds];
    if (actualUs === undefined) throw new Unsupported('the target did not say when the status came');
    if (Math.abs(actualUs - expectedUs) <= (expectedUs * percent) / 100) return;
    throw new Mismatch(`${world.latest.action} takes too ${actualUs > expectedUs ? 'long' : 'little time'}`, {
      expected: `${duration}, within ${percent} percent`,
      actual: `${actualUs / 1000} ms`,
      // The figure itself would differ from run to run on a target that keeps real time.
      symptom: actualUs > expectedUs ? 'time over' : 'time under',
    });
  }),
);
