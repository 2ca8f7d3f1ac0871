import { logicalPosition } from '../../media/block-id';
import { bits } from '../sense-bits';
import { type Check, type CheckBit, Format } from './checks';
import { adapterOf, controlUnitOf, type Design } from './design';
import type { Counter } from './drive/buffered-log';
import type { Drive } from './drive/drive';

/** The channel type in sense bits 24.4 to 24.7, by the channel's megabytes a second. */
const CHANNEL_TYPES: Readonly<Record<number, number>> = { 1.5: 0b0001, 2: 0b0101, 3: 0b0110 };
const BUFFER_UNIT_BYTES = 4096;

/** Service information and engineering levels, for which the manual gives no values, are zero. */
export function senseBytes(drive: Drive, path: string, check: Check): Uint8Array {
  const rest = check.format === Format.log ? logBytes(drive) : errorBytes(drive, path);
  return Uint8Array.of(...commonBytes(drive, path, check), ...rest);
}

/** Figure 3: bytes 0 to 7. */
function commonBytes(drive: Drive, path: string, check: Check): number[] {
  const { transport, writeBuffer, loader } = drive;
  const has = (bit: CheckBit): boolean => check.bits.includes(bit);
  // After a buffered write has failed, recovery needs the place of the failing block.
  const position = logicalPosition(writeBuffer.stranded ? transport.head.nextBlockId : drive.hostBlockId);
  return [
    bits(
      has('command reject'),
      !transport.ready,
      has('bus out check'),
      has('equipment check'),
      has('data check'),
      has('overrun'),
      has('unit check timing'),
      has('assigned elsewhere'),
    ),
    bits(
      has('locate block function failed'),
      transport.online,
      false,
      has('out of sequence record'),
      transport.atBeginning,
      drive.writeStatus,
      transport.fileProtected,
      has('not capable'),
    ),
    ((adapterOf(path) + 1) << 5) |
      (bits(
        controlUnitOf(path) === 1,
        controlUnitOf(check.detectedOn ?? path) === 1,
        loader?.hasCartridge ?? false,
        drive.synchronousMode,
        has('block ID positioning indicator'),
      ) >>
        3),
    check.erpa,
    ...bigEndian(position, 3),
    check.format,
  ];
}

/** Figure 4, formats 19 and 20: bytes 8 to 31. */
function errorBytes(drive: Drive, path: string): number[] {
  const { design, writeBuffer, readAhead } = drive;
  const adapters = design.paths
    .filter((other) => controlUnitOf(other) === controlUnitOf(path))
    .reduce((byte, other) => byte | (0x80 >> adapterOf(other)), 0);
  return [
    ...zeros(11),
    design.model === 0x22 ? 0b10 : 0b01,
    ...zeros(4),
    adapters | (CHANNEL_TYPES[design.megabytesPerSecond(path)] ?? 0),
    (design.dualControlUnit ? 0x80 : 0) | Number(design.loader),
    0,
    ...identityBytes(design),
    addressByte(drive),
    Math.ceil((writeBuffer.bytes + readAhead.bytes) / BUFFER_UNIT_BYTES),
  ];
}

/** Figure 4, format 21: bytes 8 to 31. */
function logBytes(drive: Drive): number[] {
  const count = (counter: Counter): number => drive.log.valueOf(counter);
  const [blocksRead, blocksWritten] = [count('blocks read'), count('blocks written')];
  return [
    count('read forward errors'),
    count('read backward errors'),
    count('write errors'),
    count('read blocks corrected'),
    count('write blocks corrected'),
    count('control unit errors'),
    ...bigEndian(count('bytes read'), 2),
    ...bigEndian(count('bytes written'), 2),
    blocksRead >> 4,
    blocksWritten >> 4,
    ...zeros(2),
    count('write errors without indicator'),
    count('read errors without indicator'),
    count('erase gaps'),
    count('drive errors'),
    ((blocksRead & 0xf) << 4) | (blocksWritten & 0xf),
    ...identityBytes(drive.design),
    count('read recovery retries'),
    addressByte(drive),
  ];
}

/** Bytes 27 to 29: the drive model that is supported, and the serial number in decimal digits. */
function identityBytes({ model, serialNumber }: Design): number[] {
  return bigEndian((model === 0x22 ? 0x200000 : 0) | parseInt(`${serialNumber}`, 16), 3);
}

/** The logical address of each drive is its physical one. */
function addressByte({ address }: Drive): number {
  return (address << 4) | address;
}

function bigEndian(value: number, length: number): number[] {
  return zeros(length).map((_, index) => (value >> (8 * (length - 1 - index))) & 0xff);
}

function zeros(length: number): number[] {
  return new Array<number>(length).fill(0);
}
