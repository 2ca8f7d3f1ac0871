section: Write (01)
kind: command
impact: data
requirements:
  3480.write.block:
    statement: Each Write makes one block of the bytes that the channel sends.
    evidence: manual
    witnesses:
      - program: linux
        effect: A write records the wrong bytes.
        known: deduced
  3480.write.replaces:
    statement:
      Write and Write Tape Mark record at the place where the host has positioned the tape, whatever was read ahead, and
      leave what lies before it.
    evidence: manual
    section: Read (02); Write (01)
  3480.write.data-chained:
    statement: A data-chained Write makes one block of the bytes of all its CCWs.
    evidence: manual
    section: Write (01), whose largest blocks need several CCWs; Chapter 4, Resume Processing
  3480.write.65536-bytes:
    statement:
      A Write of 65,536 bytes, one more than a CCW can count, records a block of those bytes, and never a tape mark or a
      shorter block.
    evidence: manual
  3480.write.large-block:
    statement: Every model writes a block of 102,417 bytes.
    evidence: manual
  3480.write.after-long-block:
    statement: A Write in the gap after a block of more than 65,535 bytes leaves that block whole.
    evidence: manual
  3480.write.whole-or-refused:
    statement: A Write of a block too large for the buffer either records the whole block or ends with an error.
    evidence: manual
    section: Write (01); Sense Byte 0, Bit 0
  3480.write-tape-mark.separates:
    statement: Write Tape Mark writes one tape mark after the blocks before it.
    evidence: manual
    section: Write Tape Mark (1F)
    witnesses:
      - program: linux
        effect: A file that is closed is not ended by a tape mark.
        known: deduced
