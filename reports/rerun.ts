/** How the target was asked for. */
export interface TargetOrigin {
  /** As given to `--target`, or `IN_PROCESS`. */
  readonly spec: string;
  readonly imageFormat?: string;
  /** Given only for Windows, whose shells quote in another way. */
  readonly platform?: 'win32';
}

export const IN_PROCESS = 'in-process';

/** Hercules has separate code for each format of image, so a verdict on it holds for one. Other targets have no choice. */
export function imagesOf({ spec, imageFormat = 'aws' }: TargetOrigin): string | undefined {
  return /^hercules(:|$)/.test(spec)
    ? `${imageFormat.toUpperCase()} only; another format needs a run of its own`
    : undefined;
}

/** The command that runs one scenario alone. `features` is its file, if it is a user's own. */
export function rerunCommand(origin: TargetOrigin, id: string, features?: string): string {
  if (origin.spec === IN_PROCESS) return `await certify(target, { scenarios: [${JSON.stringify(id)}] })`;
  return runCommand(origin, ...(features ? ['--features', features] : []), '--scenario', id);
}

/** The command that runs the scenarios of one requirement on one device. */
export function requirementCommand(origin: TargetOrigin, device: string, requirement: string): string {
  if (origin.spec === IN_PROCESS) return `await certify(target, { devices: ["${device}"], tags: "@${requirement}" })`;
  return runCommand(origin, '--device', device, '--tags', `@${requirement}`);
}

/** It writes elsewhere, so as to spare the report that shows it. */
function runCommand({ spec, imageFormat, platform }: TargetOrigin, ...selection: string[]): string {
  const words = ['--target', spec, ...(imageFormat ? ['--image-format', imageFormat] : []), ...selection];
  return `npx tapecert run ${words.map(platform === 'win32' ? windowsWord : shellWord).join(' ')} --out reports/out/rerun`;
}

function shellWord(text: string): string {
  return /^[\w./:@+-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** For both cmd and PowerShell, to which a bare word that begins with @ is a variable. */
function windowsWord(text: string): string {
  return /^[\w./:\\+-][\w./:\\@+-]*$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}
