section: EREP, The Sense Bytes of the 3420
kind: sense
impact: software
requirements:
  guests.erep.lamp-failure:
    statement: On a 3420, bit 7.0 is lamp failure. Tape at the bottom of a column sets only bit 7.1 or 7.2.
    evidence: inferred
    basis: IBM's error report program, EREP, prints the bit so (IFCEXXXB), and IBM's sense chart for the 3803/3420 agrees.
    on3420: inferred
    witnessDiffers: The STC uses bit 7.0 to say that the tape hit the bottom of a column (ET 050-0, Table 5).
    witnesses:
      - program: erep
        effect: It reports a failed lamp for a fault in a vacuum column, or the other way round.
        known: deduced
  guests.erep.byte-7-in-nrzi:
    statement: A 3420 reports the failures of sense byte 7 in NRZI as in the other modes.
    evidence: inferred
    basis: EREP and the chart name the bits for every mode. Only the STC manual has them zero in NRZI.
    on3420: inferred
    impact: detail
  guests.erep.dual-density:
    statement: On a 3420, bit 6.2 is on for a unit with two nine-track densities, be they 6250 and 1600 or 1600 and 800.
    evidence: inferred
    basis: IBM's error report program, EREP, prints the bit so (IFCEXXXB), and IBM's sense chart for the 3803/3420 agrees. The STC sets it only with 6250 bpi.
    on3420: inferred
    impact: detail
  guests.erep.serial-numbers:
    statement: On a 3420, bits 13.2 to 14.7 are the serial number of the control, and bytes 15 and 16 that of the unit, in every mode.
    evidence: inferred
    basis: EREP prints them so (IFCEXXXB), and MVS keeps bytes 15 and 16 when it opens a tape.
    on3420: inferred
    witnesses:
      - program: erep
        effect: It books the errors of the unit to another.
        known: deduced
  guests.erep.no-track:
    statement: On a 3420, sense byte 2 has bits 6 and 7 on after a good read or write at 1600 bpi.
    evidence: inferred
    basis: MVS's recovery counts a zero byte as an error in the parity track (IGE0000I), and GA32-0022-0 calls the byte identical to the 3410's. Only MVS's statistics depend on it.
    on3420: inferred
    impact: detail
    witnessDiffers: The STC has byte 2 zero in PE when no track is dead (ET 050-0, Table 5).
