section: Table 5, Byte 6
kind: sense
impact: detail
requirements:
  stc.sense6.seven-track:
    statement: Sense bit 6.0 (seven-track TU) is on for a seven-track unit, and no other.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 6, Bit 0
  stc.sense6.write-current:
    statement: Erase current in a unit that is set to read sets write current fail.
    evidence: manual
    section: Table 5, Byte 6, Bit 1
    on3420: inferred
  stc.sense6.dual-density:
    statement: Sense bit 6.2 (dual density) is on for a unit that has both 6250 and 1600 bpi, and for no other.
    evidence: manual
    section: Table 5, Byte 6, Bit 2
    on3420: inferred
  stc.sense6.not-1600:
    statement: Bit 6.3 is on for a 3600 unit in GCR and a 3400 unit in NRZI, and off at 1600 bpi.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 6, Bit 3
    impact: software
    witnesses:
      - program: dmprs
        effect: It chooses its mode set by bit 6.3, and so dumps at the wrong density.
        known: deduced
  stc.sense6.model:
    statement: Bits 6.4 to 6.7 are 0011 for a 3430, 1011 for a 3630, 0100 for a 3450, 1100 for a 3650, 0101 for a 3470 or 3480, and 1101 for a 3670.
    evidence: inferred
    basis: The table has lost its alignment. Read this way, bit 4 marks the 3600 series and bits 5 to 7 the speed.
    on3420: inferred
    section: Table 5, Byte 6, Bits 4 to 7
    impact: software
    witnesses:
      - program: mvs-open
        effect: It writes the wrong model digit into label 2.
        known: deduced
      - program: erep
        effect: It prints the wrong model and serial number for the unit.
        known: deduced
  stc.sense7.columns:
    statement: Bit 7.1 or 7.2 says that the tape failed in the left or the right column. Bit 7.0 is on if it hit the bottom, and off if it left the top.
    evidence: manual
    section: Table 5, Byte 7, Bits 0 to 2
  stc.sense7.reset-key:
    statement: Sense bit 7.3 (reset key) is on for a unit that RESET made not ready, if it had been read or written before.
    evidence: manual
    section: Table 5, Byte 7, Bit 3
    on3420: inferred
  stc.sense7.reset-key-new-reel:
    statement: RESET does not set sense bit 7.3 (reset key) if only an earlier reel has been read or written.
    evidence: inferred
    basis: The manual does not say how long a unit remembers that it was read or written.
    section: Table 5, Byte 7, Bit 3
  stc.sense7.dse-failure:
    statement: DSE failure is set by a Data Security Erase that does not end normally.
    evidence: manual
    section: Table 5, Byte 7, Bit 4
    on3420: inferred
  stc.sense7.erase-head:
    statement: No current in the erase head during a write or erase sets erase head failed.
    evidence: manual
    section: Table 5, Byte 7, Bit 5
    on3420: inferred
  stc.sense7.load-failure:
    statement: A tape that fails to load sets load failure.
    evidence: manual
    section: Table 5, Byte 7, Bit 7
  stc.sense7.zero-in-nrzi:
    statement: In NRZI, bit 6.1 and all of byte 7 are zero.
    evidence: inferred
    basis: Each entry ends in always zero. The mode column has slipped in our copy, and NRZI is the last mode that it names.
    section: Table 5, Bytes 6 and 7
