section: Write Tape Mark
kind: command
impact: data
requirements:
  3410.write-tape-mark.mark:
    statement: Write Tape Mark (1F) records the special block that separates files.
    evidence: manual
    witnesses:
      - program: mvs-open
        effect: A closed file has no end, so a reader runs on into the trailer labels.
        known: deduced
  3410.write-tape-mark.no-data:
    statement: For Write Tape Mark the subsystem makes the mark itself, and records nothing from the channel.
    evidence: manual
  3410.write-tape-mark.retries:
    statement: A tape mark that fails its readback is written again in the same place, up to 15 times, and success leaves no error behind.
    evidence: manual
    section: Write Tape Mark; Sense Byte 5, Bit 2
