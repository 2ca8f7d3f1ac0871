section: Status Byte, Bit 0
kind: status
impact: detail
requirements:
  3480.ready.inserted:
    statement: Inserting a cartridge, with the switch at Ready, in a drive that a command has found not ready or Rewind Unload has emptied brings attention, device end and unit exception.
    evidence: manual
    impact: software
    witnesses:
      - program: linux
        effect: The drive still counts as empty, and a wait for a cartridge never ends, unless the status is exactly 85.
        known: deduced
  3480.ready.inserted-unprimed:
    statement: Inserting a cartridge brings attention, device end and unit exception even if no command has found the drive not ready.
    evidence: disputed
    section: Status Byte, Bits 0 and 5
    basis: Bit 0 asks for priming only where the switch is moved; bit 5 asks for it always.
  3480.ready.switch-not-ready:
    statement: Inserting a cartridge with the switch at Not Ready brings no status.
    evidence: manual
  3480.ready.removed-while-loading:
    statement: A drive whose cartridge is taken out before it is threaded stays not ready, and presents no status.
    evidence: inferred
    basis: A drive without a cartridge is not ready. The manual does not say whether a load can be broken off.
  3480.ready.primed:
    statement:
      Moving the drive's Ready switch to Ready brings attention, device end and unit exception if the drive is primed, which it is by
      a command while it is not ready or by Rewind Unload.
    evidence: manual
    section: Status Byte, Bits 0 and 5
  3480.ready.not-primed:
    statement: Moving the drive's Ready switch to Ready brings no status unless a command has found the drive not ready, or Rewind Unload has emptied it.
    evidence: disputed
    basis: Bits 0 and 5 require priming; bit 7 does not mention it.
  3480.ready.assigned-paths:
    statement: An assigned drive that becomes ready tells only the paths that have it, and any other drive tells all.
    evidence: inferred
    basis:
      The manual does not say which paths are told; assignment takes the place of partitioning switches, which cut a
      path off.
