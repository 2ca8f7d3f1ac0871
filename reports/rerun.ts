/** The command that runs one scenario alone. It writes elsewhere, so as to spare the report that shows it. */
export function rerunCommand(targetSpec: string, id: string): string {
  return `npx tapecert run --target ${shellWord(targetSpec)} --scenario ${shellWord(id)} --out reports/out/rerun`;
}

function shellWord(text: string): string {
  return /^[\w./:@+-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
