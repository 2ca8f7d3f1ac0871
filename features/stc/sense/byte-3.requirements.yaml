section: Table 5, Byte 3
kind: sense
impact: detail
requirements:
  stc.sense3.vrc:
    statement: R/W VRC is set in GCR when correction cannot find the tracks, and in PE for a parity error with no dead track or phase error to explain it.
    evidence: manual
    section: Table 5, Byte 3, Bit 0
  stc.sense3.vrc-nrzi:
    statement: In NRZI, R/W VRC is set by a parity error on a read, either way.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 3, Bit 0
  stc.sense3.missing-byte:
    statement: In NRZI, a missing byte sets R/W VRC.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 3, Bit 0
  stc.sense3.multiple-tracks:
    statement: In GCR and PE, errors in more than one track set LRC/MTE.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 3, Bit 1
  stc.sense3.mte-by-velocity:
    statement: In GCR and PE, a velocity change sets LRC/MTE.
    evidence: manual
    section: Table 5, Byte 3, Bit 1
    on3420: inferred
  stc.sense3.lrc:
    statement: In NRZI, an LRC error sets LRC/MTE on a read, a write or a tape mark.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 3, Bit 1
  stc.sense3.skew:
    statement: Skew error is set on a read or write by more than 14 bit cells of skew in GCR, or 2.7 in PE. In NRZI it is set on a write, by a quarter of a cell.
    evidence: manual
    section: Table 5, Byte 3, Bit 2
  stc.sense3.skew-no-start:
    statement: In GCR and PE, a track that never starts sets skew error.
    evidence: disputed
    basis: The entry says so, but Chapter 1 and byte 9, bit 0 have one or two failing tracks corrected, and skew error is always a data check. So it is asked only of a block in which no track starts.
    section: Table 5, Byte 3, Bit 2
  stc.sense3.end-data-check:
    statement: In GCR and PE, EDC/CRC is set on a read, either way, whose block ends without its closing burst, or in the middle of its data.
    evidence: manual
    section: Table 5, Byte 3, Bit 3
  stc.sense3.crc:
    statement: In NRZI, a CRC error on a read, either way, sets EDC/CRC.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 3, Bit 3
  stc.sense3.envelope:
    statement: In GCR and PE, a track that fades on a read or write sets ENV/ECC. In PE a phase error does too.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 3, Bit 4
  stc.sense3.pe-correction:
    statement: A PE read puts one dead track right.
    evidence: inferred
    basis: The manual speaks of correction in flight only for GCR. GA32-0022-0 has it for PE.
    on3420: inferred
    section: Table 5, Byte 3, Bit 4
    impact: data
  stc.sense3.envelope-nrzi:
    statement: In NRZI, a byte with wrong parity in a written block or tape mark sets ENV/ECC.
    evidence: manual
    section: Table 5, Byte 3, Bit 4
  stc.sense3.1600:
    statement: Sense bit 3.5 (1600 in TU) is on while the unit is at 1600 bpi, and off in GCR and NRZI.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 3, Bit 5
    impact: software
    witnesses:
      - program: mvs-open
        effect: On a unit generated as dual density it takes a 1600-bpi tape for 6250 or 800, and changes the density of the job or has the tape relabelled.
        known: deduced
  stc.sense3.backward:
    statement: Backward (bit 3.6) is on after a backward command, until a forward one.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 3, Bit 6; Chapter 4, Subsystem Commands
  stc.sense3.cp-compare:
    statement: A parity error inside the control sets C/P compare, on seven tracks as on nine.
    evidence: manual
    section: Table 5, Byte 3, Bit 7
    on3420: inferred
