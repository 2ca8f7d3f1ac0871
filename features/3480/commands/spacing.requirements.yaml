section: Forward Space Block (37); Backspace Block (27)
kind: command
requirements:
  3480.space.forward-block:
    statement: Forward Space Block passes one block.
    evidence: manual
    section: Forward Space Block (37)
  3480.space.back-block:
    statement: Backspace Block passes one block backward.
    evidence: manual
    section: Backspace Block (27)
  3480.space.block-tape-mark:
    statement: Either of them passes a tape mark with unit exception.
    evidence: manual
  3480.space.forward-file:
    statement: Forward Space File stops just beyond the next tape mark, without unit exception.
    evidence: manual
    section: Forward Space File (3F); Status Byte, Bit 7
  3480.space.back-file:
    statement: Backspace File moves back over a file to its tape mark, without unit exception.
    evidence: manual
    section: Backspace File (2F); Status Byte, Bit 7
  3480.space.back-file-stop:
    statement: Backspace File stops on the load point side of that tape mark.
    evidence: inferred
    section: Backspace File (2F)
    basis: The page speaks only of passing a file; this is where the 3410 and the 3420 stop.
  3480.space.at-beginning:
    statement: Read Backward, Backspace Block and Backspace File at the beginning of tape get unit check.
    evidence: manual
    section: Status Byte, Bit 6
  3480.space.back-file-to-beginning:
    statement: Backspace File that meets no tape mark leaves the tape at its beginning.
    evidence: inferred
    basis: The command's page speaks only of a file between two tape marks. ERPA 39 is for backward motion that reaches the beginning.
    section: Backspace File (2F); Figure 5, ERPA 39
