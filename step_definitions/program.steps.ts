import type { DataTable } from '@cucumber/cucumber';
import { HOST, parseAddress, parseProgram, parseProgramTable, PROGRAM, TO_UNIT } from './notation/program';
import { phrase, step } from './support/step';

step(
  phrase`${HOST} (?:issues|has issued) ${PROGRAM}${TO_UNIT}(?: (\d+) times)?`,
  async (world, host: string, program: string, unit: number | null, times: number | null) => {
    for (let issued = 0; issued < (times ?? 1); issued++) {
      await world.issue(parseAddress(host, unit), parseProgram(program, world));
    }
  },
);

step(
  phrase`${HOST} issues this channel program${TO_UNIT}:`,
  async (world, host: string, unit: number | null, ccws: DataTable) => {
    await world.issue(parseAddress(host, unit), parseProgramTable(ccws.hashes(), world));
  },
);
