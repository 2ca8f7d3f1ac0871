section: MVS, Open, Close and End of Volume
kind: command
impact: software
requirements:
  guests.mvs.verify-volume:
    statement: After Rewind with a count of 80, a Read of 80 bytes with no flags gets a volume label without incorrect length, and any other first record without unit check.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IFG0194F.
    on3420: inferred
    impact: data
    witnesses:
      - program: mvs-open
        effect: It ends the job, or takes a labelled reel for one that it may overwrite.
        known: deduced
  guests.mvs.unreadable-label:
    statement: A first block that is damaged gives data check, and one in a foreign density not capable. Neither sets any other bit of sense byte 0.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IFG0194F.
    on3420: inferred
    kind: sense
    witnesses:
      - program: mvs-open
        effect: It ends the job, where it would have taken the reel for unlabelled or its label for unknown.
        known: deduced
  guests.mvs.unit-state:
    statement: No-Operation and a Sense of 24 bytes show the ring and load point, which a Forward Space Block before them leaves.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IFG0194F.
    on3420: inferred
    kind: sense
    witnesses:
      - program: mvs-open
        effect: It refuses a good output reel, or accepts a protected one.
        known: deduced
  guests.mvs.unit-serial:
    statement: No-Operation and a Sense of 24 bytes give the serial number of the unit in bytes 15 and 16, before the tape has moved.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IFG0194F.
    on3420: inferred
    kind: sense
    witnesses:
      - program: mvs-open
        effect: It keeps a wrong serial number for the unit.
        known: deduced
  guests.mvs.density:
    statement: Forward Space Block from load point sets bit 3.5 by the density of the tape.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IFG0194F.
    on3420: inferred
    kind: sense
    witnesses:
      - program: mvs-open
        effect: It changes the density of the job, or has an output tape relabelled.
        known: deduced
  guests.mvs.label-2:
    statement: A Sense of 7 bytes between two Writes delivers bytes 0 to 6, and does not disturb the labels. On a 3420 or an STC unit, bits 6.4 to 6.7 have the code of the model.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IFG0196T and IFG0551R.
    on3420: inferred
    witnesses:
      - program: mvs-open
        effect: Label 2 gets a wrong model digit, or is not written.
        known: deduced
  guests.mvs.end-file:
    statement: Write Tape Mark chained to No-Operation ends normally before the end-of-tape marker, and with unit exception beyond it. The mark is recorded either way.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IFG0551T.
    on3420: inferred
    impact: data
    witnesses:
      - program: mvs-open
        effect: It leaves a file without its tape mark, or begins another at the end of the reel.
        known: deduced
  guests.mvs.position:
    statement: A motion command does the same with a count of 1 or of 80, and the No-Operation after it ends normally once the tape has stopped, chained or not. Backspace Block over a tape mark gives unit exception either way.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IFG0195B, IFG0202F and IFG0552R.
    on3420: inferred
    impact: data
    witnesses:
      - program: mvs-open
        effect: It opens or closes at the wrong place on the tape.
        known: deduced
  guests.mvs.at-load-point:
    statement: After Backspace File and No-Operation, bit 1.4 in a Sense of 2 bytes, or in the sense data of the unit check, tells load point from a tape mark.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IFG0195B and IFG0202F.
    on3420: inferred
    kind: sense
    witnesses:
      - program: mvs-open
        effect: It spaces forward over a tape mark that is not there, or fails to, and so opens the wrong file.
        known: deduced
