section: Status Byte, Bit 0
kind: status
requirements:
  3480.ready.inserted:
    statement: Inserting a cartridge in a primed drive with the switch at Ready brings attention, device end and unit exception.
    evidence: manual
  3480.ready.inserted-unprimed:
    statement: The drive need not be primed for that.
    evidence: disputed
    section: Status Byte, Bits 0 and 5
    basis: Bit 0 asks for priming only where the switch is moved; bit 5 asks for it always.
  3480.ready.switch-not-ready:
    statement: With the switch at Not Ready, inserting one brings nothing.
    evidence: manual
  3480.ready.removed-while-loading:
    statement: A drive whose cartridge is taken out before it is threaded stays not ready, and says nothing.
    evidence: inferred
    basis: A drive without a cartridge is not ready. The manual does not say whether a load can be broken off.
  3480.ready.primed:
    statement:
      Moving the switch to Ready brings that status if the drive is primed, which it is by a command while it is
      not ready or by Rewind Unload.
    evidence: manual
    section: Status Byte, Bits 0 and 5
  3480.ready.not-primed:
    statement: A drive that is not primed becomes ready in silence.
    evidence: disputed
    basis: Bits 0 and 5 require priming; bit 7 does not mention it.
  3480.ready.assigned-paths:
    statement: An assigned drive tells only the paths that have it, and any other drive tells all.
    evidence: inferred
    basis:
      The manual does not say which paths are told; assignment takes the place of partitioning switches, which cut a
      path off.
