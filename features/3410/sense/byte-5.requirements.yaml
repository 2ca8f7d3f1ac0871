section: Sense Byte 5
kind: sense
impact: detail
requirements:
  3410.sense5.new-subsystem:
    statement: Bit 5.0 is always off and bit 5.1 always on, which marks the sense data as that of a 3410/3411.
    evidence: manual
    section: Sense Byte 5, Bits 0 and 1
  3410.sense5.tape-mark-check:
    statement: A tape mark that is still bad after 15 retries sets the tape mark check and equipment check, and no data check.
    evidence: manual
    section: Sense Byte 5, Bit 2; Action VIII
    impact: data
  3410.sense5.burst-check:
    statement: A PE identification burst that is badly written sets bit 5.3 and unit check.
    evidence: manual
    section: Sense Byte 5, Bit 3; Status Byte, Bit 6
    impact: data
  3410.sense5.burst-check-velocity:
    statement: A start velocity error in a write from load point sets bit 5.3, in NRZI as in PE.
    evidence: manual
    section: Sense Byte 5, Bit 3
  3410.sense5.burst-jumper:
    statement: With its identification burst jumper moved, the control never sets sense bit 5.3.
    evidence: manual
    section: Sense Byte 5, Bit 3
  3410.sense5.parity-compare:
    statement: A byte whose parity changes inside the control during a read sets parity compare.
    evidence: manual
    section: Sense Byte 5, Bit 4
    impact: data
  3410.sense5.tachometer-check:
    statement: A capstan that does not turn when the tape is started sets tachometer check.
    evidence: manual
    section: Sense Byte 5, Bit 5
    impact: data
  3410.sense5.tachometer-check-passes:
    statement: After a tachometer check the unit is still ready, and the tape has not moved.
    evidence: inferred
    basis: The bit is not among the tape unit checks, and means that no motion was seen. Action X lets no program count on the position.
    section: Sense Byte 5, Bit 5
  3410.sense5.false-end-mark:
    statement: A PE postamble with fewer than 37 zero bytes on a write, or fewer than 15 on a read, sets false end mark.
    evidence: manual
    section: Sense Byte 5, Bit 6
  3410.sense5.rpq:
    statement: Bit 5.7 is on in a subsystem with an RPQ feature, and off in others.
    evidence: manual
    section: Sense Byte 5, Bit 7
