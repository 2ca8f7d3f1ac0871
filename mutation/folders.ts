/** A part of the model that has a score of its own. */
export interface Folder {
  readonly path: string;
  /** Selects the scenarios that can reach it. Leaving one out could only lower the score. */
  readonly reachedBy: (device: string, tags: readonly string[]) => boolean;
}

function devices(...names: readonly string[]): Folder['reachedBy'] {
  return (device) => names.includes(device);
}

/** A file belongs to the first folder that holds it. */
export const FOLDERS: readonly Folder[] = [
  { path: 'model/devices/ibm3410', reachedBy: devices('3410', 'system3') },
  { path: 'model/devices/ibm3480', reachedBy: devices('3480') },
  { path: 'model/devices/reel', reachedBy: devices('3410', 'stc3800', '3420', 'system3') },
  { path: 'model/devices/stc3800', reachedBy: devices('stc3800', '3420') },
  { path: 'model/devices', reachedBy: () => true },
  { path: 'model/host/labels', reachedBy: devices('system3') },
  { path: 'model/host/records', reachedBy: devices('system3') },
  { path: 'model/host/recovery', reachedBy: (device, tags) => device === 'system3' || tags.includes('@host') },
  { path: 'model/host/system3', reachedBy: devices('system3') },
  { path: 'model/host', reachedBy: () => true },
];

export function folderOf(file: string): Folder | undefined {
  return FOLDERS.find(({ path }) => `${file}/`.startsWith(`${path}/`));
}
