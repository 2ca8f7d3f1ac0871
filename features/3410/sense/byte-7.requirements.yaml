section: Sense Byte 7
kind: sense
requirements:
  3410.sense7.ready-reset-by-unload:
    statement: Rewind Unload sets ready reset.
    evidence: manual
    section: Sense Byte 7, Bit 3
