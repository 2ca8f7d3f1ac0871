section: IBM 3410/3411 Magnetic Tape Subsystem
kind: command
impact: data
requirements:
  3410.programs.write-in-place:
    statement: Write and Write Tape Mark record where the last command left the tape, and keep every record before that place.
    evidence: manual
    section: Write; Write Tape Mark; Forward Space Block to Backspace File
  3410.programs.back-over-new-records:
    statement: Read Backward, Backspace Block and Backspace File meet the records that were last written, and not those that they replaced.
    evidence: manual
    section: IBM 3410/3411 Magnetic Tape Subsystem; Read Backward; Backspace Block; Backspace File
  3410.programs.turning-round:
    statement: After a change of direction, the first record that a read or a space meets is the one that was last passed.
    evidence: manual
    section: Read Forward; Read Backward; Forward Space Block to Backspace File
  3410.programs.counting-files:
    statement: Each Forward Space File or Backspace File passes exactly one tape mark, however close together the marks lie.
    evidence: manual
    section: Forward Space File; Backspace File
  3410.programs.beyond-the-marker:
    statement: Records written beyond the end-of-tape marker are kept, and can be read, spaced over and rewritten like any others.
    evidence: manual
    section: Status Byte, Bit 7
  3410.programs.marker-again:
    statement: A tape that is moved back before the end-of-tape marker, and forward past it again, gives unit exception on Write again.
    evidence: manual
    section: Status Byte, Bit 7
  3410.programs.new-reel:
    statement: A newly mounted reel is at load point, and nothing of the last reel's data, position or end-of-tape warning stays with the unit.
    evidence: manual
    section: Operator's Panel, LOAD REWIND; Status Byte, Bit 7
  3410.programs.no-motion:
    statement: Sense, a mode set and a rejected command leave the tape where it is, and what is recorded on it as it is.
    evidence: manual
    section: Sense; Figure 2, Command Byte Coding; Sense Byte 0, Bit 0
