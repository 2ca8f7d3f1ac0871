section: Sense Byte 5
kind: sense
requirements:
  3410.sense5.new-subsystem:
    statement: Bit 5.0 is always off and bit 5.1 always on, which marks the sense data as that of a 3410/3411.
    evidence: manual
    section: Sense Byte 5, Bits 0 and 1
