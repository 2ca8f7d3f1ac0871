section: Table 4, Bit 7
kind: status
impact: detail
requirements:
  stc.unit-check.load-point:
    statement: Read Backward, Backspace Block and Backspace File get unit check at load point, or on running into it.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 6
    impact: data
    witnesses:
      - program: mvs-open
        effect: It knows the start of the tape by this unit check, and without it takes load point for a tape mark.
        known: deduced
  stc.unit-check.rewind-unload:
    statement: Rewind/Unload gets unit check as the rewind begins.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 6
  stc.unit-exception.tape-mark:
    statement: A tape mark gives unit exception to a read or a block space, in either direction.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: mvs-open
        effect: It misses the end of a file, and takes what follows for more of it.
        known: deduced
  stc.unit-exception.tape-indicate:
    statement: Write, Write Tape Mark and Erase Gap present unit exception while tape indicate is on.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: ddr
        effect: It never changes reels, and writes until the tape runs out.
        known: deduced
  stc.unit-exception.tape-indicate-ends:
    statement: That lasts until the marker has passed backward, or the tape is rewound or unloaded.
    evidence: manual
    on3420: manual
    impact: data
