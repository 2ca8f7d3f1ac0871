import { type DataTable, When } from '@cucumber/cucumber';
import { parseAddress, parseProgram, parseProgramTable } from './notation/program';
import { step } from './support/step';

When(
  '{host}( has) issues/issued {program}{toUnit}{times}',
  step(async (world, host: string, program: string, unit: number | null, times: number | null) => {
    if (times === 0) throw new Error('a program that is issued 0 times shows nothing');
    for (let issued = 0; issued < (times ?? 1); issued++) {
      await world.issue(parseAddress(host, unit), parseProgram(program, world));
    }
  }),
);

When(
  '{host} issues this channel program{toUnit}:',
  step(async (world, host: string, unit: number | null, ccws: DataTable) => {
    await world.issue(parseAddress(host, unit), parseProgramTable(ccws.hashes(), world));
  }),
);
