import type { JSX } from 'preact';
import type { TapeRecord } from '../../../model/media/medium';
import { counted } from '../../../reports/summary';
import type { Blocks } from '../../../step_definitions/support/blocks';
import { dataNotation } from '../data-notation';
import type { Scene, TapeRecordSeen } from '../scene';
import type { Session } from '../session';

const SHOWN_RECORDS = 9;

export function recordTitle(record: TapeRecord, blocks: Blocks): string {
  if (!('data' in record)) return 'tape mark';
  const notation = dataNotation(record.data, blocks);
  return notation && notation.length <= 16 ? notation : `a block of ${counted(record.data.length, 'byte')}`;
}

/** The records near the head, from load point on the left. Each is a button that shows its frames. */
export function Tape(props: {
  scene: Scene;
  session: Session;
  chosen: number;
  choose: (index: number) => void;
}): JSX.Element {
  const { scene, session, chosen, choose } = props;
  if (!scene.tape) return <p class="tape empty">Unit {scene.unit} has no tape.</p>;
  const { records, behindHead, headInches } = scene.tape;
  const from = Math.max(0, Math.min(behindHead - Math.ceil(SHOWN_RECORDS / 2), records.length - SHOWN_RECORDS));
  const to = Math.min(records.length, from + SHOWN_RECORDS);
  const titleOf = ({ recorded }: TapeRecordSeen): string => recordTitle(recorded.record, session.world.blocks);

  const buttons = (first: number, end: number): JSX.Element[] =>
    records.slice(first, end).map((seen, offset) => {
      const [index, title, damaged] = [first + offset, titleOf(seen), seen.defects.length > 0];
      return (
        <button
          class={`record ${title === 'tape mark' ? 'tape-mark' : ''} ${damaged ? 'damaged' : ''}`}
          title={title}
          aria-pressed={index === chosen}
          onClick={() => choose(index)}
        >
          {title === 'tape mark' ? 'TM' : title.replace(/^(block|a block of) /, '')}
          <span class="spoken">{`, record ${index + 1}${damaged ? ', damaged' : ''}`}</span>
        </button>
      );
    });
  const passed = records[behindHead - 1];
  const place = passed
    ? `after record ${behindHead} of ${records.length} (${titleOf(passed)})`
    : `${headInches > 0 ? 'before the first record' : 'at load point'}, with ${counted(records.length, 'record')} ahead`;
  return (
    <figure class="tape">
      <div class="ribbon">
        <span class="load-point" />
        {from > 0 && <span class="elided">+{from}</span>}
        {buttons(from, behindHead)}
        <span class="head" aria-hidden="true">
          <span>head</span>
        </span>
        {buttons(behindHead, to)}
        {to < records.length && <span class="elided">+{records.length - to}</span>}
      </div>
      <figcaption class="note">
        On unit {scene.unit} the head is {place}
        {headInches > 0 && `, ${headInches.toFixed(1)} inches from load point`}.
        {session.device === '3480' &&
          ' This is the tape itself: a 3480 reads ahead of the host, and keeps what is written in its buffer until time passes or a command needs the tape.'}
      </figcaption>
    </figure>
  );
}
