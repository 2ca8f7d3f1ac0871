section: Table 5, Byte 2
kind: sense
impact: detail
requirements:
  stc.sense2.dead-tracks:
    statement: In PE, byte 2 has a bit on for each track that was given up as dead.
    evidence: manual
    on3420: manual
  stc.sense2.dead-tracks-gcr:
    statement: In GCR, byte 2 has a bit on for each track that was given up as dead.
    evidence: manual
    on3420: inferred
  stc.sense2.invalid-with-vrc:
    statement: In GCR and PE, byte 2 may be wrong when R/W VRC is on.
    evidence: manual
    untestable: No scenario could show it. It allows any value, so no value can break it.
  stc.sense2.nrzi-normal:
    statement: In NRZI, byte 2 has bits 6 and 7 on after a read, write or Loop Write-to-Read without data check.
    evidence: manual
    on3420: manual
  stc.sense2.nrzi-track:
    statement: In NRZI, a single bit of byte 2 with data check names the track in error.
    evidence: manual
    on3420: manual
  stc.sense2.nrzi-uncorrectable:
    statement: In NRZI, bits 2.5, 2.6 and 2.7 with data check mean that the error cannot be corrected.
    evidence: manual
