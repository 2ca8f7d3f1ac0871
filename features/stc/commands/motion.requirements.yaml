section: Chapter 4, Motion Control Commands
kind: command
requirements:
  stc.rewind.to-load-point:
    statement: Rewind (07) takes the tape to load point.
    evidence: manual
    on3420: manual
  stc.rewind-unload.unloads:
    statement: Rewind/Unload (0F) takes the tape out of the unit, which is then not ready.
    evidence: manual
    on3420: manual
  stc.erase-gap.erases:
    statement: Erase Gap (17) moves forward, and leaves erased tape behind.
    evidence: manual
    on3420: manual
  stc.write-tape-mark.mark:
    statement: Write Tape Mark (1F) records a tape mark, and takes no data for it.
    evidence: manual
    on3420: manual
  stc.space.block:
    statement: Forward Space Block (37) and Backspace Block (27) move to the next gap in their direction.
    evidence: manual
    on3420: manual
  stc.space.file:
    statement: Forward Space File (3F) and Backspace File (2F) move until they have passed a tape mark, and present no unit exception for it.
    evidence: manual
    on3420: manual
  stc.space.file-to-load-point:
    statement: Backspace File that meets no tape mark stops at load point.
    evidence: manual
    on3420: manual
  stc.data-security-erase.erases:
    statement: Data Security Erase (97) erases from where the tape stands.
    evidence: manual
    on3420: manual
  stc.data-security-erase.to-the-marker:
    statement: Data Security Erase ends when tape indicate is sensed.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 5
  stc.no-operation.nothing:
    statement: No-Operation (03) does nothing.
    evidence: manual
    on3420: inferred
    section: Chapter 4, Non-Motion Control Commands
