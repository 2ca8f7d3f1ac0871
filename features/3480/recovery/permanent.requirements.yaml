section: Error Recovery Procedure Codes, Figure 5
kind: erp
impact: detail
requirements:
  3480.host.follows-erpa:
    statement: On unit check the host issues Sense to that drive, and does what the code in byte 3 asks.
    evidence: manual
    section: Error Recovery Procedures, Buffered Write Operations
  3480.host.permanent-error:
    statement: For a permanent error the host builds an outboard record (OBR) and sends a console message.
    evidence: manual
    section: Permanent Error
  3480.host.flagged-messages:
    statement: A message about a permanent hardware failure carries the status and sense data, and is flagged for the operator to report.
    evidence: manual
    section: Problem Determination and Error Recovery
  3480.host.channel-conditions:
    statement:
      The host posts incorrect length as a check. Other channel status, or a control unit that does not answer, is a
      permanent error.
    evidence: inferred
    basis: The chapter deals only with unit check, and none of these may pass for success.
    section: Problem Determination and Error Recovery
  3480.host.busy:
    statement: A command that finds the drive busy is no error, and is started again when the drive is free.
    evidence: inferred
    basis: Busy comes without unit check, and so has no ERPA code to follow.
    section: Problem Determination and Error Recovery
  3480.host.00:
    statement: The host answers ERPA 00 with a permanent error, the message NON-ERROR SENSE, and a permanent OBR record.
    evidence: manual
  3480.host.24:
    statement: The host answers ERPA 24 with a permanent error and the message LOAD DISPLAY CHECK, with no OBR record and no dynamic device reconfiguration.
    evidence: manual
  3480.host.27:
    statement: The host answers ERPA 27 with a permanent error and the message COMMAND REJECT, with no OBR record and no dynamic device reconfiguration.
    evidence: manual
  3480.host.2c:
    statement: The host answers ERPA 2C with a permanent error, the message EQUIPMENT CHECK and a permanent OBR record, with no dynamic device reconfiguration.
    evidence: manual
  3480.host.2d:
    statement: The host answers ERPA 2D with a permanent error, the message DSE FAILURE and a permanent OBR record, with no dynamic device reconfiguration.
    evidence: manual
  3480.host.30:
    statement: The host answers ERPA 30 with a permanent error and the message FILE PROTECTED, with no OBR record and no dynamic device reconfiguration. The message asks the operator to act.
    evidence: manual
  3480.host.30.operator:
    statement: After ERPA 30 the operator cancels the job if the cartridge should be protected, and restarts it if not.
    evidence: manual
    untestable: 'No scenario could show it: it tells a person what to decide, and asks nothing of the host or the subsystem.'
  3480.host.32:
    statement: The host answers ERPA 32 with a permanent error, the message TENSION LOSS and a permanent OBR record, with no dynamic device reconfiguration.
    evidence: manual
  3480.host.35:
    statement: The host answers ERPA 35 with a permanent error, the message EQUIPMENT CHECK and a permanent OBR record, with no dynamic device reconfiguration.
    evidence: manual
  3480.host.37:
    statement: The host answers ERPA 37 with a permanent error, the message TAPE LENGTH CHECK and a permanent OBR record, with no dynamic device reconfiguration.
    evidence: manual
  3480.host.38:
    statement: The host answers ERPA 38 with a permanent error and the message PHYSICAL END OF TAPE, with no OBR record and no dynamic device reconfiguration.
    evidence: manual
  3480.host.39:
    statement: The host answers ERPA 39 with a permanent error. With a block ID of zero there is no OBR record and no dynamic device reconfiguration, and with any other a permanent OBR record.
    evidence: manual
  3480.host.39.quiet:
    statement: ERPA 39 has no message, and no dynamic device reconfiguration whatever the block ID.
    evidence: inferred
    basis: Its row names no message, and does not ask for DDR as the other rows that want it do.
  3480.host.41:
    statement: The host answers ERPA 41 with a permanent error, the message SEQUENCE and a permanent OBR record, with no dynamic device reconfiguration.
    evidence: manual
  3480.host.44:
    statement: The host answers ERPA 44 with a permanent error and the message RECORD NOT FOUND, with no OBR record and no dynamic device reconfiguration.
    evidence: manual
  3480.host.45:
    statement: The host answers ERPA 45 with a permanent error and the message DRIVE ASSIGNED ELSEWHERE, with no OBR record and no dynamic device reconfiguration.
    evidence: manual
  3480.host.46:
    statement: The host answers ERPA 46 with a permanent error and the message DRIVE OFFLINE, with no OBR record and no dynamic device reconfiguration.
    evidence: manual
  3480.host.47:
    statement: The host answers ERPA 47 with a permanent error, the message CU. CHECK ONE ERROR and a permanent OBR record, with no dynamic device reconfiguration.
    evidence: manual
  3480.host.4a:
    statement: The host answers ERPA 4A with a permanent error, the message CONTROL UNIT ERP FAILED and a permanent OBR record, with no dynamic device reconfiguration.
    evidence: manual
