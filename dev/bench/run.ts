// Runs the subjects named, or all of them, and prints one Markdown table.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import path from 'node:path';
import type { Row } from './support/measure';

const SUFFIX = '.bench.ts';
const subjects = readdirSync(__dirname)
  .filter((name) => name.endsWith(SUFFIX))
  .map((name) => name.slice(0, -SUFFIX.length));

function line(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

async function main(chosen: readonly string[]) {
  const unknown = chosen.find((subject) => !subjects.includes(subject));
  if (unknown) throw new Error(`there is no subject "${unknown}"; choose from ${subjects.join(', ')}`);

  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`;
  console.log(`Node ${process.versions.node}, ${machine}, load average ${loadavg()[0].toFixed(1)} at the start.\n`);
  console.log(line(['What', 'tapecert', 'Peer', 'Goal', 'Met']));
  console.log(line(Array(5).fill('---')));
  for (const subject of chosen.length > 0 ? chosen : subjects) {
    const { default: measure } = await import(path.join(__dirname, subject + SUFFIX));
    for (const { what, ours, peer = '', goal = '', met } of (await measure()) as Row[]) {
      console.log(line([what, ours, peer, goal, met === undefined ? '' : met ? 'yes' : '**no**']));
    }
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
});
