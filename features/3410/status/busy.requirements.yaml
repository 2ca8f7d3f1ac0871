section: Status Byte, Bit 3
kind: status
impact: detail
requirements:
  3410.busy.rewinding:
    statement: While a unit rewinds, a command or Test I/O to it gets busy without status modifier.
    evidence: manual
  3410.busy.sense-too:
    statement: Sense is among the commands that a unit answers with busy while it rewinds or carries out Data Security Erase.
    evidence: disputed
    basis: The status table says any command. But sense byte 1 has a code for a rewinding unit, which only Sense could fetch.
    section: Status Byte, Bit 3; Sense Byte 1, Bit 2
  3410.busy.pending-device-end:
    statement: While a unit has device end pending, a command to it gets busy without status modifier.
    evidence: manual
  3410.busy.test-io-takes-status:
    statement: Test I/O takes a pending device end, unit check or control unit end, and gets no busy with it.
    evidence: manual
    section: Unit Status Byte; Status Byte, Bit 3
  3410.busy.control:
    statement: While the control works for one unit, a command to another gets status modifier with busy.
    evidence: manual
    section: Status Byte, Bit 1
  3410.busy.control-unit-end:
    statement: A control that has said that it is busy presents control unit end when it is free.
    evidence: manual
    section: Status Byte, Bit 2
  3410.busy.chain-goes-on:
    statement: The control unit end that is owed for one unit does not break the command chain of another.
    evidence: inferred
    basis: The bit means that the control is available, which it is not between chained commands. The manual does not treat the case.
    section: Status Byte, Bit 2
  3410.busy.erasing:
    statement: During Data Security Erase, a command or Test I/O to the unit gets busy without status modifier.
    evidence: manual
  3410.busy.others-free:
    statement: A unit that is rewinding or carrying out Data Security Erase leaves the control free for other units.
    evidence: inferred
    basis: The manual gives unit busy for these two, and not control unit busy.
    section: Status Byte, Bits 1 and 3
  3410.busy.pending-for-another:
    statement: While the control holds the ending status of one unit, a command to another gets status modifier with busy.
    evidence: inferred
    basis: The manual names a pending interruption as a cause, but not which ones the control holds and which the unit.
    section: Status Byte, Bit 1
  3410.busy.pending-control-unit-end:
    statement: While control unit end is pending, a command gets busy without status modifier.
    evidence: manual
  3410.busy.pending-unit-check:
    statement: While a unit has unit check pending, a command to it gets busy without status modifier.
    evidence: manual
  3410.busy.clears-pending-status:
    statement: Pending status that makes a command busy is presented with that busy, and is then gone.
    evidence: inferred
    basis: The manual is silent. This is the rule of the Principles of Operation, GA22-7000.
  3410.busy.device-end-when-free:
    statement: A unit that was found busy presents device end when it is free.
    evidence: manual
    section: Status Byte, Bit 5
  3410.busy.no-control-unit-end:
    statement: Control unit end does not come with a normal ending unless the control has said that it was busy.
    evidence: manual
    section: Status Byte, Bit 2
