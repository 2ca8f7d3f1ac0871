section: Sense Byte 3
kind: sense
impact: detail
requirements:
  3410.sense3.1600-bpi:
    statement: Sense bit 3.5 (1600 bpi) is on while the unit is in phase-encoded mode, and off in NRZI.
    evidence: manual
    section: Sense Byte 3, Bit 5
    impact: software
    witnesses:
      - program: mvs-open
        effect: On a unit generated as dual density it takes a 1600-bpi tape for one of 800, and changes the density of the job or has the tape relabelled.
        known: deduced
  3410.sense3.backward:
    statement: Backward (sense bit 3.6) is on while the unit is set to move backward.
    evidence: manual
    section: Sense Byte 3, Bit 6
  3410.sense3.clear:
    statement: A block that reads or writes cleanly sets none of bits 3.0 to 3.4.
    evidence: manual
  3410.sense3.vrc-read:
    statement: A parity error that cannot be corrected sets the vertical redundancy check, reading either way, in PE or NRZI.
    evidence: manual
    section: Read Forward; Sense Byte 3, Bit 0
    impact: data
  3410.sense3.vrc-write:
    statement: Any parity error in the readback of a write sets the vertical redundancy check.
    evidence: manual
    section: Write; Sense Byte 3, Bit 0
    impact: data
  3410.sense3.vrc-dead-track:
    statement: A track that is dead in the readback of a PE write sets the vertical redundancy check.
    evidence: inferred
    basis: The bit is for any parity error in readback. The manual does not say whether parity is judged before a dead track is rebuilt.
    section: Sense Byte 3, Bit 0
  3410.sense3.multi-track:
    statement: In PE, weak signals or phase errors in two or more tracks of a block set multi-track error.
    evidence: manual
    section: Sense Byte 3, Bit 1
    impact: data
  3410.sense3.lrc-read:
    statement: An NRZI block whose LRC does not come out even sets the LRC bit, reading either way.
    evidence: manual
    section: Sense Byte 3, Bit 1
    impact: data
  3410.sense3.lrc-write:
    statement: An NRZI write whose LRC byte has the wrong parity sets the LRC bit.
    evidence: manual
    section: Sense Byte 3, Bit 1
    impact: data
  3410.sense3.skew:
    statement: Tracks too far out of line set skew on a PE read, either way, and on an NRZI write.
    evidence: manual
    section: Sense Byte 3, Bit 2
  3410.sense3.end-data-check:
    statement: A PE block that reaches the gap with no postamble sets end data check, in reading or writing.
    evidence: manual
    section: Sense Byte 3, Bit 3
    impact: data
  3410.sense3.crc-read:
    statement: An NRZI block that disagrees with its CRC byte sets the CRC bit, reading either way.
    evidence: manual
    section: Sense Byte 3, Bit 3
    impact: data
  3410.sense3.crc-write:
    statement: An NRZI write whose CRC reads back with wrong parity or a wrong pattern sets the CRC bit.
    evidence: manual
    section: Sense Byte 3, Bit 3
    impact: data
  3410.sense3.envelope:
    statement: In PE, a weak signal or a phase error sets envelope check. In NRZI the bit stays off.
    evidence: manual
    section: Sense Byte 3, Bit 4
  3410.sense3.pe-correction:
    statement: A PE read corrects an error in a single track before the data goes to the channel.
    evidence: manual
    section: Read Forward
    impact: data
  3410.sense3.envelope-corrected:
    statement: An envelope check on a read that was corrected sets no data check.
    evidence: disputed
    basis: The text of the bit says so, but Figure 5 and the list under data check make no exception.
    section: Sense Byte 3, Bit 4; Sense Byte 0, Bit 4
  3410.sense3.envelope-write:
    statement: An envelope check on a write always sets data check.
    evidence: manual
    section: Sense Byte 3, Bit 4
    impact: data
