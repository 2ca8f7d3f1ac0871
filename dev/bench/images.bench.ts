import { execFileSync } from 'node:child_process';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import {
  type CommandLine,
  cost,
  type Cost,
  type Row,
  scratchFile,
  sideBySide,
  tapecert,
  time,
} from './support/measure';
import {
  CARD_REEL,
  FULL_REEL,
  imageOf,
  imageOfFiles,
  LONG_CARD_REEL,
  type Reel,
  TEN_REELS,
  TINY_BLOCKS,
} from './support/reels';

const MOST_MEGABYTES = 200;
const [ours, theirs] = [scratchFile('ours.het'), scratchFile('theirs.het')];
const clear = () => [ours, theirs].forEach((file) => rmSync(file, { force: true }));
const megabytes = (file: string) => statSync(file).size / 1e6;

/** Speed counts only if the output is right. */
function mustMatch(file: string, reference: string) {
  execFileSync('cmp', [file, reference]);
}

function race(what: string, [us, peer]: Cost[], peerName: string, timesAsFast?: number): Row {
  const ratio = peer.seconds / us.seconds;
  return {
    what,
    ours: `${time(us)}, ${ratio.toFixed(2)} times as fast`,
    peer: `\`${peerName}\` ${time(peer)}`,
    ...(timesAsFast && { goal: `${timesAsFast} times`, met: ratio >= timesAsFast }),
  };
}

function memory(what: string, costs: Cost[], most = MOST_MEGABYTES): Row {
  const peak = Math.max(...costs.map(({ peakMegabytes }) => peakMegabytes));
  return { what, ours: `${peak.toFixed(0)} MB`, goal: `under ${most} MB`, met: peak < most };
}

async function onReel(reel: Reel): Promise<Row[]> {
  const image = imageOf(reel);
  const rows: Row[] = [];
  const ourCosts: Cost[] = [];
  const compare = async (what: string, us: CommandLine, peer: CommandLine, goal?: number) => {
    const costs = await sideBySide([us, peer], 3, clear);
    ourCosts.push(costs[0]);
    rows.push(race(`${what}, ${reel.title}`, costs, peer.filter((word) => /^(het|-)/.test(word)).join(' '), goal));
  };

  await compare('AWS to HET', tapecert('tape', 'convert', image, ours), ['hetupd', '-z', image, theirs], 1.5);
  const larger = 100 * (megabytes(ours) / megabytes(theirs) - 1);
  rows.push({
    what: `Size of that HET image`,
    ours: `${megabytes(ours).toFixed(1)} MB, ${larger >= 0 ? '+' : ''}${larger.toFixed(1)}%`,
    peer: `${megabytes(theirs).toFixed(1)} MB`,
    goal: 'at most +5%',
    met: larger <= 5,
  });

  const compressed = scratchFile('compressed.het');
  renameSync(ours, compressed);
  await compare('HET to AWS', tapecert('tape', 'convert', compressed, ours, '--to', 'aws'), [
    'hetupd',
    '-d',
    compressed,
    theirs,
  ]);
  for (const file of [ours, theirs]) mustMatch(file, image);

  const extract = tapecert('tape', 'extract', image, '--file', '1', '--text', '--out', ours);
  await compare('`extract --text`', extract, ['hetget', '-a', image, theirs, '1'], reel === FULL_REEL ? 1 : undefined);
  mustMatch(ours, theirs);

  await compare('`map`', tapecert('tape', 'map', image), ['hetmap', image]);
  return [...rows, memory(`Peak memory of these, ${reel.title}`, ourCosts)];
}

async function onTenReels(): Promise<Row> {
  const image = imageOf(TEN_REELS);
  const costs: Cost[] = [];
  for (const args of [
    ['convert', image, ours],
    ['extract', image, '--file', '1', '--text', '--out', ours],
    ['check', image],
  ]) {
    clear();
    costs.push(await cost(tapecert('tape', ...args)));
  }
  for (const file of [image, ours]) rmSync(file, { force: true });
  return memory(`Peak memory of AWS to HET, \`extract --text\` and \`check\`, ${TEN_REELS.title}`, costs);
}

async function onLongCardReel(): Promise<Row> {
  const image = imageOf(LONG_CARD_REEL);
  const extract = tapecert('tape', 'extract', image, '--file', '1', '--text', '--out', ours);
  const costs = await sideBySide([extract, ['hetget', '-a', image, theirs, '1']], 5, clear);
  mustMatch(ours, theirs);
  return race(`\`extract --text\`, ${LONG_CARD_REEL.title}`, costs, 'hetget -a', 1);
}

async function onManyThings(): Promise<Row[]> {
  const job = scratchFile('read.ocl');
  writeFileSync(job, '// FILE NAME-IN,UNIT-T1,REEL-BENCH1,LABEL-CARDS\n// RUN\n');
  const ocl = await cost(tapecert('ocl', job, '--mount', `T1=${imageOf(TINY_BLOCKS)}`));
  const map = await cost(tapecert('tape', 'map', imageOfFiles(1e6)));
  return [
    memory(`Peak memory of \`ocl\`, ${TINY_BLOCKS.title}`, [ocl], 250),
    memory('Peak memory of `map`, a million files', [map], 250),
  ];
}

async function startUp(): Promise<Row> {
  const [us, bare] = await sideBySide(
    [tapecert('tape', 'map', imageOf({ ...CARD_REEL, blocks: 1 })), [process.execPath, '-e', '0']],
    21,
  );
  const ratio = us.seconds / bare.seconds;
  return {
    what: 'Start-up of `tape map`',
    ours: `${(us.seconds * 1000).toFixed(0)} ms, ${ratio.toFixed(1)} times as long`,
    peer: `\`node -e 0\` ${(bare.seconds * 1000).toFixed(0)} ms`,
    goal: 'under 3 times',
    met: ratio < 3,
  };
}

export default async function (): Promise<Row[]> {
  return [
    await startUp(),
    ...(await onReel(FULL_REEL)),
    ...(await onReel(CARD_REEL)),
    await onLongCardReel(),
    await onTenReels(),
    ...(await onManyThings()),
  ];
}
