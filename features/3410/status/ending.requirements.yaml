section: Unit Status Byte
kind: status
impact: detail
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
    statement: A command that is found to be in error while it is initiated, as an illegal code is, gets neither channel end nor device end.
    evidence: manual
    section: Unit Status Byte, Note 2
  3410.ending.not-ready:
    statement: A tape command to a unit that is not ready gets no device end with its unit check.
    evidence: manual
    section: Unit Status Byte, Note 2; Action III
    impact: software
    witnesses:
      - program: ddr
        effect: It reads intervention required with device end as "try again", and never asks for a reel.
        known: deduced
      - program: mvs-erp
        effect: It posts a permanent error, where it should ask the operator to ready the unit.
        known: deduced
  3410.ending.rejected-at-initiation:
    statement: A write-type command to a file-protected unit, and Data Security Erase that is not chained, are refused at initiation, with neither channel end nor device end.
    evidence: inferred
    basis: Note 2 covers errors that are found during initiation, but the manual does not say when these two are found. The control needs no tape motion to find either.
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
    statement: Rewind Unload presents channel end by itself, and later device end, unit check and control unit end together.
    evidence: inferred
    basis: The manual has device end come from the control and unit check from the unit, in no stated order. Action III expects both in one status.
    section: Status Byte, Bits 2, 5 and 6
    impact: software
    witnesses:
      - program: ddr
        effect: It issues its last channel program again. The job never ends, or fails at a change of reel. After a dump, each reel mounted next is overwritten at load point.
        known: run
  3410.ending.no-attention:
    statement: Attention is never presented, not even when a unit becomes ready.
    evidence: manual
    section: Status Byte, Bit 0
  3410.ending.ready:
    statement: A unit that is loaded and made ready presents device end.
    evidence: manual
    section: Status Byte, Bit 5
    impact: software
    witnesses:
      - program: ddr
        effect: It waits for device end after asking for a reel, and waits for ever.
        known: deduced
  3410.ending.immediate:
    statement: A mode set ends in its initial status, with channel end and device end together.
    evidence: inferred
    basis: The manual does not say which commands count as control commands. This is the sequence of ET 050-0, Chapter 4.
    section: Status Byte, Bits 4 and 5
  3410.ending.chain-broken:
    statement: A command that ends in unit check or unit exception ends its command chain.
    evidence: manual
    section: Unit Status Byte, Note 4
    impact: data
  3410.ending.chain-broken-place:
    statement: When a command chain ends early, the CSW points to the CCW of the command that met trouble or was refused.
    evidence: inferred
    basis: The preface defers to the Principles of Operation. GA22-7000-4 gives the rule on page 236.
    section: Unit Status Byte, Notes 4 and 5
    impact: software
    witnesses:
      - program: ddr
        effect: At the end of a reel it goes on from the CCW after the one that got unit exception, and so repeats or leaves out its trailer or tape mark.
        known: deduced
      - program: mvs-erp
        effect: It restarts a chain at the CCW that failed, and so repeats or leaves out a command.
        known: deduced
  3410.ending.chain-broken-channel-end:
    statement: When the late unit check or unit exception of a control command breaks a chain, the program sees no channel end.
    evidence: disputed
    basis: Note 4 lets the channel show channel end or not. GA22-7000-4, page 236, says that a System/370 channel does not.
    section: Unit Status Byte, Note 4
  3410.ending.ready-lost:
    statement: A unit that loses ready during an operation presents device end with unit check.
    evidence: manual
    section: Status Byte, Bit 5
    impact: data
  3410.ending.ready-lost-rewinding:
    statement: A unit that loses ready during Rewind or Rewind Unload presents neither device end nor unit check for that.
    evidence: manual
    section: Status Byte, Bit 5
  3410.ending.status-kept:
    statement: Unit status is kept until it is stored in a CSW, by an interruption or by Start I/O, Test I/O or Halt I/O.
    evidence: manual
  3410.ending.status-renewed:
    statement: Each command begins with fresh unit status, so the unit check of one command does not come again with the next.
    evidence: manual
    impact: software
    witnesses:
      - program: ddr
        effect: It goes on after the unit check of Backspace File at load point, and takes the Read that follows for a failure.
        known: deduced
  3410.ending.request-tie:
    statement: Request Track-in-Error ends with channel end and device end together, once it has its byte.
    evidence: inferred
    basis: The manual does not say which commands count as control commands. This is the sequence of ET 050-0, Chapter 4.
    section: Status Byte, Bits 4 and 5
