section: Read (02)
kind: command
requirements:
  3480.read.block:
    statement: Each Read transfers the next block.
    evidence: manual
  3480.read.short-count:
    statement: What is left of a block when the count runs out is discarded, in either direction.
    evidence: manual
    section: Read (02); Read Backward (0C)
  3480.read.tape-mark:
    statement: A tape mark is passed with unit exception and no data, in either direction.
    evidence: manual
    section: Read (02), Note 1; Read Backward (0C), Note 1
  3480.read.backward:
    statement: Each Read Backward sends the block before the head last byte first, so that it lies in storage as it was written.
    evidence: manual
    section: Read Backward (0C)
  3480.read.after-other-commands:
    statement: Blocks that were read ahead never show after a change of direction or another motion command.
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
    untestable: Every outcome conforms.
  3480.read.backward-not-capable:
    statement: Read Backward too sets not capable if the format identification cannot be read.
    evidence: manual
    section: Read Backward (0C)
    untestable:
      A drive that cannot read the identification never gets past the first block, and at the beginning of tape
      Read Backward is refused for another reason.
