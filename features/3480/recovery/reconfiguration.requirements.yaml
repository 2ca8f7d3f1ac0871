section: Dynamic Device Reconfiguration (DDR)
kind: erp
impact: detail
requirements:
  3480.host.22:
    statement: The host answers ERPA 22 with a permanent error, the message EQUIPMENT CHECK, a permanent OBR record, and dynamic device reconfiguration.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.host.23:
    statement: The host answers ERPA 23 with a permanent error, the message DATA CHECK, a permanent OBR record, and dynamic device reconfiguration.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.host.25:
    statement: The host answers ERPA 25 with a permanent error, the message DATA CHECK, a permanent OBR record, and dynamic device reconfiguration.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.host.28:
    statement: The host answers ERPA 28 with a permanent error, the message WRITE ID CHECK, a permanent OBR record, and dynamic device reconfiguration.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.host.2e:
    statement: The host answers ERPA 2E with a permanent error, the message NOT CAPABLE, a permanent OBR record, and dynamic device reconfiguration.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.host.31:
    statement: The host answers ERPA 31 with a permanent error, the message TAPE VOID, a permanent OBR record, and dynamic device reconfiguration.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.host.36:
    statement: The host answers ERPA 36 with a permanent error, the message EQUIPMENT CHECK, a permanent OBR record, and dynamic device reconfiguration.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.host.3b:
    statement: The host answers ERPA 3B with a permanent error, the message UNLOAD ERROR, a permanent OBR record, and dynamic device reconfiguration.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.host.40:
    statement: The host answers ERPA 40 with a permanent error, the message OVERRUN, a permanent OBR record, and dynamic device reconfiguration.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.host.40.faster-channel:
    statement: After ERPA 40 on a 1.5 or 2 megabyte channel, the host switches to a 3 megabyte one if it has any.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.host.49:
    statement: The host answers ERPA 49 with a permanent error, the message BUS OUT PARITY, a permanent OBR record, and dynamic device reconfiguration.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.host.4b:
    statement: The host answers ERPA 4B with the message NO PATCHES AVAILABLE, a permanent OBR record, and dynamic device reconfiguration.
    evidence: manual
    section: Error Recovery Procedure Codes, Figure 5
  3480.ddr.purpose:
    statement:
      Dynamic device reconfiguration (DDR) takes the drive to be at fault, and has the operator move the cartridge to
      another, where the job goes on without a restart.
    evidence: manual
  3480.ddr.unavailable:
    statement: Without dynamic device reconfiguration, the program gets a permanent error.
    evidence: manual
  3480.ddr.read-buffer:
    statement:
      If the program was writing, dynamic device reconfiguration first brings the unwritten blocks back to main storage
      by Read Buffer.
    evidence: manual
  3480.ddr.position:
    statement:
      In dynamic device reconfiguration Read Block ID gives the position, and Locate Block restores it on the new drive.
      No spacing is needed, nor any change to the user's command.
    evidence: manual
    section: Dynamic Device Reconfiguration (DDR); Error Handling
  3480.ddr.rewrite:
    statement: Dynamic device reconfiguration writes the blocks from the buffer on the new drive in tape-write-immediate mode.
    evidence: manual
  3480.ddr.rewrite.order:
    statement:
      Dynamic device reconfiguration writes the blocks from the buffer in their first order, although Read Buffer
      returns the last one first.
    evidence: inferred
    basis: The steps do not say to reverse them, but nothing else saves the data.
  3480.ddr.resume:
    statement:
      After dynamic device reconfiguration the saved CSW shows where the user's program resumes, allowing for data
      chaining. Buffered writing may go on.
    evidence: manual
  3480.ddr.indicator:
    statement: The host keeps sense bit 2.7 until recovery is over. If it was on after a forward read or a write-immediate, Locate Block is given the block ID less one, and otherwise the ID itself.
    evidence: manual
    section: Error Handling
  3480.ddr.backward:
    statement: After an error in Read Backward with bit 2.7 off, Locate Block is given the block ID as it is, and Read Backward is issued again.
    evidence: manual
    section: Error Handling, Buffered Read Backward Operations
  3480.ddr.locate-not-read-block-id:
    statement: After a buffered write error, it is Locate Block that takes the block ID and positions the new drive.
    evidence: disputed
    basis: This paragraph says Read Block ID, which takes no argument and moves no tape. Step 4 of DDR says Locate Block.
    section: Error Handling, Buffered Write Operations
  3480.ddr.fails:
    statement:
      After dynamic device reconfiguration, an error on the new drive is recovered in its turn. If the move cannot be
      completed, the program gets the first error, with the blocks that are not on tape.
    evidence: inferred
    basis: The manual does not say what follows when the operator declines or the second drive fails. Data that was reported written must not vanish.
