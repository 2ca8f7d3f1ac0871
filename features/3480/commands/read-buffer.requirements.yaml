section: Read Buffer (12)
kind: command
requirements:
  3480.read-buffer.last-in-first-out:
    statement:
      Each Read Buffer takes one unwritten block out of the buffer, the latest first; the residual count gives its
      length.
    evidence: manual
  3480.read-buffer.empty:
    statement: With no block waiting to be written, Read Buffer is accepted and transfers nothing.
    evidence: manual
  3480.read-buffer.short-count:
    statement: What a short count leaves of the block is erased.
    evidence: manual
  3480.read-buffer.block-count:
    statement: The two block IDs differ by the number of blocks that are still to be retrieved.
    evidence: manual
  3480.read-buffer.not-ready:
    statement: The blocks can be retrieved from a drive that is no longer ready.
    evidence: manual
  3480.read-buffer.operator:
    statement: The Rewind Unload and Not Ready switches act at once, and leave the unwritten blocks in the buffer.
    evidence: inferred
    basis: ERPA 3B asks for reconfiguration, which retrieves them. Nothing forbids a drive to write them first.
  3480.read-buffer.write-immediate:
    statement: A block that failed in tape-write-immediate mode cannot be retrieved; the host can only write it again.
    evidence: manual
