section: Chapter 4, Motion Control Commands
kind: command
impact: detail
requirements:
  stc.rewind.to-load-point:
    statement: Rewind (07) takes the tape to load point.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: mvs-open
        effect: It takes some other block for the volume label.
        known: deduced
  stc.rewind-unload.unloads:
    statement: Rewind Unload (0F) takes the tape out of the unit, which is then not ready.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: ddr
        effect: At the end of a reel it writes the next part of the dump over the part that it has just finished.
        known: deduced
  stc.erase-gap.erases:
    statement: Erase Gap (17) moves the tape forward, and erases what it passes.
    evidence: manual
    on3420: manual
    impact: data
  stc.erase-gap.distance:
    statement: Erase Gap (17) erases only a few inches, and what is recorded beyond them stays.
    evidence: manual
    on3420: manual
  stc.erase-gap.leaves-no-block:
    statement: Erase Gap (17) records nothing, and spares the blocks before it, so a read passes from them to the next block written.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: sadmp
        effect: It erases a gap before it writes a failed block again, and the dump gains or loses a record.
        known: deduced
  stc.write-tape-mark.mark:
    statement: Write Tape Mark (1F) records a tape mark, and takes no data for it.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: mvs-open
        effect: A closed file has no end, so a reader runs on into the trailer labels.
        known: deduced
  stc.space.block:
    statement: Forward Space Block (37) and Backspace Block (27) move to the next gap in their direction.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: iehinitt
        effect: It backspaces over each label to read it again, and reads another block.
        known: deduced
  stc.space.file:
    statement: Forward Space File (3F) and Backspace File (2F) move until they have passed a tape mark, and present no unit exception for it.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: mvs-open
        effect: It positions to the wrong file, or takes a normal end for an exception.
        known: deduced
  stc.space.file-to-load-point:
    statement: Backspace File that meets no tape mark stops at load point.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: mvs-open
        effect: It backspaces a file to reach the start of the tape, and is somewhere else.
        known: deduced
  stc.data-security-erase.erases:
    statement: Data Security Erase (97) erases the blocks that lie between the head and the end-of-tape marker.
    evidence: manual
    on3420: manual
    impact: data
  stc.data-security-erase.to-the-marker:
    statement: Data Security Erase (97) moves the tape until tape indicate is sensed, and ends there.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 5
  stc.no-operation.nothing:
    statement: No-Operation (03) is accepted, and does nothing.
    evidence: manual
    on3420: inferred
    section: Chapter 4, Non-Motion Control Commands
    impact: data
    witnesses:
      - program: mvs-open
        effect: It follows each motion command with No-Operation to wait for it, so every open and close fails.
        known: deduced
      - program: ddr
        effect: A dump with default options begins with No-Operation, and fails at once.
        known: deduced
  stc.control.no-data:
    statement: The motion control commands, No-Operation and the mode sets transfer no data, and so leave their count as it was.
    evidence: manual
    on3420: inferred
    section: Chapter 4, Motion Control Commands and Non-Motion Control Commands
