/** A program's own description of a file. What it leaves out comes from the FILE statement, or else from label 2. */
export interface Dtf {
  readonly name: string;
  /** As RECFM has it; or VS, for the spanned records of FORTRAN. */
  readonly format?: string;
  readonly blockLength?: number;
  /** As the program sees a record: without a descriptor. */
  readonly recordLength?: number;
  /** The block prefix of an ASCII file. */
  readonly bufferOffset?: number;
  /** RPG II is to include the ASCII routines. */
  readonly ascii?: boolean;
  readonly buffers?: number;
  /** What to do at close, unless END says otherwise. */
  readonly end?: 'LEAVE' | 'UNLOAD' | 'REWIND';
}
