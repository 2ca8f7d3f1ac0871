export interface Model {
  readonly title: string;
  /** No disk, and a reduced set of control statements. */
  readonly cardSystem?: boolean;
  /** Several files on a volume. */
  readonly multifile?: boolean;
  /** A program that uses BSCA or the SIOC cannot wait for a reel to be mounted. */
  readonly limitsCommunications?: boolean;
  /** The most labels that the FILE statements of one program may call for. */
  readonly mostLabels: number;
}

export type ModelName = '8' | '10-card' | '10-disk' | '12' | '15' | '15D';

export const MODELS: Readonly<Record<ModelName, Model>> = {
  '8': { title: 'Model 8', limitsCommunications: true, mostLabels: 40 },
  '10-card': { title: 'Model 10 Card System', cardSystem: true, mostLabels: Infinity },
  '10-disk': { title: 'Model 10 Disk System', limitsCommunications: true, mostLabels: 40 },
  '12': { title: 'Model 12', limitsCommunications: true, mostLabels: 40 },
  '15': { title: 'Model 15', multifile: true, mostLabels: 40 },
  '15D': { title: 'Model 15D', multifile: true, mostLabels: 192 },
};

export type DateFormat = 'mmddyy' | 'ddmmyy';

/** What system generation and the operator have told the system. */
export interface Installation {
  readonly model: ModelName;
  /** The number of tracks of each tape unit, from T1 on. */
  readonly tracks: readonly (7 | 9)[];
  readonly dateFormat: DateFormat;
  /** The system date, at midnight UTC. */
  readonly date: Date;
}

export const MOST_UNITS = 4;

export function unitName(unit: number): string {
  return `T${unit + 1}`;
}
