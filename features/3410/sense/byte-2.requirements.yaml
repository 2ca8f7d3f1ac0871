section: Sense Byte 2
kind: sense
impact: detail
requirements:
  3410.sense2.pe-no-track:
    statement: After a phase-encoded read or write with no dead track, sense byte 2 has bits 6 and 7 on.
    evidence: manual
  3410.sense2.pe-tracks:
    statement: After a phase-encoded read or write, byte 2 has a bit on for each track that was dead or had a phase error.
    evidence: manual
  3410.sense2.nrzi-track:
    statement: After an NRZI read with errors in one track, byte 2 names that track.
    evidence: manual
  3410.sense2.nrzi-no-track:
    statement: After an NRZI read in which no track is found at fault, sense byte 2 has bits 6 and 7 on.
    evidence: manual
  3410.sense2.nrzi-write:
    statement: After an NRZI write, sense byte 2 has bits 6 and 7 on, whatever the readback found.
    evidence: manual
