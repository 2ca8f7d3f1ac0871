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
import { phrase, step } from '../support/step';
import { Computer, UNIT } from './computer';

step(
  phrase`Tape Dump is asked to (list|forward space block|backspace block|rewind) on ${UNIT}`,
  (world, request: DumpRequest, unit: string) => {
    const computer = world.note(Computer);
    return computer.act(() => tapeDump(computer.system, Number(unit) - 1, request));
  },
);

class PunchedCards extends Array<string> {}

step(
  phrase`(Error Logout|Error Summary|Volume Error Summary) runs(?: with the extra card "(.+)")?`,
  (world, utility: string, extra: string | null) => {
    const [computer, cards] = [world.note(Computer), world.note(PunchedCards)];
    return computer.act(() => {
      if (utility === 'Error Logout') cards.push(...logOutErrors(computer.system));
      else if (utility === 'Error Summary') summarizeErrorCards(computer.system, extra ? [...cards, extra] : cards);
      else summarizeVolumeErrors(computer.system);
    });
  },
);

step(phrase`the printout (is|ends with):`, (world, how: string, expected: string) => {
  const { printed } = world.note(Computer);
  const lines = how === 'is' ? printed : printed.slice(-expected.split('\n').length);
  expectSame('the printout', expected, lines.map((line) => line.trimEnd()).join('\n'));
});

class SystemFailure extends Error {}

class SortRun {
  specification: SortSpecification = { recordTypes: [] };
  storageBytes = 4096;
  readonly checkpoints: Checkpoint[] = [];
  failsAfter: number | undefined;
}

step('the sort has {int} bytes of storage for records', (world, bytes: number) => {
  world.note(SortRun).storageBytes = bytes;
});

step('the system will fail after checkpoint {int}', (world, number: number) => {
  world.note(SortRun).failsAfter = number;
});

step('Tape Sort runs with:', (world, yaml: string) => {
  world.note(SortRun).specification = parse(yaml) as SortSpecification;
  return sort(world);
});

step('Tape Sort restarts from its last checkpoint', (world) => {
  const { checkpoints, failsAfter = checkpoints.length } = world.note(SortRun);
  expectSame('the number of checkpoints', failsAfter, checkpoints.length);
  return sort(world, checkpoints.at(-1));
});

step('{int} checkpoint(s) has/have been taken', (world, count: number) =>
  expectSame('the number of checkpoints', count, world.note(SortRun).checkpoints.length),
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
