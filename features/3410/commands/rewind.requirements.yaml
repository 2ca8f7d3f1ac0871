section: Rewind Unload
kind: command
requirements:
  3410.rewind.to-load-point:
    statement: Rewind (07) returns the tape to its beginning.
    evidence: manual
    section: Rewind
  3410.rewind.at-load-point:
    statement: Rewind of a tape that is at its beginning ends at once, without error.
    evidence: manual
    section: Rewind
  3410.rewind-unload.unloads:
    statement: Rewind Unload (0F) unloads the tape from wherever it stands, load point included.
    evidence: manual
  3410.rewind-unload.unit-check:
    statement: Rewind Unload presents unit check when the unit takes it up.
    evidence: manual
    section: Status Byte, Bit 6
    kind: status
  3410.rewind-unload.device-end:
    statement: Rewind Unload presents device end when the control has done its part.
    evidence: manual
    section: Status Byte, Bit 5
    kind: status
