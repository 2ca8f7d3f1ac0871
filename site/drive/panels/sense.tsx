import { SENSE_FORMATS } from '#sense-formats';
import type { JSX } from 'preact';
import { explain } from '../../../analysis/sense/explain';
import type { Prescription } from '../../../analysis/sense/recovery/prescription';
import { classOf } from '../../../model/channel/ccw';
import { hexBytes } from '../../../suite/hex';
import { valueAt } from '../../../suite/sense-layout';
import { topic } from '../../lookup/topics';
import { href } from '../../route';

interface Props {
  readonly bytes: Uint8Array;
  /** By the request itself. Otherwise it is what a Sense would give next. */
  readonly issued: boolean;
  readonly device: string;
  /** The command whose unit check it explains. */
  readonly failed?: number;
}

/** The sense bits that are on, by name, each leading to its statements. */
export function Sense({ bytes, issued, device, failed }: Props): JSX.Element | null {
  const dump = hexBytes(bytes);
  const reading = explain(dump, SENSE_FORMATS, device)[0]?.readings[0];
  if (!reading) return null;
  const prescription = failed === undefined ? undefined : prescriptionFor(failed, reading.recovery);
  return (
    <>
      <h3>{issued ? 'The sense data' : 'What Sense would say now'}</h3>
      <a class="id" href={href('decoder', '', { device, dump })}>
        {dump}
      </a>
      <ul class="chips">
        {reading.named
          .filter(({ position }) => valueAt(bytes, position))
          .map(({ position, name, value }) => (
            <li>
              <a href={href('topic', topic.sense(reading.schema, position), { device })}>
                <code>{position}</code> {name} {value && <code>{value}</code>}
              </a>
            </li>
          ))}
      </ul>
      {prescription?.action && (
        <p class="note">
          <a href={href('topic', topic.recovery(prescription.action))}>{prescription.heading}</a>:{' '}
          {prescription.steps.join(' ')}
        </p>
      )}
    </>
  );
}

/** The decoder gives one for each kind of command, since a dump alone does not say which failed. Here that is known. */
function prescriptionFor(command: number, prescriptions: readonly Prescription[]): Prescription | undefined {
  const kind = /^(read|write)/.exec(classOf(command))?.[0] ?? 'control command';
  return prescriptions.find(({ heading }) => new RegExp(`on a [^(]*${kind}`).test(heading)) ?? prescriptions[0];
}
