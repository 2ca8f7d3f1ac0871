section: IEHINITT, Labelling a Tape
kind: command
impact: software
requirements:
  guests.iehinitt.label:
    statement: A chain of Rewind, Write, Backspace Block and Read runs to its end and reads back the label, although only the Write has SLI.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IGC0003I.
    on3420: inferred
    witnesses:
      - program: iehinitt
        effect: The chain stops at incorrect length, and no tape can be labelled.
        known: deduced
  guests.iehinitt.protected:
    statement: On a protected reel the chain for the first label ends in unit check, with bit 1.6 (file protected) on.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IGC0003I.
    on3420: inferred
    kind: sense
    witnesses:
      - program: iehinitt
        effect: It reports a missing ring as a permanent error.
        known: deduced
  guests.iehinitt.first-block:
    statement: Backspace Block over the first block of the tape ends in the gap before it, without unit check.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IGC0003I, which chains a Read from that backspace. The reel manuals do not say whether it reaches load point.
    on3420: inferred
    witnesses:
      - program: iehinitt
        effect: The chain stops at the backspace, and no tape can be labelled.
        known: deduced
  guests.iehinitt.finish:
    statement: A chain of Write Tape Mark, No-Operation and Rewind or Rewind Unload runs to its end, although only the first has SLI.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IGC0003I.
    on3420: inferred
    witnesses:
      - program: iehinitt
        effect: The chain stops at incorrect length, and the labelling ends in an error.
        known: deduced
