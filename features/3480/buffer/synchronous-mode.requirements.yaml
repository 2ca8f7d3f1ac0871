section: Read (02); Write (01)
kind: command
impact: detail
requirements:
  3480.synchronous.read-limit:
    statement:
      Blocks of up to 102,417 bytes (A11), 131,061 (A22 with 512K) and 204,813 (A22 with 1MB) are read through the
      buffer, in either direction.
    evidence: disputed
    section: Read (02); Read Backward (0C)
    basis: The tables give these as the largest blocks of each buffer, but the text beside them lets any block above
      102,417 bytes bring the mode about.
  3480.synchronous.write-limit:
    statement:
      Blocks of up to 102,426 bytes (A11), 131,066 (A22 with 512K) and 204,826 (A22 with 1MB) are written through the
      buffer.
    evidence: disputed
    section: Write (01)
    basis: The tables give these as the largest blocks of each buffer, but the text beside them lets any block above
      102,417 bytes bring the mode about.
  3480.synchronous.every-model:
    statement: A block of 102,417 bytes never needs tape synchronous mode.
    evidence: manual
  3480.synchronous.one-byte-more:
    statement: A block one byte longer than the limit of its model's buffer puts the drive in tape synchronous mode.
    evidence: inferred
    basis:
      The tables give the largest block that each buffer holds, and the text says only that a larger one may bring the
      mode about.
  3480.synchronous.begins:
    statement: An A11 or A22 transfers a block that is too large for its buffer in tape synchronous mode.
    evidence: inferred
    section: Read (02); Write (01)
    basis: The manual says that such a block may bring the mode about, and that microprograms before Release 24 lack it.
  3480.synchronous.shown:
    statement: Sense bit 2.6 (tape synchronous mode) is on once an A11 or A22 has transferred a block too large for its buffer.
    evidence: manual
    section: Read (02); Write (01); Sense Byte 2, Bit 6
  3480.synchronous.lasts:
    statement: Tape synchronous mode lasts through later blocks of any size, and through spacing.
    evidence: manual
  3480.synchronous.ends:
    statement: Rewind, Rewind Unload, Locate Block, and a tape mark that is read or written each end tape synchronous mode.
    evidence: manual
  3480.synchronous.unbuffered:
    statement: In tape synchronous mode the buffer is only a conduit, and holds no block between commands.
    evidence: manual
  3480.synchronous.no-recovery:
    statement:
      The control unit does no recovery for a drive in tape synchronous mode. It reports a drive error at once, and a
      temporary data check as ERPA 23 or 25.
    evidence: manual
    section: Sense Byte 2, Bit 6; Figure 5
    kind: erp
  3480.synchronous.check-the-block:
    statement:
      After a write error in tape synchronous mode the tape stands before the block. Read fails on that block if it has
      a data check, is partial or has a wrong ID; Forward Space Block fails in the last two cases.
    evidence: manual
    section: Sense Byte 2, Bit 6
    kind: erp
    impact: data
  3480.synchronous.partial-block:
    statement: An overrun in a Write leaves part of the block on tape, and reading or spacing over that part is a data check.
    evidence: inferred
    section: Sense Byte 2, Bit 6
    kind: erp
    basis: The manual reckons with partial blocks in this mode, but names neither their cause nor the error.
  3480.synchronous.before-release-24:
    statement:
      A microprogram before Release 24 has no tape synchronous mode, and a Write that does not fit the buffer gets
      command reject.
    evidence: manual
    section: Write (01); Sense Byte 0, Bit 0
