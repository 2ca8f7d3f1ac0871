section: Sense Bytes 8 through 31
kind: sense
impact: detail
requirements:
  3480.log.read-buffered-log:
    statement: Read Buffered Log transfers 32 bytes in format 21.
    evidence: manual
    section: Read Buffered Log (24)
  3480.log.per-drive:
    statement: Each drive has its own buffered log.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes
  3480.log.reset:
    statement: Read Buffered Log and a Sense in format 21 reset the counters of the buffered log; a Sense in format 20 does not.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes
  3480.log.rewind-unload:
    statement: On an A11 or A22, the Sense after Rewind Unload gives the buffered log, in format 21.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes
  3480.log.bytes:
    statement: Bytes 14 and 15 of the buffered log count the bytes read, and 16 and 17 those written, to the nearest 4K.
    evidence: manual
    section: Sense Bytes 14 and 15; Sense Bytes 16 and 17
  3480.log.blocks:
    statement:
      The buffered log counts blocks to the nearest 16, in 12 bits. The high 8 bits are in byte 18 for reading and 19
      for writing, and the low 4 in the left and right half of byte 26.
    evidence: manual
    section: Sense Byte 18; Sense Byte 19; Sense Byte 26
  3480.log.read-errors:
    statement:
      Byte 8 of the buffered log counts the forward read errors that the control unit recovered from, and byte 9 the
      backward ones.
    evidence: manual
    section: Sense Byte 8; Sense Byte 9; Chapter 4, Read Operations
  3480.log.read-retries:
    statement: Byte 30 of the buffered log counts repeated attempts to recover the same block.
    evidence: manual
    section: Sense Byte 30
  3480.log.three-rereads:
    statement: The control unit rereads a block at least three times in the same direction.
    evidence: inferred
    section: Chapter 4, Read Operations
    basis: The manual speaks of attempts, and gives no number.
  3480.log.write-errors:
    statement: Byte 10 of the buffered log counts the blocks that the control unit wrote only after recovery.
    evidence: manual
    section: Sense Byte 10; Chapter 4, Write Operations
  3480.log.erase-gaps:
    statement: Byte 24 of the buffered log counts the times that the control unit erased a block and wrote it again.
    evidence: manual
    section: Sense Byte 24; Chapter 4, Write Operations
  3480.log.corrected:
    statement:
      Bytes 11 and 12 of the buffered log count the blocks read and written that error correction put right with no
      recovery.
    evidence: manual
    section: Sense Byte 11; Sense Byte 12
  3480.log.no-indicator:
    statement:
      Bytes 22 and 23 of the buffered log count those of the recovered write and read errors that came with no hardware
      indicator.
    evidence: manual
    section: Sense Byte 22; Sense Byte 23
  3480.log.hardware-errors:
    statement: Byte 13 of the buffered log counts recovered errors of the control unit, and byte 25 those of the drive.
    evidence: manual
    section: Sense Byte 13; Sense Byte 25
  3480.log.spacing-retried:
    statement: The control unit retries a spacing command as it does a read.
    evidence: manual
    section: Chapter 4, Read Operations
  3480.log.transients:
    statement: Bytes 20 and 21 of the buffered log are for transient conditions in writing and reading.
    evidence: manual
    section: Sense Byte 20; Sense Byte 21
    untestable: 'No scenario could show it: the manual does not say what a transient condition is.'
  3480.log.overflow:
    statement:
      When a counter of the buffered log overflows or reaches a set value, a deferred unit check is presented, and its
      Sense gives the log and resets it.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes; Sense Byte 7
  3480.log.block-maximum:
    statement: The block counters of the buffered log go no higher than 65,520, and then bring the unit check for an overflow.
    evidence: manual
    section: Sense Byte 18; Sense Byte 19
  3480.log.byte-maximum:
    statement:
      The byte counters of the buffered log overflow beyond 65,535 units of 4K, which brings a unit check like any other
      overflow.
    evidence: manual
    section: Sense Byte 7; Sense Bytes 14 and 15; Sense Bytes 16 and 17
  3480.log.sense-when-full:
    statement: Any Sense gives the buffered log while one of its counters is full.
    evidence: disputed
    section: Chapter 3, Status and Sense Bytes
    basis: The list for format 21 says so. The list for format 20 just before it yields only to a Sense that answers the
      unit check.
  3480.log.errors-first:
    statement:
      If an error and an overflow of the buffered log come together, the error is reported first. The allegiance is
      kept, and the log follows with the next command other than No-Operation or Test I/O.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes
  3480.log.no-operation:
    statement: No-Operation never gets the unit check for an overflow of the buffered log.
    evidence: inferred
    section: Chapter 3, Status and Sense Bytes
    basis: It is spared a log that had to wait for an error, though not among the commands that are spared deferred unit
      checks.
