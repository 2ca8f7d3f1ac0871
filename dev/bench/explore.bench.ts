import { DEFAULT_PROGRAMS } from '../../cli/explore/definition';
import { type CommandLine, cost, type Row, scratchFile, tapecert, time } from './support/measure';

const DEVICES = ['3410', '3420', '3480'];
/** The heap grows in steps, so a little more is still flat. */
const MOST_GROWTH = 1.25;

/** Hercules does not conform, so a status of 1 is what either command should end with. */
const findingFaults = (command: CommandLine): CommandLine => ['sh', '-c', '"$@"; test $? -le 1', 'sh', ...command];

export default async function (): Promise<Row[]> {
  const onHercules = (...args: string[]) =>
    cost(findingFaults(tapecert(...args, '--target', 'hercules', '--out', scratchFile('explore'))));
  const run = await onHercules('run', ...DEVICES.flatMap((device) => ['--device', device]));
  const rows: Row[] = [];
  let usual = run;
  for (const device of DEVICES) {
    usual = await onHercules('explore', '--device', device);
    rows.push({
      what: `\`explore\`, ${DEFAULT_PROGRAMS.toLocaleString('en')} programs on Hercules 3.13's ${device}`,
      ours: time(usual),
      peer: `\`run\` for three devices, ${time(run)}`,
      goal: 'no slower',
      met: usual.seconds <= run.seconds,
    });
  }
  const tenfold = await onHercules('explore', '--device', DEVICES.at(-1), '--programs', `${10 * DEFAULT_PROGRAMS}`);
  return [
    ...rows,
    {
      what: 'The last with ten times the programs: peak memory',
      ours: `${tenfold.peakMegabytes.toFixed(0)} MB`,
      peer: `the default, ${usual.peakMegabytes.toFixed(0)} MB`,
      goal: `at most ${MOST_GROWTH} times as much`,
      met: tenfold.peakMegabytes <= MOST_GROWTH * usual.peakMegabytes,
    },
  ];
}
