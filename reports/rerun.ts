/** How the target was asked for. */
export interface TargetOrigin {
  /** As given to `--target`, or `IN_PROCESS`. */
  readonly spec: string;
  readonly imageFormat?: string;
}

export const IN_PROCESS = 'in-process';

/** The command that runs one scenario alone. It writes elsewhere, so as to spare the report that shows it. */
export function rerunCommand({ spec, imageFormat }: TargetOrigin, id: string): string {
  if (spec === IN_PROCESS) return `await certify(target, { scenarios: [${JSON.stringify(id)}] })`;
  const target = `${shellWord(spec)}${imageFormat ? ` --image-format ${shellWord(imageFormat)}` : ''}`;
  return `npx tapecert run --target ${target} --scenario ${shellWord(id)} --out reports/out/rerun`;
}

function shellWord(text: string): string {
  return /^[\w./:@+-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
