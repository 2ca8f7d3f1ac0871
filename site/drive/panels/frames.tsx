import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { codeOf, signalOf } from '../../../model/media/codes/codes';
import { PARITY_TRACK } from '../../../model/media/codes/frames';
import { Pickup } from '../../../model/media/pickup';
import { codeName } from '../../../model/media/recording';
import { counted } from '../../../reports/summary';
import type { Blocks } from '../../../step_definitions/support/blocks';
import type { TapeRecordSeen } from '../scene';
import { recordTitle } from './tape';

const SHOWN_FRAMES = 40;
const [CELL, MARGIN] = [12, 16];

type Track = readonly [name: string, mask: number];
const NINE_TRACKS: readonly Track[] = [
  ['P', PARITY_TRACK],
  ...[...'01234567'].map((name, bit): Track => [name, 0x80 >> bit]),
];
const SEVEN_TRACKS = [...'CBA8421'].map((name, bit): Track => [name, 0x40 >> bit]);
const CODES = { nrzi7: 'seven-track NRZI', nrzi9: 'NRZI', pe: 'phase encoding', gcr: 'group-coded recording' };

/** One record as the head picks it up, a row for each track, with every bit marked that its defects have changed. */
export function Frames({
  seen,
  number,
  blocks,
}: {
  seen?: TapeRecordSeen;
  number: number;
  blocks: Blocks;
}): JSX.Element | null {
  const [page, setPage] = useState(0);
  if (!seen) return null;
  const { recorded, defects } = seen;
  const { record, recording } = recorded;
  const [code, title] = [codeName(recording), recordTitle(record, blocks)];
  if (code === 'cartridge') {
    const note = `Record ${number} (${title}) is damaged. The 3480's 18-track code is not published, so there are no frames to show.`;
    return defects.length > 0 ? <p class="note">{note}</p> : null;
  }

  const written = signalOf(record, recording);
  const { frames, silent } = new Pickup(recorded, defects, 'reading forward');
  const lost = (cell: number): number => (silent[cell] ?? 0) & ~(written.silent?.[cell] ?? 0);
  const wrong = frames.map((frame, cell) => (frame ^ (written.frames[cell] ?? 0)) | lost(cell));
  const tracks = recording.tracks === 7 ? SEVEN_TRACKS : NINE_TRACKS;
  const inError = tracks.filter(([, mask]) => wrong.some((bits) => bits & mask));

  const firstByte = 'data' in record ? codeOf(recording).cellOf(0, record.data.length) : 0;
  const opening = Math.max(0, Math.max(firstByte, wrong.findIndex(Boolean)) - 6);
  const from = Math.max(0, Math.min(opening + page * SHOWN_FRAMES, frames.length - SHOWN_FRAMES));
  const cells = [...frames.subarray(from, from + SHOWN_FRAMES).keys()].map((offset) => from + offset);
  const finding =
    inError.length === 0
      ? 'Every track is as it was written.'
      : `In error: track${inError.length > 1 ? 's' : ''} ${inError.map(([name]) => name).join(', ')}, in ${counted(wrong.filter(Boolean).length, 'frame')}.`;

  const bit = (cell: number, mask: number): string => {
    if (lost(cell) & mask) return 'silent';
    return `${(frames[cell] ?? 0) & mask ? 'one' : 'zero'} ${(wrong[cell] ?? 0) & mask ? 'wrong' : ''}`;
  };
  return (
    <section>
      <h2>
        Frames of {title} <small>{`record ${number}, ${CODES[code]} at ${recording.density} bpi`}</small>
      </h2>
      <svg
        class="frames"
        role="img"
        aria-label={finding}
        viewBox={`0 0 ${MARGIN + SHOWN_FRAMES * CELL} ${tracks.length * CELL}`}
      >
        {tracks.map((track, row) => (
          <g class={inError.includes(track) ? 'in-error' : undefined} transform={`translate(0 ${row * CELL})`}>
            <text x={3} y={CELL - 3}>
              {track[0]}
            </text>
            {cells.map((cell) => (
              <rect
                class={bit(cell, track[1])}
                x={MARGIN + (cell - from) * CELL + 1}
                y={1}
                width={CELL - 3}
                height={CELL - 3}
              />
            ))}
          </g>
        ))}
      </svg>
      <div class="stepper">
        <p class="note">
          {finding} Frames {from + 1} to {from + cells.length} of {frames.length}. A filled cell is a one
          {inError.length > 0 && ', a round one is wrong, and a dashed one has no signal'}.
        </p>
        <button aria-label="Earlier frames" aria-disabled={from === 0} onClick={() => from > 0 && setPage(page - 1)}>
          ←
        </button>
        <button
          aria-label="Later frames"
          aria-disabled={from + SHOWN_FRAMES >= frames.length}
          onClick={() => from + SHOWN_FRAMES < frames.length && setPage(page + 1)}
        >
          →
        </button>
      </div>
    </section>
  );
}
