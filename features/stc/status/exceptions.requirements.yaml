section: Table 4, Bit 7
kind: status
impact: detail
requirements:
  stc.unit-check.load-point:
    statement: Read Backward, Backspace Block and Backspace File get unit check at load point, or on running into it, and the tape stays there.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 6
    impact: data
    witnesses:
      - program: mvs-open
        effect: It knows the start of the tape by this unit check, and without it takes load point for a tape mark.
        known: deduced
  stc.unit-check.load-point-is-no-error:
    statement: A backspace that meets load point sets no error bit in sense byte 0.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 6; Table 5, Byte 0
    impact: software
    witnesses:
      - program: ddr
        effect: It tests the error bits before bit 1.4, and takes the start of the tape for a failure.
        known: deduced
  stc.unit-check.rewind-unload:
    statement: Rewind Unload (0F) gets unit check as the rewind begins.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 6
  stc.unit-check.no-operation:
    statement: No-Operation (03) gets unit check and intervention required from a unit that is not ready.
    evidence: inferred
    basis: Intervention required is on whenever the unit is not ready, and any bit of byte 0 sets unit check. The manual does not say that No-Operation looks at the unit.
    on3420: inferred
    section: Table 4, Bit 6; Table 5, Byte 0, Bit 1
  stc.unit-check.test-io:
    statement: Test I/O gets unit check from a unit that is not ready.
    evidence: inferred
    basis: Intervention required is on whenever the unit is not ready, and any bit of byte 0 sets unit check. The manual does not name Test I/O there.
    on3420: inferred
    section: Table 4, Bit 6; Table 5, Byte 0, Bit 1
  stc.unit-exception.tape-mark:
    statement: A read or a block space in either direction presents unit exception if what it passes is a tape mark.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: mvs-open
        effect: It misses the end of a file, and takes what follows for more of it.
        known: deduced
  stc.unit-exception.tape-indicate:
    statement: Write, Write Tape Mark and Erase Gap present unit exception from the time that the end-of-tape marker passes forward.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: ddr
        effect: It never changes reels, and writes until the tape runs out.
        known: deduced
  stc.unit-exception.block-is-written:
    statement: A Write or Write Tape Mark that presents unit exception for the end of the tape has recorded its whole block or mark.
    evidence: manual
    on3420: manual
    section: Chapter 4, Subsystem Commands; Table 4, Bit 7
    impact: data
    witnesses:
      - program: ddr
        effect: It backspaces over the block that brought unit exception, and so writes its trailer over the block before.
        known: deduced
  stc.unit-exception.writing-only:
    statement: Reading or spacing past the end-of-tape marker presents no unit exception.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: mvs-open
        effect: It takes the unit exception for a tape mark, and ends the file before its last blocks.
        known: deduced
  stc.unit-exception.tape-indicate-ends:
    statement: Tape indicate, and the unit exception that it gives to writing, end when the marker has passed backward, or on Rewind or Rewind Unload.
    evidence: manual
    on3420: manual
    impact: data
