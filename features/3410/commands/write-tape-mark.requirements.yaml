section: Write Tape Mark
kind: command
requirements:
  3410.write-tape-mark.mark:
    statement: Write Tape Mark (1F) records the special block that separates files.
    evidence: manual
  3410.write-tape-mark.no-data:
    statement: The subsystem makes the tape mark itself, and records nothing from the channel.
    evidence: manual
  3410.write-tape-mark.retries:
    statement: A tape mark that fails its readback is written again in the same place, up to 15 times, and success leaves no error behind.
    evidence: manual
    section: Write Tape Mark; Sense Byte 5, Bit 2
