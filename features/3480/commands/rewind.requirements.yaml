section: Rewind (07)
kind: command
impact: detail
requirements:
  3480.rewind.to-beginning:
    statement: Rewind returns the tape to its beginning.
    evidence: manual
    impact: data
    witnesses:
      - program: linux
        effect: After a rewind, reading and writing begin in the middle of the tape.
        known: deduced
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
    impact: software
    witnesses:
      - program: linux
        effect: Unloading is reported as a failure, since the No-Operation chained to it then finds the drive empty.
        known: deduced
  3480.rewind-unload.unloaded:
    statement: After Rewind Unload the drive performs no tape operation until a cartridge is loaded again.
    evidence: manual
    section: Rewind Unload (0F)
    impact: data
  3480.cartridge.loaded:
    statement:
      A cartridge that has just been loaded is at its beginning, and nothing of the cartridge before it is read from it
      or written on it.
    evidence: manual
    section: Read Block ID (22); Glossary, drive loaded
    impact: data
  3480.rewind-unload.door:
    statement: Rewind Unload opens the cartridge door.
    evidence: manual
    section: Rewind Unload (0F)
