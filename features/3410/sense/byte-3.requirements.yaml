section: Sense Byte 3
kind: sense
requirements:
  3410.sense3.1600-bpi:
    statement: Bit 3.5 is on while the unit is in phase-encoded mode, and off in NRZI.
    evidence: manual
    section: Sense Byte 3, Bit 5
  3410.sense3.backward:
    statement: Backward is on while the unit is set to move backward.
    evidence: manual
    section: Sense Byte 3, Bit 6
