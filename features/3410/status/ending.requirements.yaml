section: Unit Status Byte
kind: status
requirements:
  3410.ending.burst:
    statement: A read, write or sense command ends with channel end and device end together.
    evidence: manual
    section: Status Byte, Bits 4 and 5
  3410.ending.control:
    statement: A command that moves the tape gives channel end when it is accepted, and device end when it is done.
    evidence: manual
    section: Status Byte, Bits 4 and 5
  3410.ending.not-started:
    statement: A command that is refused at its initiation gets neither channel end nor device end.
    evidence: manual
    section: Unit Status Byte, Note 2
  3410.ending.last-of-chain:
    statement: Of a command chain, the program sees only the channel end and device end of the last command.
    evidence: manual
    section: Unit Status Byte, Notes 1 and 3
  3410.ending.chained-not-started:
    statement: A chained command that is refused at its initiation ends the chain without device end.
    evidence: manual
    section: Unit Status Byte, Note 5
  3410.ending.control-unit-end:
    statement: When a control command that gave channel end first ends in unit check or unit exception, control unit end comes too.
    evidence: manual
    section: Status Byte, Bit 2
  3410.ending.rewind-unload:
    statement: After its channel end, Rewind Unload presents device end, unit check and control unit end together.
    evidence: inferred
    basis: The manual has device end come from the control and unit check from the unit, in no stated order. Action III expects both in one status.
    section: Status Byte, Bits 2, 5 and 6
  3410.ending.no-attention:
    statement: Attention is never presented, not even when a unit becomes ready.
    evidence: manual
    section: Status Byte, Bit 0
  3410.ending.ready:
    statement: A unit that is loaded and made ready presents device end.
    evidence: manual
    section: Status Byte, Bit 5
  3410.ending.immediate:
    statement: A mode set ends in its initial status, with channel end and device end together.
    evidence: inferred
    basis: The manual does not say which commands count as control commands. This is the sequence of ET 050-0, Chapter 4.
    section: Status Byte, Bits 4 and 5
  3410.ending.chain-broken:
    statement: A control command that ends in unit check or unit exception ends its chain. The channel may show its channel end or not.
    evidence: manual
    section: Unit Status Byte, Note 4
  3410.ending.ready-lost:
    statement: A unit that loses ready during an operation presents device end with unit check.
    evidence: manual
    section: Status Byte, Bit 5
  3410.ending.ready-lost-rewinding:
    statement: A unit that loses ready while it rewinds presents no unit check for that.
    evidence: manual
    section: Status Byte, Bit 5
  3410.ending.status-kept:
    statement: Unit status is kept until it is stored in a CSW, by an interruption or by Start I/O, Test I/O or Halt I/O.
    evidence: manual
