section: Chapter 2, Operator Panel
kind: panel
impact: detail
requirements:
  stc.lamp.select:
    statement: SELECT is lit while the control has selected the unit.
    evidence: manual
    on3420: inferred
  stc.lamp.ready:
    statement: READY is lit while the unit is loaded and can take commands.
    evidence: manual
    on3420: inferred
  stc.lamp.write-disabled:
    statement: WRITE DISABLED is lit while file protection forbids writing.
    evidence: manual
  stc.lamp.tape-indicate:
    statement: TAPE INDICATE is lit once the end-of-tape marker has been sensed.
    evidence: manual
    on3420: inferred
  stc.lamp.machine-check:
    statement: MACHINE CHECK shows a failure in the unit, until RESET.
    evidence: manual
  stc.lamp.machine-check-flashes:
    statement: MACHINE CHECK shows a failure by flashing, be it one for the engineer or one that the operator can mend, such as a failed load.
    evidence: manual
    section: Chapter 2, Operator Panel; Chapter 2, Operating Procedures
  stc.key.reset:
    statement: The RESET key takes away ready.
    evidence: manual
    on3420: inferred
  stc.key.start:
    statement: The START key makes a loaded unit ready.
    evidence: manual
    on3420: inferred
  stc.key.locked-out:
    statement: While READY is lit, only RESET works, and so the window cannot be opened.
    evidence: manual
  stc.key.rewind:
    statement: LOAD/REWIND takes a loaded tape back to load point at high speed.
    evidence: manual
  stc.key.unload:
    statement: UNLOAD/REWIND unloads the tape, rewinding first unless it is at load point.
    evidence: manual
  stc.key.window:
    statement: On a unit that is not ready, HUB/WINDOW-UP opens the window. With the window open it releases the reel, unless tape is threaded.
    evidence: manual
    section: Chapter 2, Operator Panel; Chapter 2, Operating Procedures
  stc.load.sequence:
    statement: LOAD/REWIND locks the hub, closes the window and threads the tape. After START, READY comes on at load point.
    evidence: manual
    section: Chapter 2, Operating Procedures
  stc.load.second-try:
    statement: A tape in a cartridge that fails to thread is tried once more. A second failure lights MACHINE CHECK.
    evidence: manual
    section: Chapter 2, Operating Procedures
  stc.load.opens-cartridge:
    statement: LOAD/REWIND opens the cartridge of a reel that has one.
    evidence: manual
    section: Chapter 2, Operating Procedures
  stc.load.threading:
    statement: To thread, the file reel turns clockwise and feeds the leader into the right channel. A leader that is late at the machine reel is drawn back into the cartridge before the second try.
    evidence: manual
    section: Chapter 2, Operating Procedures
    untestable: 'Out of scope: the reels and the threading path are not modelled, and the manual does not say how long the unit waits.'
  stc.load.open-reel:
    statement: A reel without a cartridge gets one try at threading. If that fails, the window stays closed and the hub locked.
    evidence: inferred
    basis: The manual gives the second try only in the procedure for cartridges, and does not say how a failed load leaves the unit.
    section: Chapter 2, Operating Procedures
  stc.unload.opens:
    statement: Unloading, by key or by Rewind/Unload, ends with the window open and the reel released.
    evidence: manual
    section: Chapter 2, Operating Procedures; Chapter 4, Motion Control Commands
  stc.unload.closes-cartridge:
    statement: Rewind Unload (0F) closes the cartridge of a reel that has one.
    evidence: manual
    section: Chapter 4, Motion Control Commands
