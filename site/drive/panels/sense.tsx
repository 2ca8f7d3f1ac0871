import { SENSE_FORMATS } from '#sense-formats';
import type { JSX } from 'preact';
import { explain } from '../../../analysis/sense/explain';
import { hexBytes } from '../../../suite/hex';
import { topic } from '../../lookup/topics';
import { href } from '../../route';

interface Props {
  readonly bytes: Uint8Array;
  /** By the request itself. Otherwise it is what a Sense would give next. */
  readonly issued: boolean;
  readonly device: string;
  /** Whether to say what the manual prescribes for it. */
  readonly troubled: boolean;
}

/** The sense bits that are on, by name, each leading to its statements. */
export function Sense({ bytes, issued, device, troubled }: Props): JSX.Element | null {
  const dump = hexBytes(bytes);
  const reading = explain(dump, SENSE_FORMATS, device)[0]?.readings[0];
  if (!reading) return null;
  return (
    <>
      <h3>{issued ? 'The sense data' : 'What Sense would say now'}</h3>
      <a class="id" href={href('decoder', '', { device, dump })}>
        {dump}
      </a>
      <ul class="chips">
        {reading.named.map(({ position, name, value }) => (
          <li>
            <a href={href('topic', topic.sense(reading.schema, position), { device })}>
              <code>{position}</code> {name} {value && <code>{value}</code>}
            </a>
          </li>
        ))}
      </ul>
      {troubled &&
        reading.recovery.map(
          ({ action, heading, steps }) =>
            action && (
              <p class="note">
                <a href={href('topic', topic.recovery(action))}>{heading}</a> {steps.join(' ')}
              </p>
            ),
        )}
    </>
  );
}
