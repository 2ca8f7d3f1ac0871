section: Status Byte, Bit 7
kind: status
requirements:
  3480.end-of-tape.logical:
    statement:
      The Write, Write Tape Mark or Erase Gap that reaches the logical end of tape presents unit exception, with
      the buffer written out.
    evidence: manual
  3480.end-of-tape.lengths:
    statement:
      Tape marks and erase gaps use up tape, 2,700 of the first or 100 of the second at least as much as a block of
      16,000 bytes.
    evidence: inferred
    basis: Either can reach the logical end, and each is a pattern on tape. The manual gives no lengths.
  3480.end-of-tape.same-block:
    statement: The same block brings that unit exception, whether the Writes are buffered or not.
    evidence: inferred
    basis:
      It belongs to the Write during which the logical end is reached. The manual does not say how a control unit knows
      that of a buffered block, nor that a block takes the same length of tape when it is written again.
  3480.end-of-tape.beyond:
    statement: Write and Write Tape Mark beyond that point are performed, with unit exception.
    evidence: manual
    section: Write (01); Write Tape Mark (1F)
  3480.end-of-tape.status:
    statement: They present channel end, and later device end with unit exception and control unit end.
    evidence: manual
    section: Write (01); Write Tape Mark (1F)
  3480.end-of-tape.erase-gap-beyond:
    statement: Erase Gap beyond that point presents unit exception too.
    evidence: inferred
    basis: The status chapter treats the three commands alike; the page of Erase Gap is silent.
  3480.end-of-tape.before:
    statement: No unit exception comes once the tape is back before that point.
    evidence: manual
  3480.end-of-tape.physical:
    statement:
      At the physical end of tape a forward motion command gets unit check, until the tape has been moved back as
      far as the logical end.
    evidence: manual
    section: Status Byte, Bit 6
