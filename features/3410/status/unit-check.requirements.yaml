section: Status Byte, Bit 6
kind: status
impact: detail
requirements:
  3410.unit-check.at-load-point:
    statement: Read Backward, Backspace Block and Backspace File get unit check when issued at load point.
    evidence: manual
    impact: data
    witnesses:
      - program: mvs-open
        effect: It knows the start of the tape by this unit check, and without it takes load point for a tape mark.
        known: deduced
  3410.unit-check.into-load-point:
    statement: A backward command that runs into load point gets unit check.
    evidence: manual
    impact: data
    witnesses:
      - program: mvs-open
        effect: It knows the start of the tape by this unit check, and without it takes load point for a tape mark.
        known: deduced
  3410.unit-check.load-point-is-no-error:
    statement: The unit check at load point is told by sense bit 1.4 alone, with no error bit in byte 0.
    evidence: manual
    section: Status Byte, Bit 6; Sense Byte 0; Figure 6
    impact: software
    witnesses:
      - program: ddr
        effect: It looks at the error bits of byte 0 before bit 1.4, and takes Backspace File into load point for an error.
        known: deduced
      - program: mvs-erp
        effect: It reports a permanent error, where the program should be told of load point.
        known: deduced
  3410.unit-check.test-io:
    statement: Test I/O gets unit check from a unit that is not ready, and no status from one that is ready and idle.
    evidence: inferred
    basis: Intervention required is present whenever the unit is not ready, and any bit of byte 0 sets unit check. Test I/O is not named.
  3410.unit-check.erase-failure:
    statement: A failure that keeps Data Security Erase from finishing gives unit check.
    evidence: manual
    impact: data
  3410.unit-check.spacing-error:
    statement: An error in a space command, after its channel end, gives unit check.
    evidence: manual
    impact: data
