section: Forward Space Block (37); Backspace Block (27)
kind: command
impact: data
requirements:
  3480.space.forward-block:
    statement: Forward Space Block passes one block.
    evidence: manual
    section: Forward Space Block (37)
    witnesses:
      - program: linux
        effect: Spacing forward over blocks ends at the wrong one.
        known: deduced
  3480.space.back-block:
    statement: Backspace Block passes one block backward.
    evidence: manual
    section: Backspace Block (27)
    witnesses:
      - program: linux
        effect: Closing a written file, which backspaces over its last tape mark, leaves the tape in the wrong place.
        known: deduced
  3480.space.long-block:
    statement: Forward Space Block and Backspace Block pass a block of more than 65,535 bytes as one.
    evidence: manual
  3480.space.block-tape-mark:
    statement: Forward Space Block and Backspace Block pass a tape mark with unit exception.
    evidence: manual
    witnesses:
      - program: linux
        effect: The search for the end of the data misses the two tape marks that end it.
        known: deduced
  3480.space.forward-file:
    statement: Forward Space File stops just beyond the next tape mark, without unit exception.
    evidence: manual
    section: Forward Space File (3F); Status Byte, Bit 7
    witnesses:
      - program: linux
        effect: Spacing forward over files ends in the wrong place.
        known: deduced
  3480.space.back-file:
    statement: Backspace File moves back over a file to its tape mark, without unit exception.
    evidence: manual
    section: Backspace File (2F); Status Byte, Bit 7
  3480.space.back-file-stop:
    statement: Backspace File stops on the load point side of the tape mark that it meets.
    evidence: inferred
    section: Backspace File (2F)
    basis: The page speaks only of passing a file; this is where the 3410 and the 3420 stop.
    witnesses:
      - program: linux
        effect: Spacing back over files, which then spaces forward over the tape mark, loses the first block of the file.
        known: deduced
  3480.space.at-beginning:
    statement: Read Backward, Backspace Block and Backspace File at the beginning of tape get unit check.
    evidence: manual
    section: Status Byte, Bit 6
  3480.space.back-file-to-beginning:
    statement: Backspace File that meets no tape mark leaves the tape at its beginning.
    evidence: manual
    section: Backspace File (2F); Figure 5, ERPA 39
