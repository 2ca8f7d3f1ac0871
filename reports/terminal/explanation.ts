import { hexBytes } from '../../suite/hex';
import { bitsOn, type Explanation, lengthNote, type NamedField, type Reading } from '../../analysis/sense/explain';
import { indent } from './plain-text';

/** What `tapecert sense` prints. */
export function explanationText(explanation: Explanation): string {
  const { bytes, address, readings } = explanation;
  const candidates = readings.map(({ device }) => device).join(', ');
  return [
    ...(address ? [`Device number ${address}`] : []),
    hexBytes(Uint8Array.from(bytes)),
    ...(readings.length === 0
      ? [
          'The bytes fit no tape device. If a tape did send them, name it with --device.',
          `Bits that are on: ${bitsOn(bytes).join(', ') || 'none'}`,
        ]
      : []),
    ...(readings.length > 1
      ? [`The bytes do not settle the device. Candidates: ${candidates}. Choose with --device.`]
      : []),
    ...readings.flatMap((reading) => ['', ...readingLines(explanation, reading)]),
    '',
  ].join('\n');
}

function readingLines(explanation: Explanation, reading: Reading): string[] {
  const { device, title, named, broken, recovery } = reading;
  const note = lengthNote(explanation, reading);
  const width = Math.max(...named.map(({ position }) => position.length));
  return [
    `Device ${device}: ${title}`,
    ...(note ? [note] : []),
    ...indent(named.length > 0 ? named.map((field) => fieldLine(field, width)) : ['No bit is on.']),
    ...(broken.length > 0
      ? [
          'Rules broken:',
          ...indent(
            broken.flatMap(({ requirement, rule, found }) => [requirement, `  wanted: ${rule}`, `  found:  ${found}`]),
          ),
        ]
      : ['No rule is broken.']),
    'Recovery:',
    ...indent(recovery.flatMap(({ heading, steps }) => [heading, ...indent(steps)])),
  ];
}

function fieldLine({ position, name, value, description }: NamedField, width: number): string {
  return `${position.padEnd(width)}  ${name}${value ? `: ${value}` : ''}${description ? `  (${description})` : ''}`;
}

/** The one reading; or, while the device is open, all of them beside the fields that they agree on. */
export function explanationJson({ bytes, address, readings }: Explanation): string {
  const candidates = readings.map(({ device }) => device);
  const [first, ...others] = readings;
  if (readings.length === 1) return JSON.stringify({ formatVersion: 1, address, candidates, ...first });
  const agreed = Object.entries(first?.fields ?? {}).filter(([position, value]) =>
    others.every(({ fields }) => fields[position] === value),
  );
  return JSON.stringify({
    formatVersion: 1,
    address,
    candidates,
    device: null,
    bytes,
    fields: Object.fromEntries(agreed),
    readings,
  });
}
