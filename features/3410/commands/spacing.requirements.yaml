section: Forward Space Block
kind: command
impact: data
requirements:
  3410.forward-space-block.one-block:
    statement: Forward Space Block (37) moves forward to the next interblock gap.
    evidence: manual
  3410.backspace-block.one-block:
    statement: Backspace Block (27) moves backward to the next interblock gap.
    evidence: manual
    section: Backspace Block
  3410.backspace-block.stops-at-load-point:
    statement: Backspace Block goes no further than the beginning of the tape.
    evidence: manual
    section: Backspace Block
  3410.forward-space-file.past-the-mark:
    statement: Forward Space File (3F) stops in the gap just past the first tape mark that it meets.
    evidence: manual
    section: Forward Space File
  3410.backspace-file.past-the-mark:
    statement: Backspace File (2F) stops on the load-point side of the first tape mark that it meets.
    evidence: manual
    section: Backspace File
  3410.backspace-file.stops-at-load-point:
    statement: Backspace File that meets no tape mark goes to the beginning of the tape.
    evidence: manual
    section: Backspace File
