section: Rewind (07)
kind: command
requirements:
  3480.rewind.to-beginning:
    statement: Rewind returns the tape to its beginning.
    evidence: manual
  3480.rewind.not-ready:
    statement: If the drive goes not ready during Rewind, unit exception and control unit end are presented.
    evidence: disputed
    basis:
      The page says unit exception, but the description of that status bit has no such cause; it may be a misprint for
      unit check.
  3480.rewind-unload.unit-check:
    statement: Rewind Unload ends with unit check, and the sense data shows intervention required.
    evidence: manual
    section: Rewind Unload (0F)
  3480.rewind-unload.unloaded:
    statement: The drive then performs no tape operation until a cartridge is loaded again.
    evidence: manual
    section: Rewind Unload (0F)
  3480.rewind-unload.door:
    statement: Rewind Unload opens the cartridge door.
    evidence: manual
    section: Rewind Unload (0F)
