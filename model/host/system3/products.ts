import type { ModelName } from './installation';
import type { Control } from './tape-drive';

export type Access = 'input' | 'output';

/** One column of the support summary. */
export interface Product {
  readonly models: readonly ModelName[];
  readonly fewestUnits: number;
  readonly formats: readonly string[];
  /** The fewest bytes in a fixed-length record, and so in its block. */
  readonly shortestRecord: number;
  readonly longestRecord: Readonly<Record<Access, number>>;
  readonly longestBlock: number;
  /** ASCII data and ANSI labels. RPG II includes the routines only for a file that is described as ASCII. */
  readonly ascii: boolean | 'if described';
  readonly sevenTrack: boolean;
  readonly mostBuffers: number;
  /** Absent where only the system's own limits apply. */
  readonly mostVolumes?: Readonly<Record<Access, number>>;
  /** What the program can ask for itself, without a FILE statement. */
  readonly operations: readonly (Control | 'read backward')[];
}

const both = (limit: number): Record<Access, number> => ({ input: limit, output: limit });

const SCP: Product = {
  models: ['8', '10-disk', '12', '15', '15D'],
  fewestUnits: 1,
  formats: ['F', 'FB', 'V', 'VB', 'D', 'DB'],
  shortestRecord: 18,
  longestRecord: both(32767),
  longestBlock: 32767,
  ascii: true,
  sevenTrack: true,
  mostBuffers: Infinity,
  operations: [
    'rewind',
    'rewind unload',
    'forward space block',
    'forward space file',
    'backspace block',
    'backspace file',
    'write tape mark',
    'read backward',
  ],
};

const FIXED_ONLY: Product = { ...SCP, formats: ['F', 'FB'], mostBuffers: 1, operations: [] };
const RPG_II = { ascii: 'if described', mostBuffers: 2, operations: ['rewind', 'rewind unload'] } as const;
const CARD_SYSTEM = { models: ['10-card'], sevenTrack: false, mostVolumes: both(31) } as const;
const TAPE_SORT: Product = {
  ...FIXED_ONLY,
  fewestUnits: 3,
  longestRecord: both(9999),
  longestBlock: 9999,
  operations: ['read backward'],
};

export const PRODUCTS = {
  SCP,
  'Disk RPG II': { ...SCP, ...RPG_II, longestRecord: both(9999), longestBlock: 9999 },
  COBOL: { ...SCP, mostBuffers: 2, operations: [] },
  FORTRAN: {
    ...SCP,
    formats: ['F', 'VS'],
    ascii: false,
    mostBuffers: 1,
    mostVolumes: both(1),
    operations: ['rewind', 'backspace block', 'backspace file', 'write tape mark'],
  },
  'Disk Sort': { ...FIXED_ONLY, longestRecord: { input: 9999, output: 4096 } },
  'Tape Sort': TAPE_SORT,
  Assembler: SCP,
  '1255 Utility': {
    ...FIXED_ONLY,
    models: ['8', '10-disk', '12'],
    shortestRecord: 55,
    longestRecord: both(55),
    sevenTrack: false,
    mostBuffers: 2,
    mostVolumes: { input: 0, output: 1 },
  },
  'Card RPG II': { ...FIXED_ONLY, ...RPG_II, ...CARD_SYSTEM, longestRecord: both(4096), longestBlock: 4096 },
  'Card Sort': { ...TAPE_SORT, ...CARD_SYSTEM },
} as const satisfies Record<string, Product>;

export type ProductName = keyof typeof PRODUCTS;
