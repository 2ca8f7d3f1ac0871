section: Read (02)
kind: command
impact: data
requirements:
  3480.read.block:
    statement: Each Read transfers the next block.
    evidence: manual
    witnesses:
      - program: linux
        effect: A read returns the wrong bytes.
        known: deduced
  3480.read.residual-count:
    statement: After a Read with room to spare, the count less the residual count is the length of the block.
    evidence: inferred
    basis: The manual says so of Read Buffer, and otherwise leaves the channel's part to the Principles of Operation,
      GA22-7000.
    witnesses:
      - program: linux
        effect: A read returns the wrong number of bytes, since it takes the length of the block from the residual count.
        known: deduced
  3480.read.short-count:
    statement: What is left of a block when the count of Read or Read Backward runs out is discarded.
    evidence: manual
    section: Read (02); Read Backward (0C)
  3480.read.backward-short-count:
    statement:
      Read Backward with a count shorter than the block stores the last bytes of the block, in the order in which they
      were written.
    evidence: manual
    section: Read Backward (0C)
  3480.read.tape-mark:
    statement: Read and Read Backward pass a tape mark with unit exception, and Read stores no data for it.
    evidence: manual
    section: Read (02), Note 1; Read Backward (0C), Note 1
    witnesses:
      - program: linux
        effect: A read does not see the end of a file.
        known: deduced
  3480.read.backward-tape-mark:
    statement: Read Backward stores no data when it passes a tape mark.
    evidence: manual
    section: Read Backward (0C), Note 1
  3480.read.beyond-data:
    statement: Reading or spacing forward where nothing more is recorded gets unit check.
    evidence: manual
    section: Status Byte, Bit 6; Figure 5, ERPA 31
    witnesses:
      - program: linux
        effect: A read beyond the data returns stale bytes, and retensioning, which spaces files until one fails, never ends.
        known: deduced
  3480.read.backward:
    statement: Each Read Backward sends the block before the head last byte first, so that it lies in storage as it was written.
    evidence: manual
    section: Read Backward (0C)
  3480.read.after-other-commands:
    statement:
      Blocks that the control unit has read ahead are never delivered after a change of direction or another motion
      command.
    evidence: manual
    section: Read (02); Read Backward (0C)
  3480.read.large-block:
    statement: Every model reads a block of 102,417 bytes, in either direction.
    evidence: manual
    section: Read (02); Read Backward (0C)
  3480.read.after-write:
    statement: A Read straight after a write-type command has no defined result.
    evidence: manual
    section: Read (02), Note 2
    untestable: 'No scenario could show it: every outcome conforms.'
    impact: detail
  3480.read.backward-not-capable:
    statement: Read Backward too sets not capable if the format identification cannot be read.
    evidence: manual
    section: Read Backward (0C)
    untestable:
      'No scenario could show it: a drive that cannot read the identification never gets past the first block, and at
      the beginning of tape Read Backward is refused for another reason.'
    impact: detail
