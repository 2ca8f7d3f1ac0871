import type { Program } from '../data-management/program';
import { Halt } from '../halt';
import type { FileStatement } from '../ocl/file-statement';
import type { SortSpecification } from './specification';

export interface SortFiles {
  readonly input: FileStatement;
  readonly output: FileStatement;
  /** Three or four. One that shares the input's unit is the last, since it has to wait for the input to end. */
  readonly work: readonly FileStatement[];
}

/** The FILE statements of a sort, once they are known to suit one another and the specification. */
export function sortFilesOf(program: Program, specification: SortSpecification): SortFiles {
  const [input, output] = [program.file('INPUT'), program.file('OUTPUT')];
  const fourth = program.step.files.filter(({ NAME }) => NAME === 'WORK4');
  const work = [...['WORK1', 'WORK2', 'WORK3'].map((name) => program.file(name)), ...fourth];

  for (const file of work) {
    const { statement, UNIT, REEL, ASCII, SEQNUM, CONVERT } = file;
    if (work.some((other) => other !== file && shareUnit(file, other))) {
      throw statement.error('UNIT', 'each work file needs a unit of its own');
    }
    if (!REEL) throw statement.error('REEL', 'a work file is read as well as written, so it needs it');
    if (SEQNUM === 'X' && specification.checkpoint) throw statement.error('SEQNUM', 'a restart could not find file X');
    if (ASCII === 'YES') throw statement.error('ASCII', 'a work file is not translated');
    if (UNIT.some((unit) => program.system.installation.tracks[unit] === 7) && CONVERT !== 'ON') {
      throw statement.error('CONVERT', 'a seven-track work file needs it ON');
    }
  }
  for (const file of [input, output]) {
    if (work.filter((other) => shareUnit(file, other)).length > 1) {
      throw file.statement.error('UNIT', 'it may share units with only one work file');
    }
    if (specification.untranslatedAscii && (file.ASCII === 'YES' || file.REEL?.labels !== 'NL')) {
      throw new Halt(`to sort ASCII as it stands, ${file.NAME} must be unlabeled and not translated`);
    }
  }
  return { input, output, work: work.sort((a, b) => Number(shareUnit(a, input)) - Number(shareUnit(b, input))) };
}

export function shareUnit(a: FileStatement, b: FileStatement): boolean {
  return a.UNIT.some((unit) => b.UNIT.includes(unit));
}
