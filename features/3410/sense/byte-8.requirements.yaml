section: Sense Byte 8
kind: sense
impact: detail
requirements:
  3410.sense8.feedthrough:
    statement: Data at the read head while the preamble is written sets feedthrough, which is no error.
    evidence: manual
    section: Sense Byte 8, Bit 1
  3410.sense8.end-velocity:
    statement: A capstan off its speed at the end of a written block sets end velocity check.
    evidence: manual
    section: Sense Byte 8, Bit 3
  3410.sense8.no-readback:
    statement: A written block that the read head never sees sets bit 8.4.
    evidence: manual
    section: Sense Byte 8, Bit 4
    impact: data
  3410.sense8.start-velocity:
    statement: A capstan off its speed before a block is written sets start velocity check.
    evidence: manual
    section: Sense Byte 8, Bit 5
