section: Sense Bytes 8 through 31
kind: sense
impact: detail
requirements:
  3480.format20.service:
    statement:
      In sense format 20, bytes 8 to 18 and 20 to 23 hold internal recovery codes, drive commands and other service
      information; byte 26 holds engineering levels, as bits 27.0, 27.1 and 27.3 do in format 21 too.
    evidence: manual
    untestable: 'No scenario could show it: the manual gives no values for them.'
  3480.format20.drive-model:
    statement: In sense format 20, byte 19 is 02 for a Model B22 drive and 01 for a B11.
    evidence: manual
    section: Sense Byte 19
  3480.format20.adapters:
    statement: In sense format 20, bits 24.0 to 24.3 show which of channel adapters A to D are installed.
    evidence: manual
    section: Sense Byte 24
  3480.format20.channel-type:
    statement:
      In sense format 20, bits 24.4 to 24.7 are 0001 for interlock at 1.5 megabytes a second, 0101 for streaming at 2
      and 0110 for streaming at 3.
    evidence: manual
    section: Sense Byte 24
  3480.format20.features:
    statement: In sense format 20, bit 25.0 shows the dual control unit coupler and bit 25.7 the cartridge loader.
    evidence: manual
    section: Sense Byte 25
  3480.format20.unused-features:
    statement: In sense format 20 of an A11 or A22, bits 25.1 to 25.6 are zero.
    evidence: inferred
    section: Sense Byte 25
    basis: They are only called not used, where bits 4.0 to 4.3 are also required to be zero.
  3480.format20.supported-drive:
    statement: In sense formats 20 and 21, bit 27.2 is off if the control unit is built for B11 drives and on for B22.
    evidence: manual
    section: Sense Byte 27
  3480.format20.serial-number:
    statement:
      In sense formats 20 and 21, bits 27.4 to 27.7 and bytes 28 and 29 are the five digits of the control unit's serial
      number.
    evidence: manual
    section: Sense Byte 27; Sense Bytes 28 and 29
  3480.format20.drive-address:
    statement: The logical drive address is the left half of sense byte 30 in format 20, and of byte 31 in format 21.
    evidence: manual
    section: Sense Byte 30; Sense Byte 31
  3480.format20.physical-address:
    statement:
      The right half of sense byte 30 in format 20, and of byte 31 in format 21, is the physical drive address, which
      counts the drives from zero.
    evidence: inferred
    section: Sense Byte 30; Sense Byte 31
    basis: The manual names the field, and does not say how a drive gets its physical address.
  3480.format20.buffered-data:
    statement:
      In sense format 20, byte 31 counts the data in the buffer in units of 4,096 bytes, rounded up, and so the storage
      that Read Buffer needs.
    evidence: manual
    section: Sense Byte 31; Read Buffer (12), Note 4
  3480.format20.read-ahead-data:
    statement: In sense format 20, byte 31 counts blocks that were read ahead as well as unwritten ones.
    evidence: inferred
    section: Sense Byte 31
    basis: The byte is described for any data in the buffer, but its only stated use is the retrieval of unwritten blocks.
