section: Sense Byte 1, Bits 1 and 2
kind: sense
requirements:
  3410.sense1.ready:
    statement: A unit that is ready and not busy has status A on and status B off.
    evidence: manual
  3410.sense1.not-ready:
    statement: A unit that is not ready has status A off and status B on.
    evidence: manual
  3410.sense1.nonexistent:
    statement: An address with no unit has status A and status B off.
    evidence: manual
  3410.sense1.seven-track:
    statement: Bit 1.3 is on only for a unit with the seven-track feature.
    evidence: manual
    section: Sense Byte 1, Bit 3
  3410.sense1.load-point:
    statement: Load point is on while a ready unit is at the beginning of its tape, and at no other time.
    evidence: manual
    section: Sense Byte 1, Bit 4
  3410.sense1.write-status:
    statement: Write status is on while the unit is set to write, and off while it is set to read.
    evidence: manual
    section: Sense Byte 1, Bit 5
  3410.sense1.write-status-not-ready:
    statement: Write status is on for a unit that is not ready.
    evidence: manual
    section: Sense Byte 1, Bit 5
  3410.sense1.file-protected:
    statement: On a ready unit, file protected is on exactly when the mounted reel has no write-enable ring.
    evidence: manual
    section: Sense Byte 1, Bit 6
  3410.sense1.file-protected-not-ready:
    statement: File protected is on for a unit that is not ready.
    evidence: manual
    section: Sense Byte 1, Bit 6
