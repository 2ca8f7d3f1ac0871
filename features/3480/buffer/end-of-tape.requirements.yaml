section: Status Byte, Bit 7
kind: status
impact: data
requirements:
  3480.end-of-tape.logical:
    statement:
      The Write, Write Tape Mark or Erase Gap that reaches the logical end of tape presents unit exception, with
      the buffer written out.
    evidence: manual
    witnesses:
      - program: linux
        effect: A write is never told that the volume is full, and runs on to the physical end of the tape.
        known: deduced
  3480.end-of-tape.crossing-block:
    statement: The Write that reaches the logical end of tape records its block like any other.
    evidence: manual
  3480.end-of-tape.reading:
    statement: Reading and spacing pass the logical end of tape without unit exception, which to them means a tape mark.
    evidence: manual
  3480.end-of-tape.lengths:
    statement:
      Tape marks and erase gaps use up tape, 2,700 of the first or 100 of the second at least as much as a block of
      16,000 bytes.
    evidence: inferred
    basis: Either can reach the logical end, and each is a pattern on tape. The manual gives no lengths.
    impact: detail
  3480.end-of-tape.same-block:
    statement: The same block brings the unit exception for the logical end of tape, whether the Writes are buffered or not.
    evidence: inferred
    basis:
      It belongs to the Write during which the logical end is reached. The manual does not say how a control unit knows
      that of a buffered block, nor that a block takes the same length of tape when it is written again.
    impact: detail
  3480.end-of-tape.beyond:
    statement: Write and Write Tape Mark beyond the logical end of tape are performed, with unit exception.
    evidence: manual
    section: Write (01); Write Tape Mark (1F)
    witnesses:
      - program: linux
        effect: The tape mark that closes a full volume is not written.
        known: deduced
  3480.end-of-tape.status:
    statement:
      Beyond the logical end of tape, Write and Write Tape Mark present channel end, and later device end with unit
      exception and control unit end.
    evidence: manual
    section: Write (01); Write Tape Mark (1F)
    impact: detail
  3480.end-of-tape.erase-gap-beyond:
    statement: Erase Gap beyond the logical end of tape presents unit exception.
    evidence: inferred
    basis: The status chapter treats the three commands alike; the page of Erase Gap is silent.
    impact: detail
  3480.end-of-tape.before:
    statement: A write-type command presents no unit exception once the tape is back before its logical end.
    evidence: manual
  3480.end-of-tape.physical:
    statement:
      At the physical end of tape a forward motion command gets unit check, until the tape has been moved back as
      far as the logical end.
    evidence: manual
    section: Status Byte, Bit 6
    impact: detail
