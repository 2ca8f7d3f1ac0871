section: Status Byte, Bit 3
kind: status
impact: detail
requirements:
  3480.busy.drive:
    statement: A drive that is at work answers with busy.
    evidence: manual
  3480.busy.device-end:
    statement: A path that was told busy gets device end when the drive is free.
    evidence: manual
    section: Status Byte, Bit 5
  3480.busy.held-command:
    statement: A drive is busy to other paths while command retry holds a command for it.
    evidence: inferred
    basis:
      The channel program is still in progress. Chapter 1 would also allow the other path's command to be held in its
      turn.
  3480.busy.pending:
    statement: Status that was pending is presented to a new command together with busy, and is cleared by that.
    evidence: manual
  3480.status.csw:
    statement: The status byte is bits 32 to 39 of the channel status word.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes
    untestable: 'No scenario could show it: the channel lays out the CSW, and the subsystem has no part in it.'
  3480.busy.control-unit:
    statement: A control unit that is busy with one path's data answers another with status modifier and busy, and later
      with control unit end.
    evidence: inferred
    section: Status Byte, Bits 1 and 2
    basis:
      The status is the manual's, but it does not say when a control unit is busy; a data transfer occupies its path to
      the buffer.
  3480.busy.short:
    statement: A control unit that is busy only for a moment presents status modifier, busy and control unit end together.
    evidence: inferred
    section: Status Byte, Bits 2 and 3
    basis:
      The status is the manual's, but it does not say what is short; a transfer of sense bytes or an argument is taken
      to be.
  3480.test-io.pending:
    statement: Test I/O fetches the status that is pending, and does not move the tape.
    evidence: manual
    section: Test I/O (00)
  3480.test-io.not-ready:
    statement: With nothing pending, Test I/O gets unit check from a drive that is not ready.
    evidence: manual
    section: Test I/O (00)
  3480.test-io.available:
    statement: An available drive answers Test I/O with zero status.
    evidence: disputed
    section: Test I/O (00)
    basis:
      The page has channel end and device end as initial status, with which no drive would ever test as available on
      System/370.
