import { Halt } from '../halt';
import { unitName } from '../installation';
import type { FileStatement } from '../ocl/file-statement';
import type { JobStep } from '../ocl/job';
import { type Product, type ProductName, PRODUCTS } from '../products';
import type { System3 } from '../system';

/** What the system knows of a program besides its control statements. */
export interface Traits {
  /** What built it. By default, the system control program's macros; on the Card System, RPG II. */
  readonly product?: ProductName;
  /** It uses BSCA, or a device on the SIOC. */
  readonly communicates?: boolean;
}

/** A program that is running in one program level, with the tape units that its FILE statements name. */
export class Program {
  readonly productName: ProductName;
  readonly product: Product;
  /** Whether the program may wait for a reel to be mounted, as DEFER-YES and a multivolume file need. */
  readonly mayWait: boolean;
  /** The units whose files asked for END-UNLOAD. */
  readonly unloadAtEnd = new Set<number>();
  private readonly open = new Set<FileStatement>();
  private release: (() => void) | undefined;

  constructor(
    readonly system: System3,
    readonly step: JobStep,
    { product = system.model.cardSystem ? 'Card RPG II' : 'SCP', communicates = false }: Traits = {},
  ) {
    this.productName = product;
    this.product = PRODUCTS[product];
    this.mayWait = !(communicates && system.model.limitsCommunications);
  }

  /** Runs the body between job initiation and termination. A cancelled program leaves its tapes as they stand. */
  async run<Result>(body: (program: Program) => Promise<Result>): Promise<Result> {
    try {
      await this.initiate();
      const result = await body(this);
      for (const unit of this.unloadAtEnd) await this.system.drive(unit).control('rewind unload');
      return result;
    } finally {
      this.release?.();
    }
  }

  file(name: string): FileStatement {
    const file = this.step.files.find(({ NAME }) => NAME === name);
    if (!file) throw new Halt(`there is no FILE statement for ${name}`);
    return file;
  }

  noteOpen(file: FileStatement): void {
    for (const other of this.open) {
      const shared = other.UNIT.find((unit) => file.UNIT.includes(unit));
      if (shared !== undefined) throw file.statement.error('UNIT', `${other.NAME} is open on ${unitName(shared)}`);
    }
    this.open.add(file);
  }

  noteClosed(file: FileStatement): void {
    this.open.delete(file);
  }

  private async initiate(): Promise<void> {
    const { system, step, product, productName } = this;
    const { model, tracks } = system.installation;
    if (!product.models.includes(model)) throw new Halt(`there is no ${productName} for the ${system.model.title}`);
    if (tracks.length < product.fewestUnits) throw new Halt(`${productName} needs ${product.fewestUnits} tape units`);

    this.release = await system.allocate(step.files.flatMap(({ UNIT }) => UNIT));
    for (const { UNIT, DEFER, statement } of step.files) {
      if (DEFER !== 'YES') await system.retrying(() => system.drive(UNIT[0] ?? 0).requireReady('input'));
      else if (!this.mayWait) throw statement.error('DEFER', 'a program that uses BSCA or the SIOC cannot defer');
    }
  }
}
