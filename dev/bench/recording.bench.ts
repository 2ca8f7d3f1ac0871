// Each recording code, from bytes to frames and back again. No device, tape or defect takes part.
import { fromCharacters, toCharacters } from '../../model/media/codes/characters';
import { codeOf } from '../../model/media/codes/codes';
import { type Direction, GCR, NRZI, PE, type Recording } from '../../model/media/recording';
import { median, type Row } from './support/measure';

const GOAL_MEGABYTES_PER_SECOND = 25;
const BYTES_PER_RUN = 8_000_000;
const RUNS = 5;

const RECORDINGS: Record<string, Recording> = {
  'Seven-track NRZI, translator': { tracks: 7, density: 800, parity: 'even', translator: true },
  'Seven-track NRZI, converter': { tracks: 7, density: 800, converter: true },
  'Nine-track NRZI': NRZI,
  PE,
  GCR,
};

/** Letters and digits of EBCDIC in no order, so that the translator can take them and no branch can be foreseen. */
function text(lengthBytes: number): Uint8Array {
  let state = 1;
  return Uint8Array.from({ length: lengthBytes }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return 0xc2 + ((state >>> 30) << 4) + ((state >>> 27) & 7);
  });
}

/** By the CPU time of this process, which other work on the machine hardly changes. The first run only warms up. */
function megabytesPerSecond(blockBytes: number, work: () => unknown): number {
  const blocks = Math.ceil(BYTES_PER_RUN / blockBytes);
  const rates = Array.from({ length: RUNS + 1 }, () => {
    const before = process.cpuUsage();
    for (let block = 0; block < blocks; block++) work();
    const { user, system } = process.cpuUsage(before);
    return (blocks * blockBytes) / (user + system);
  });
  return median(rates.slice(1));
}

function measure(name: string, recording: Recording, blockBytes: number): Row {
  const code = codeOf(recording);
  const data = text(blockBytes);
  const encode = () => code.encode(toCharacters(data, recording));
  const signal = { frames: encode() };
  const decoders = ((recording.converter ? ['forward'] : ['forward', 'backward']) as Direction[]).map(
    (direction) => () => fromCharacters(code.decode(signal, direction).data, recording, direction).data,
  );
  if (decoders.some((decode) => Buffer.compare(decode(), data) !== 0)) throw new Error(`${name} loses data`);

  const rates = [encode, ...decoders].map((work) => megabytesPerSecond(blockBytes, work));
  return {
    what: `${name}, ${blockBytes.toLocaleString('en')}-byte blocks: encode, decode${decoders.length > 1 ? ', decode backward' : ''}`,
    ours: `${rates.map((rate) => rate.toFixed(0)).join(', ')} MB/s`,
    goal: `${GOAL_MEGABYTES_PER_SECOND} MB/s`,
    met: Math.min(...rates) >= GOAL_MEGABYTES_PER_SECOND,
  };
}

export default async function (): Promise<Row[]> {
  return [32_760, 80].flatMap((blockBytes) =>
    Object.entries(RECORDINGS).map(([name, recording]) => measure(name, recording, blockBytes)),
  );
}
