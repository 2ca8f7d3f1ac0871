section: Status Byte, Bit 3
kind: status
requirements:
  3410.busy.rewinding:
    statement: While a unit rewinds, a command or Test I/O to it gets busy without status modifier.
    evidence: manual
  3410.busy.pending-device-end:
    statement: While a unit has device end pending, a command to it gets busy without status modifier.
    evidence: manual
  3410.busy.test-io-takes-status:
    statement: Test I/O takes a pending device end, and gets no busy with it.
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
