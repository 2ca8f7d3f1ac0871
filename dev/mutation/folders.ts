import { type Level, levelOf } from '../../suite/levels';

/** A part of the model that has a score of its own. */
export interface Folder {
  readonly path: string;
  /** Selects the scenarios that judge it. Leaving one out could only lower the score. */
  readonly judgedBy: (device: string, tags: readonly string[]) => boolean;
  /** Where the unit tests lie that judge it too. They may only where the manuals say little or nothing. */
  readonly unitTests?: string;
}

/** A device's own scenarios must catch its bugs. Those of host software would also take several times as long. */
function devices(...names: readonly string[]): Folder['judgedBy'] {
  return (device, tags) => names.includes(device) && !tags.includes('@host');
}

function levels(...names: readonly Level[]): Folder['judgedBy'] {
  return (_device, tags) => names.includes(levelOf(tags));
}

const system3: Folder['judgedBy'] = (device) => device === 'system3';

/** A file belongs to the first folder that holds it. */
export const FOLDERS: readonly Folder[] = [
  { path: 'model/channel', judgedBy: devices('3420', '3480'), unitTests: 'model/channel' },
  { path: 'model/devices/ibm3410', judgedBy: devices('3410') },
  { path: 'model/devices/ibm3480', judgedBy: devices('3480') },
  { path: 'model/devices/reel', judgedBy: devices('3410', 'stc3800', '3420') },
  { path: 'model/devices/stc3800', judgedBy: devices('stc3800', '3420') },
  {
    path: 'model/devices',
    judgedBy: devices('3410', 'stc3800', '3420', '3480'),
    unitTests: 'model/devices/devices.test.ts',
  },
  { path: 'model/host/labels', judgedBy: system3 },
  { path: 'model/host/records', judgedBy: system3 },
  { path: 'model/host/recovery', judgedBy: (device, tags) => device !== 'system3' && tags.includes('@host') },
  { path: 'model/host/system3', judgedBy: system3 },
  { path: 'model/host', judgedBy: () => true },
  { path: 'model/media/codes', judgedBy: levels('recording'), unitTests: 'model/media' },
  { path: 'model/media/images', judgedBy: () => false, unitTests: 'model/media/images' },
  { path: 'model/media', judgedBy: levels('recording', 'media', 'faults', 'timing'), unitTests: 'model/media' },
];

export function folderOf(file: string): Folder | undefined {
  return FOLDERS.find(({ path }) => `${file}/`.startsWith(`${path}/`));
}
