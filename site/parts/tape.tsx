import type { JSX } from 'preact';
import type { ImpliedTape } from '../../suite/conclusion';

/** The records near the head, from load point on the left. */
export function TapePicture({ tape }: { tape: ImpliedTape }): JSX.Element {
  const { unit, head, total, behind, ahead, unknown } = tape;
  const [earlier, later] = [head - behind.length, total - head - ahead.length];
  const place = head === 0 ? 'before the first record' : `after record ${head} of ${total} (${behind.at(-1)})`;
  return (
    <figure class="tape">
      <div class="ribbon" aria-hidden="true">
        <span class="load-point" />
        {earlier > 0 && <span class="elided">+{earlier}</span>}
        {behind.map(record)}
        <span class={`head ${unknown ? 'unknown' : ''}`}>
          <span>{unknown ? 'last known' : 'head'}</span>
        </span>
        {ahead.map(record)}
        {later > 0 && <span class="elided">+{later}</span>}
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
