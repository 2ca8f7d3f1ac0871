import { UnitStatus } from '../../model/channel/status';
import { blockId, logicalPosition, physicalReference } from '../../model/media/block-id';
import { type Configuration, NotApplicable } from '../../targets/target';
import { issue, LOCATE_BLOCK, misreading, presents, READ_BLOCK_ID, sending, SENSE, type Wrapper } from './wrapper';

type Preference = (asked: Configuration) => Configuration;

const model = (name: string) => (asked) => ({ model: asked.units[0]?.model ?? name, ...asked });
const feature = (name: string) => (asked) => ({ ...asked, features: [...new Set([...(asked.features ?? []), name])] });
const settings = (values: object) => (asked) => ({ ...asked, settings: { ...values, ...asked.settings } });
const nrzi = (asked) => (asked.features?.includes('6250-bpi') ? asked : feature('dual-density')(asked));

/** Takes each preference that can be built together with what the scenario asks for. */
const preferring =
  (...preferences: Preference[]): Wrapper =>
  (inner) => ({
    async configure(asked) {
      let chosen = asked;
      for (const prefer of preferences) {
        try {
          await inner.configure(prefer(chosen));
          chosen = prefer(chosen);
        } catch (error) {
          if (!(error instanceof NotApplicable)) throw error;
        }
      }
      return inner.configure(chosen);
    },
  });

const tapesOf =
  (lengthInches: number): Wrapper =>
  (inner) => ({ mount: (request) => inner.mount({ ...request, medium: { lengthInches, ...request.medium } }) });

/** Turns on bits of the sense data, given as a mask for each byte. */
const senseBitsOn = (masks: Record<number, number>, applies = (sense: Buffer) => sense.length > 0) =>
  sending(SENSE, (sense) => {
    if (applies(sense)) for (const [byte, mask] of Object.entries(masks)) sense[byte] |= mask;
  });

const whole = (...bytes: number[]) => Object.fromEntries(bytes.map((byte) => [byte, 0xa5]));

/** Both block IDs, if there is room for them. */
const sendingIds = (change: (first: number, second: number) => number[]) =>
  sending(READ_BLOCK_ID, (ids) => {
    if (ids.length < 8) return;
    change(ids.readUInt32BE(0), ids.readUInt32BE(4)).forEach((id, index) => ids.writeUInt32BE(id, 4 * index));
  });

/** The manual fixes the reference of the first block alone, and zero means that none is given. */
function shifted(id: number, by: number) {
  const [reference, position] = [physicalReference(id), logicalPosition(id)];
  if (reference === 0 || position === 0) return id;
  return (id - blockId(reference, 0) + blockId(Math.min(127, Math.max(1, reference + by)), 0)) >>> 0;
}

const otherReferences: Wrapper[] = [
  sendingIds((...ids) => ids.map((id) => shifted(id, 3))),
  misreading(({ command, data }) => {
    if (command !== LOCATE_BLOCK || !(data?.length >= 4)) return false;
    const argument = Buffer.from(data);
    argument.writeUInt32BE(shifted(argument.readUInt32BE(), -3));
    return { data: argument };
  }),
];

const oneBlockAhead = sendingIds((first, second) => [
  first,
  logicalPosition(second) > logicalPosition(first) ? first + 1 : second,
]);

/** The manual says both that locating the place after the last block is an error, and that it is none. */
const checksAppending: Wrapper = (inner) => ({
  async start(request) {
    const outcome = await inner.start(request);
    const [{ command, data }, chained] = request.program;
    if (command !== LOCATE_BLOCK || chained || data.length < 4 || presents(outcome, UnitStatus.unitCheck))
      return outcome;
    const { records } = await inner.inspect({ unit: request.unit });
    if (logicalPosition(Buffer.from(data).readUInt32BE()) !== records.length) return outcome;
    const late = UnitStatus.controlUnitEnd | UnitStatus.unitCheck;
    const checked = (status: number) => (status & UnitStatus.deviceEnd ? status | late : status);
    return { ...outcome, csws: outcome.csws.map((csw) => ({ ...csw, unitStatus: checked(csw.unitStatus) })) };
  },
});

const MODE_SET_1600 = 0xc3;

const at1600FromPowerOn: Wrapper = (inner) => ({
  async configure(configuration) {
    await inner.configure(configuration);
    await issue(inner, MODE_SET_1600);
  },
});

const ofStc = [
  settings({ controlSerial: 12345, unitSerial: 54321, controlLevel: 9, unitLevel: 6 }),
  feature('two-channel'),
];
const shortReels = tapesOf(1200 * 12);

/** For each device, wrappers that change only what its manual leaves open. */
export const OTHER_CHOICES: Record<string, Wrapper[]> = {
  3410: [preferring(model('2'), nrzi), shortReels, senseBitsOn({ 4: 0x19, 7: 0x07, 8: 0xa3 })],
  stc3800: [preferring(model('3450'), nrzi, ...ofStc), shortReels, senseBitsOn({ 22: 0xa5, 23: 0x25 })],
  3420: [preferring(model('4'), ...ofStc), at1600FromPowerOn, shortReels, senseBitsOn(whole(11, 12, 21, 22, 23))],
  3480: [
    preferring(
      model('A11'),
      feature('1mb-buffer'),
      feature('dual-control-unit'),
      feature('cartridge-loader'),
      settings({ serialNumber: 98765, errorCountThreshold: 100, microprogramRelease: 31 }),
    ),
    tapesOf(4500),
    senseBitsOn(whole(8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 20, 21, 22, 23, 26), (sense) => sense[7] !== 0x21),
    ...otherReferences,
    oneBlockAhead,
    checksAppending,
  ],
};
