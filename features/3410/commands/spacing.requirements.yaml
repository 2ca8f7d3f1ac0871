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
    witnesses:
      - program: iehinitt
        effect: It backspaces over each label to read it again, and reads another block.
        known: deduced
      - program: ddr
        effect: At the end of a reel it backspaces over the last track, and puts its trailer in the wrong place.
        known: deduced
  3410.backspace-block.stops-at-load-point:
    statement: Backspace Block goes no further than the beginning of the tape.
    evidence: manual
    section: Backspace Block
  3410.forward-space-file.past-the-mark:
    statement: Forward Space File (3F) stops in the gap just past the first tape mark that it meets.
    evidence: manual
    section: Forward Space File
    witnesses:
      - program: mvs-open
        effect: It positions to the wrong file.
        known: deduced
  3410.backspace-file.past-the-mark:
    statement: Backspace File (2F) stops on the load-point side of the first tape mark that it meets.
    evidence: manual
    section: Backspace File
    witnesses:
      - program: mvs-open
        effect: It positions to the wrong file, or to the wrong side of a tape mark.
        known: deduced
  3410.backspace-file.stops-at-load-point:
    statement: Backspace File that meets no tape mark goes to the beginning of the tape.
    evidence: manual
    section: Backspace File
    witnesses:
      - program: mvs-open
        effect: It backspaces a file to reach the start of the tape, and is somewhere else.
        known: deduced
      - program: ddr
        effect: It backspaces a file to find the header of a dump, and does not find it.
        known: deduced
