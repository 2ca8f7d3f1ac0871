import { Given, Then, When } from '@cucumber/cucumber';
import { parse } from 'yaml';
import { Program } from '../../model/host/system3/data-management/program';
import type { SortSpecification } from '../../model/host/system3/sort/specification';
import { type Checkpoint, TapeSort } from '../../model/host/system3/sort/tape-sort';
import {
  logOutErrors,
  summarizeErrorCards,
  summarizeVolumeErrors,
} from '../../model/host/system3/utilities/error-statistics';
import { type DumpRequest, tapeDump } from '../../model/host/system3/utilities/tape-dump';
import type { TapeWorld } from '../support/world';
import { expectSame } from '../support/mismatch';
import { check, step } from '../support/step';
import { Computer } from './computer';

When(
  /^Tape Dump is asked to (list|forward space block|backspace block|rewind) on T([1-4])$/,
  step((world, request: DumpRequest, unit: string) => {
    const computer = world.note(Computer);
    return computer.act(() => tapeDump(computer.system, Number(unit) - 1, request));
  }),
);

class PunchedCards extends Array<string> {}

When(
  /^(Error Logout|Error Summary|Volume Error Summary) runs(?: with the extra card "(.+)")?$/,
  step((world, utility: string, extra: string | null) => {
    const [computer, cards] = [world.note(Computer), world.note(PunchedCards)];
    return computer.act(() => {
      if (utility === 'Error Logout') cards.push(...logOutErrors(computer.system));
      else if (utility === 'Error Summary') summarizeErrorCards(computer.system, extra ? [...cards, extra] : cards);
      else summarizeVolumeErrors(computer.system);
    });
  }),
);

Then(
  /^the printout (is|ends with):$/,
  check((world, how: string, expected: string) => {
    const { printed } = world.note(Computer);
    const lines = how === 'is' ? printed : printed.slice(-expected.split('\n').length);
    expectSame('the printout', expected, lines.map((line) => line.trimEnd()).join('\n'));
  }),
);

class SystemFailure extends Error {}

class SortRun {
  specification: SortSpecification = { recordTypes: [] };
  storageBytes = 4096;
  readonly checkpoints: Checkpoint[] = [];
  failsAfter: number | undefined;
}

Given(
  'the sort has {int} bytes of storage for records',
  step((world, bytes: number) => {
    world.note(SortRun).storageBytes = bytes;
  }),
);

Given(
  'the system will fail after checkpoint {int}',
  step((world, number: number) => {
    world.note(SortRun).failsAfter = number;
  }),
);

When(
  'Tape Sort runs with:',
  step((world, yaml: string) => {
    world.note(SortRun).specification = parse(yaml) as SortSpecification;
    return sort(world);
  }),
);

When(
  'Tape Sort restarts from its last checkpoint',
  step((world) => {
    const { checkpoints, failsAfter = checkpoints.length } = world.note(SortRun);
    expectSame('the number of checkpoints', failsAfter, checkpoints.length);
    return sort(world, checkpoints.at(-1));
  }),
);

Then(
  '{int} checkpoint(s) has/have been taken',
  check((world, count: number) => {
    world.note(Computer).requireRun();
    expectSame('the number of checkpoints', count, world.note(SortRun).checkpoints.length);
  }),
);

function sort(world: TapeWorld, restartFrom?: Checkpoint): Promise<void> {
  const computer = world.note(Computer);
  const { specification, storageBytes, checkpoints, failsAfter } = world.note(SortRun);
  const onCheckpoint = (checkpoint: Checkpoint): void => {
    if (checkpoints.push(structuredClone(checkpoint)) === failsAfter) throw new SystemFailure();
  };
  return computer.act(async () => {
    const { system } = computer;
    for (const jobStep of await computer.readJob()) {
      await new Program(system, jobStep, { product: system.model.cardSystem ? 'Card Sort' : 'Tape Sort' })
        .run((program) => new TapeSort(program, specification, { storageBytes, onCheckpoint, restartFrom }).run())
        .catch((error: unknown) => {
          if (!(error instanceof SystemFailure)) throw error;
        });
    }
  });
}
