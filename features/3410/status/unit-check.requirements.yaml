section: Status Byte, Bit 6
kind: status
requirements:
  3410.unit-check.at-load-point:
    statement: Read Backward, Backspace Block and Backspace File get unit check when issued at load point.
    evidence: manual
  3410.unit-check.into-load-point:
    statement: A backward command that runs into load point gets unit check.
    evidence: manual
  3410.unit-check.load-point-is-no-error:
    statement: The unit check at load point is told by sense bit 1.4 alone, with no error bit in byte 0.
    evidence: manual
    section: Status Byte, Bit 6; Sense Byte 0; Figure 6
