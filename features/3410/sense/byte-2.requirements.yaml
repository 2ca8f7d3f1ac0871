section: Sense Byte 2
kind: sense
requirements:
  3410.sense2.pe-no-track:
    statement: After a phase-encoded read or write with no dead track, byte 2 has bits 6 and 7 on.
    evidence: manual
