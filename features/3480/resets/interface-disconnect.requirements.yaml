section: Interface Disconnect
kind: reset
impact: detail
requirements:
  3480.disconnect.transfer:
    statement: Halt I/O stops the data transfer, and the drive at its next normal ending point.
    evidence: manual
  3480.disconnect.halt-device:
    statement: Halt Device stops the data transfer, and the drive at its next normal ending point.
    evidence: manual
  3480.disconnect.halt-subchannel:
    statement: Halt Subchannel stops the data transfer, and the drive at its next normal ending point.
    evidence: manual
    untestable: 'Out of scope: the instruction belongs to Extended Architecture, and the channel is that of System/370.'
  3480.disconnect.empty-write:
    statement: A Write that is halted straight after its initial status leaves no block.
    evidence: inferred
    basis: No byte has been sent yet. The manual does not say what becomes of a halted block.
  3480.disconnect.completes:
    statement: Positioning, Rewind, Rewind Unload and Data Security Erase are completed in spite of Halt I/O or Halt Device.
    evidence: manual
    impact: data
  3480.disconnect.count:
    statement: After a halted Write the count in the CSW need not match what is on tape.
    evidence: manual
    untestable: 'No scenario could show it: every count conforms.'
