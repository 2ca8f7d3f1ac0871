import { UnitStatus } from '../../model/channel/status';
import { type Ccw, type Csw, Unsupported } from '../target';

/** Write and Write Tape Mark, after which nothing that the tape held is left. */
const WRITES = [0x01, 0x1f];
/** Read Forward, Forward Space Block, Forward Space File and Locate Block. */
const SEARCHES = [0x02, 0x37, 0x3f, 0x4f];
const NOT_DONE = UnitStatus.unitCheck | UnitStatus.busy;

/**
 * A HET tape cannot be blank, so two tape marks stand in. That is as good as blank until a command would find them,
 * and Hercules must not be blamed for what it then does.
 */
export class BlankStandIns {
  private readonly units = new Set<number>();

  mounted(unit: number, standsInForBlank: boolean): void {
    if (standsInForBlank) this.units.add(unit);
    else this.units.delete(unit);
  }

  /** Call it with what a program presented, before anyone is told. */
  vet(unit: number, program: readonly Ccw[], csws: readonly Csw[]): void {
    const [{ ccw: last = 0, unitStatus = 0 } = {}] = csws;
    for (const [index, { command }] of program.slice(0, last + 1).entries()) {
      if (!this.units.has(unit)) return;
      if (SEARCHES.includes(command)) throw new Unsupported('a HET image cannot be blank');
      if (WRITES.includes(command) && (index < last || !(unitStatus & NOT_DONE))) this.units.delete(unit);
    }
  }
}
