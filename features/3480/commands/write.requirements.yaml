section: Write (01)
kind: command
requirements:
  3480.write.block:
    statement: Each Write makes one block of the bytes that the channel sends.
    evidence: manual
  3480.write.replaces:
    statement: Writing begins where the host has positioned the tape, whatever was read ahead.
    evidence: manual
    section: Read (02); Write (01)
  3480.write.large-block:
    statement: Every model writes a block of 102,417 bytes.
    evidence: manual
  3480.write-tape-mark.separates:
    statement: Write Tape Mark writes one tape mark after the blocks before it.
    evidence: manual
    section: Write Tape Mark (1F)
