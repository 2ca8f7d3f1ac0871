section: No-Operation (NOP) (03)
kind: command
requirements:
  3480.no-operation.nothing:
    statement: No-Operation does nothing to the drive.
    evidence: manual
  3480.no-operation.older-mode-sets:
    statement: The mode sets of older drives, except C3, are performed like No-Operation.
    evidence: manual
    section: Mode Set (DB), Note 2
  3480.no-operation.mode-set-13:
    statement: Code 13 is one of them.
    evidence: disputed
    section: Mode Set (DB), Note 2
    basis: The list has 03 where 13 belongs, and then says that its codes differ from No-Operation, which is 03.
  3480.no-operation.suspend:
    statement: Suspend Multipath Reconnection does nothing either.
    evidence: manual
    section: Suspend Multipath Reconnection (5B)
