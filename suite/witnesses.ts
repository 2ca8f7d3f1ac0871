/** Programs that were written for real hardware, and so show what it did. */
export const PROGRAMS = {
  ddr: "VM/370's DASD Dump Restore (DDR)",
  'mvs-open': "MVS 3.8's open, close and end of volume",
  'mvs-erp': "MVS 3.8's tape error recovery",
  iehinitt: "MVS 3.8's label writer (IEHINITT)",
  sadmp: "MVS 3.8's stand-alone dump",
  dmprs: "MVS 3.8's stand-alone dump/restore",
  erep: "IBM's error report program (EREP)",
  linux: "Linux's 3480 driver",
} as const;

export type ProgramName = keyof typeof PROGRAMS;

/** A program that depends on a requirement. */
export interface Witness {
  readonly program: ProgramName;
  /** What the program does on a device that breaks the requirement. */
  readonly effect: string;
  /** Whether that was seen by running the program, or is deduced from its source. */
  readonly known: 'run' | 'deduced';
}
