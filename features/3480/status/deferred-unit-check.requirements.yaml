section: Status Byte, Bit 6
kind: status
impact: detail
requirements:
  3480.deferred.later-command:
    statement: An error that belongs to an earlier command is presented to a later one, in the same channel program or
      another, with sense bit 0.6 on.
    evidence: manual
    section: Status Byte, Bit 6; Sense Byte 0, Bit 6; Chapter 4, Buffered Write Operations
    impact: data
  3480.deferred.current:
    statement: Sense bit 0.6 (unit check timing) is off when the unit check concerns the command that got it.
    evidence: manual
    section: Sense Byte 0, Bit 6
  3480.deferred.without-allegiance:
    statement: Sense bit 0.6 (unit check timing) may be wrong in a Sense that answers no unit check.
    evidence: manual
    section: Sense Byte 0, Bit 6
    untestable: 'No scenario could show it: either value conforms.'
  3480.deferred.exempt:
    statement: Assign, Control Access, Load Display, Read Buffered Log, Sense and both path group commands never get a
      deferred unit check; Mode Set, Sense ID and Set Tape-Write-Immediate only for an overflow of the log.
    evidence: manual
    impact: data
  3480.deferred.log-overflow:
    statement:
      Mode Set, Sense ID and Set Tape-Write-Immediate can get the deferred unit check for an overflow of the buffered
      log.
    evidence: manual
  3480.deferred.all-others:
    statement: Every command that the manual does not exempt by name can get a deferred unit check.
    evidence: manual
    impact: data
  3480.deferred.hardware:
    statement: A hardware failure between commands is reported to the next command as a deferred unit check.
    evidence: manual
    impact: data
  3480.deferred.large-block:
    statement:
      A Write too large for the buffer gets the deferred unit check if an earlier block fails, and leaves nothing of its
      own in the buffer.
    evidence: inferred
    basis: The earlier blocks must reach the tape first. The manual does not say what becomes of the part that was sent.
    impact: data
  3480.deferred.owner:
    statement: A path without the assignment does not get the deferred unit check of an assigned drive.
    evidence: inferred
    basis: The error is the assigned host's, which would otherwise never hear of it.
    impact: data
