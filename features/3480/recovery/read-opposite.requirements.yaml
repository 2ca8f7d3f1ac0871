section: Error Recovery Procedure Codes, Figure 5; Resume Processing
kind: erp
requirements:
  3480.host.26:
    statement: 'ERPA 26: after Read the host issues Read Backward chained to Forward Space Block, and after Read Backward, Read chained to Backspace Block. The failing CCW shows which, and the tape is moved first only if it must be.'
    evidence: manual
  3480.host.26.resume:
    statement: Processing then resumes at the CCW after the failing read, and after its data chain.
    evidence: manual
  3480.host.26.length:
    statement: The block is stored, and its length reported, as the original read would have done.
    evidence: inferred
    basis: The manual says that the block is stored from first byte to last, but not how its length is found. A block shorter than the count breaks the chain, and the space is then issued alone.
  3480.host.26.failure:
    statement: If the opposite read cannot be issued or fails, there is a permanent OBR record and the message DATA CHECK.
    evidence: manual
  3480.host.26.position:
    statement: After a failed opposite read the tape stands where the original error left it, beyond the block.
    evidence: inferred
    basis: The manual gives the place as that of the CCW address at the error, and not that address less 8, which is no
      place on tape.
