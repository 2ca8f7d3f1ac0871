section: Read Buffer (12)
kind: command
impact: data
requirements:
  3480.read-buffer.last-in-first-out:
    statement:
      Each Read Buffer takes one unwritten block out of the buffer, the latest first; the residual count gives its
      length.
    evidence: manual
  3480.read-buffer.empty:
    statement: With no block waiting to be written, Read Buffer is accepted and transfers nothing.
    evidence: manual
    impact: detail
  3480.read-buffer.short-count:
    statement: What Read Buffer with a short count leaves of a block is erased.
    evidence: manual
  3480.read-buffer.incorrect-length:
    statement: Read Buffer with a count taken from sense byte 31 needs SLI, or a shorter block gives incorrect length.
    evidence: manual
    section: Read Buffer (12), Note 6
    impact: detail
  3480.read-buffer.block-count:
    statement: The two IDs of Read Block ID differ by the number of blocks that Read Buffer has still to retrieve.
    evidence: manual
  3480.read-buffer.not-ready:
    statement: Read Buffer retrieves the unwritten blocks from a drive that is no longer ready.
    evidence: manual
  3480.read-buffer.operator:
    statement: The Rewind Unload and Not Ready switches act at once, and leave the unwritten blocks in the buffer.
    evidence: inferred
    basis: ERPA 3B asks for reconfiguration, which retrieves them. Nothing forbids a drive to write them first.
  3480.read-buffer.write-immediate:
    statement: Read Buffer cannot retrieve a block that failed in tape-write-immediate mode; the host can only write it again.
    evidence: manual
    impact: detail
