section: Chapter 1, Initial Status and Ending Status under each command
kind: status
impact: detail
requirements:
  3480.sequence.burst:
    statement: The reads, buffered Write, Synchronize, the sense commands and the commands for paths and assignment have
      zero initial status, and end with channel end and device end together.
    evidence: manual
  3480.sequence.motion:
    statement:
      The spacing commands, Rewind, Erase Gap, Write Tape Mark, Data Security Erase, Set Tape-Write-Immediate and
      Suspend Multipath Reconnection present channel end at once and device end later.
    evidence: manual
  3480.sequence.never-held:
    statement: Set Tape-Write-Immediate and Suspend Multipath Reconnection present channel end as their initial status.
    evidence: manual
  3480.sequence.not-held-when-idle:
    statement:
      While the buffer is idle, the spacing commands, both rewinds, Erase Gap and Write Tape Mark present channel end as
      their initial status.
    evidence: inferred
    basis: That is the initial status on their pages, but command retry may hold them first, for want of resources too.
  3480.sequence.rewind-unload:
    statement: Rewind Unload presents channel end at once, and its device end and unit check later.
    evidence: manual
    section: Rewind Unload (0F)
  3480.sequence.argument:
    statement:
      Load Display, Locate Block and Mode Set have zero initial status, present channel end after the argument, and
      device end later.
    evidence: manual
  3480.sequence.argument-error:
    statement:
      Load Display, Locate Block or Mode Set that fails before channel end presents channel end, device end and unit
      check together.
    evidence: manual
  3480.sequence.no-operation:
    statement: No-Operation presents channel end and device end as initial status.
    evidence: manual
    section: No-Operation (NOP) (03)
  3480.sequence.control-unit-end:
    statement: Device end that follows channel end and brings unit check or unit exception always brings control unit end.
    evidence: manual
    section: Status Byte, Bit 2
