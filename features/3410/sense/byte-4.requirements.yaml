section: Sense Byte 4
kind: sense
impact: detail
requirements:
  3410.sense4.tape-indicate:
    statement: Tape indicate (sense bit 4.2) comes on when the end-of-tape marker is passed forward, by any command.
    evidence: manual
    section: Sense Byte 4, Bit 2
  3410.sense4.tape-indicate-off:
    statement: Tape indicate (sense bit 4.2) is off once the end-of-tape marker has been passed backward, or the tape unloaded.
    evidence: manual
    section: Status Byte, Bit 7
  3410.sense4.tape-unit-reject-only-on-failure:
    statement: Tape unit reject is for a unit that fails a command or drops ready; the end of the tape does not set it.
    evidence: manual
    section: Sense Byte 4, Bit 1
  3410.sense4.tape-unit-check:
    statement: Any of bits 7.0 to 7.3 sets tape unit check.
    evidence: manual
    section: Sense Byte 4, Bit 6
  3410.sense4.positioning-check:
    statement: A unit that is still positioning when it should be at rest sets the positioning check.
    evidence: manual
    section: Sense Byte 4, Bit 0
  3410.sense4.tape-unit-reject:
    statement: Tape unit reject is set when the unit fails to take up a command, or drops ready while the tape moves.
    evidence: manual
    section: Sense Byte 4, Bit 1
    impact: data
  3410.sense4.diagnostic-track-check:
    statement: A dead track during Loop Write-to-Read sets diagnostic track check.
    evidence: inferred
    basis: The bit is for a diagnostic operation, and Loop Write-to-Read is the only one that the manual puts to use.
    section: Sense Byte 4, Bit 5
  3410.sense4.diagnostic-phase-error:
    statement: A phase error during Loop Write-to-Read sets diagnostic track check.
    evidence: inferred
    basis: The bit is for a diagnostic operation, and Loop Write-to-Read is the only one that the manual puts to use.
    section: Sense Byte 4, Bit 5
