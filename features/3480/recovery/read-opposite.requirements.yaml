section: Error Recovery Procedure Codes, Figure 5; Resume Processing
kind: erp
impact: detail
requirements:
  3480.host.26:
    statement:
      For ERPA 26 after Read, the host issues Read Backward chained to Forward Space Block, and after Read Backward, Read
      chained to Backspace Block. The failing CCW shows which.
    evidence: manual
  3480.host.26.reposition:
    statement: For ERPA 26 the host first moves the tape to the right position for the opposite read, if that is necessary.
    evidence: manual
    untestable:
      "No scenario could show it: the manual names no case in which it is necessary and no sense data that would say so.
      Its steps under Resume Processing, and Linux's driver, issue the opposite read at once."
  3480.host.26.resume:
    statement:
      After the opposite read for ERPA 26, processing resumes at the CCW after the failing read, and after its data
      chain.
    evidence: manual
  3480.host.26.length:
    statement:
      After the opposite read for ERPA 26, the block is stored, and its length reported, as the original read would have
      done.
    evidence: inferred
    basis: The manual says that the block is stored from first byte to last, but not how its length is found. A block shorter than the count breaks the chain, and the space is then issued alone.
  3480.host.26.failure:
    statement:
      If the opposite read for ERPA 26 cannot be issued or fails, there is a permanent OBR record and the message DATA
      CHECK.
    evidence: manual
  3480.host.26.position:
    statement: After a failed opposite read the tape stands where the original error left it, beyond the block.
    evidence: inferred
    basis: The manual gives the place as that of the CCW address at the error, and not that address less 8, which is no
      place on tape.
