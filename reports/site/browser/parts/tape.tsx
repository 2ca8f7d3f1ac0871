import type { JSX } from 'preact';
import type { ImpliedTape } from '../../../../suite/conclusion';

const RECORDS_EACH_SIDE = 3;

/** The records near the head, from load point on the left. */
export function TapePicture({ tape }: { tape: ImpliedTape }): JSX.Element {
  const { unit, records, head, unknown } = tape;
  const [from, to] = [Math.max(0, head - RECORDS_EACH_SIDE), head + RECORDS_EACH_SIDE];
  const place =
    head === 0 ? 'before the first record' : `after record ${head} of ${records.length} (${records[head - 1]})`;
  return (
    <figure class="tape">
      <div class="ribbon" aria-hidden="true">
        <span class="load-point" />
        {from > 0 && <span class="elided">+{from}</span>}
        {records.slice(from, head).map(record)}
        <span class={`head ${unknown ? 'unknown' : ''}`}>
          <span>{unknown ? 'last known' : 'head'}</span>
        </span>
        {records.slice(head, to).map(record)}
        {to < records.length && <span class="elided">+{records.length - to}</span>}
      </div>
      <figcaption>
        {unknown ? (
          <>
            <strong>The position on unit {unit} is unknown:</strong> {unknown}. It was last known to be {place}.
          </>
        ) : (
          `On unit ${unit}, the status implies that the head is ${place}.`
        )}
      </figcaption>
    </figure>
  );
}

function record(name: string): JSX.Element {
  return (
    <span class={name === 'tape mark' ? 'record tape-mark' : 'record'} title={name}>
      {name === 'tape mark' ? 'TM' : name.replace(/^block /, '')}
    </span>
  );
}
