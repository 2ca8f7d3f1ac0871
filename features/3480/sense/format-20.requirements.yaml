section: Sense Bytes 8 through 31
kind: sense
requirements:
  3480.format20.service:
    statement:
      Bytes 8 to 18 and 20 to 23 hold internal recovery codes, drive commands and other service information; byte
      26 and bits 27.0, 27.1 and 27.3 hold engineering levels.
    evidence: manual
    untestable: The manual gives no values for them.
  3480.format20.drive-model:
    statement: Byte 19 is 02 for a Model B22 drive and 01 for a B11.
    evidence: manual
    section: Sense Byte 19
  3480.format20.adapters:
    statement: Bits 24.0 to 24.3 show which of channel adapters A to D are installed.
    evidence: manual
    section: Sense Byte 24
  3480.format20.channel-type:
    statement: Bits 24.4 to 24.7 are 0001 for interlock at 1.5 megabytes a second, 0101 for streaming at 2 and 0110 for
      streaming at 3.
    evidence: manual
    section: Sense Byte 24
  3480.format20.features:
    statement: Bit 25.0 shows the dual control unit coupler and bit 25.7 the cartridge loader.
    evidence: manual
    section: Sense Byte 25
  3480.format20.unused-features:
    statement: The bits between are zero.
    evidence: inferred
    section: Sense Byte 25
    basis: They are only called not used, where bits 4.0 to 4.3 are also required to be zero.
  3480.format20.supported-drive:
    statement: In formats 20 and 21, bit 27.2 is off if the control unit is built for B11 drives and on for B22.
    evidence: manual
    section: Sense Byte 27
  3480.format20.serial-number:
    statement: In both, bits 27.4 to 27.7 and bytes 28 and 29 are the five digits of the control unit's serial number.
    evidence: manual
    section: Sense Byte 27; Sense Bytes 28 and 29
  3480.format20.drive-address:
    statement: The logical drive address is the left half of byte 30 in format 20, and of byte 31 in format 21.
    evidence: manual
    section: Sense Byte 30; Sense Byte 31
  3480.format20.physical-address:
    statement: The right half is the physical address, which counts the drives from zero.
    evidence: inferred
    section: Sense Byte 30; Sense Byte 31
    basis: The manual names the field, and does not say how a drive gets its physical address.
  3480.format20.buffered-data:
    statement: Byte 31 counts the data in the buffer in units of 4,096 bytes, rounded up, and so the storage that Read
      Buffer needs.
    evidence: manual
    section: Sense Byte 31; Read Buffer (12), Note 4
  3480.format20.read-ahead-data:
    statement: It counts blocks that were read ahead as well.
    evidence: inferred
    section: Sense Byte 31
    basis: The byte is described for any data in the buffer, but its only stated use is the retrieval of unwritten blocks.
