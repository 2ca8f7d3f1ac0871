section: Rewind Unload
kind: command
impact: data
requirements:
  3410.rewind.to-load-point:
    statement: Rewind (07) returns the tape to its beginning.
    evidence: manual
    section: Rewind
    witnesses:
      - program: mvs-open
        effect: It rewinds to read the volume label, and reads some other block.
        known: deduced
  3410.rewind.at-load-point:
    statement: Rewind of a tape that is at its beginning ends at once, without error.
    evidence: manual
    section: Rewind
    impact: software
    witnesses:
      - program: mvs-open
        effect: It rewinds each newly mounted reel before it reads the label, and fails there.
        known: deduced
      - program: iehinitt
        effect: Its chain begins with Rewind, and stops before the label is written.
        known: deduced
  3410.rewind-unload.unloads:
    statement: Rewind Unload (0F) unloads the tape from wherever it stands, load point included.
    evidence: manual
    witnesses:
      - program: ddr
        effect: At the end of a reel it writes the next part of the dump over the part that it has just finished.
        known: deduced
  3410.rewind-unload.unit-check:
    statement: Rewind Unload presents unit check when the unit takes it up.
    evidence: manual
    section: Status Byte, Bit 6
    kind: status
    impact: detail
  3410.rewind-unload.device-end:
    statement: Rewind Unload presents device end when the control has done its part.
    evidence: manual
    section: Status Byte, Bit 5
    kind: status
    impact: software
    witnesses:
      - program: ddr
        effect: With an alternate tape unit it waits for this status before it goes on, and waits for ever.
        known: deduced
