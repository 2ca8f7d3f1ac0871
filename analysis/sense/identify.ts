import { type Device, DEVICES } from '../../suite/devices';
import { valueAt } from '../../suite/sense-layout';
import type { PastedDump } from './dump-text';
import { allowsFields, formatOf, lengthBytes, rulesBroken, type SenseFormat } from './formats';

/** A device that may have sent a dump, and the format that the dump would then be in. */
export interface Candidate {
  readonly device: string;
  readonly format: SenseFormat;
}

export type FormatsByName = ReadonlyMap<string, SenseFormat>;

const MODEL_IV = '23.0';

/** Fields that exist to identify a subsystem: the 3480's format code, "new subsystem", and the 3800-IV's own bit. */
const SIGNATURE = ['7', '5.0', '5.1', MODEL_IV];

/** System/3 is software, and has no sense bytes of its own. */
export const SENSE_DEVICES = DEVICES.filter(
  ({ name, hardware, senseSchemas }) => name === hardware && senseSchemas.length > 0,
);

export function candidateFor({ bytes }: PastedDump, device: Device, formats: FormatsByName): Candidate {
  const format = formatOf(
    bytes,
    device.senseSchemas.flatMap((name) => formats.get(name) ?? []),
  );
  if (!format) throw new Error(`there is no sense schema for the ${device.name}`);
  return { device: device.hardware, format };
}

/** The devices that the bytes do not rule out. There are none if it bears no device's signature and has no one device's length. */
export function identify(dump: PastedDump, formats: FormatsByName): Candidate[] {
  const { bytes, padded } = dump;
  const length = ({ format }: Candidate): number => lengthBytes(format.schema);
  let candidates = SENSE_DEVICES.map((device) => candidateFor(dump, device, formats));
  const narrow = (test: (candidate: Candidate) => boolean): void => {
    if (candidates.some(test)) candidates = candidates.filter(test);
  };

  const most = Math.max(...candidates.map(length));
  if (!padded && bytes.length > most)
    throw new Error(`${bytes.length} bytes are more than any device sends (${most}); give one dump at a time`);
  // `narrow` ignores a test that would rule out every device.
  narrow((candidate) => bytes.subarray(length(candidate)).every((byte) => padded && byte === 0));
  const signed = ({ format }: Candidate): boolean => allowsFields(bytes, format, SIGNATURE);
  const exact = (candidate: Candidate): boolean => !padded && length(candidate) === bytes.length;
  narrow(signed);
  if (!candidates.some(signed) && candidates.filter(exact).length !== 1) return [];
  narrow(exact);
  // Between unlike devices, a broken rule is as likely a flaw of the one as a sign of the other.
  if (new Set(candidates.map(length)).size === 1)
    narrow((candidate) => rulesBroken(bytes.subarray(0, length(candidate)), candidate.format, true).length === 0);
  narrow((candidate) => candidate.device === 'stc3800' && signed(candidate) && valueAt(bytes, MODEL_IV) === 1);
  return candidates;
}
