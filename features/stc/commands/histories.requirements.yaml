section: Chapter 4, Subsystem Commands
kind: command
impact: data
requirements:
  stc.write.where-the-tape-stands:
    statement: Write (01) and Write Tape Mark (1F) record in the gap where the last command left the tape, and spare all that lies before it.
    evidence: manual
    on3420: manual
  stc.motion.over-new-records:
    statement: Reading and spacing pass the records that are on the tape now, one at a time, however recently they were written and whatever they replaced.
    evidence: manual
    on3420: manual
  stc.motion.turning:
    statement: A read or space that follows one in the other direction passes the same record again, be it a block or a tape mark.
    evidence: manual
    on3420: manual
  stc.motion.only-by-command:
    statement: Sense, No-Operation, a mode set, Request Track-in-Error and an invalid command neither move the tape nor record on it.
    evidence: manual
    on3420: manual
  stc.motion.addressed-unit-only:
    statement: A command works on the unit that it addresses. The tape on any other unit is not moved, written or unloaded.
    evidence: manual
    on3420: manual
    section: Chapter 2, General; Chapter 5, Status Byte Data
  stc.load.at-load-point:
    statement: A newly loaded reel stands at load point, and shows nothing of the reel before it.
    evidence: manual
    on3420: manual
    section: Chapter 2, Tape Unit Features
