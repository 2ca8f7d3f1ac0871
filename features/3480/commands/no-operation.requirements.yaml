section: No-Operation (NOP) (03)
kind: command
impact: detail
requirements:
  3480.no-operation.nothing:
    statement: No-Operation on a ready drive ends normally, and does not move the tape.
    evidence: manual
    impact: data
    witnesses:
      - program: linux
        effect: Every motion command fails, since its channel program ends with No-Operation.
        known: deduced
  3480.no-operation.older-mode-sets:
    statement: The mode sets of reel drives, except C3, are performed like No-Operation.
    evidence: manual
    section: Mode Set (DB), Note 2
  3480.no-operation.mode-set-13:
    statement: Mode Set 1 (13) is performed like No-Operation, as the other mode sets of reel drives are.
    evidence: disputed
    section: Mode Set (DB), Note 2
    basis: The list has 03 where 13 belongs, and then says that its codes differ from No-Operation, which is 03.
  3480.no-operation.suspend:
    statement: Suspend Multipath Reconnection is performed like No-Operation.
    evidence: manual
    section: Suspend Multipath Reconnection (5B)
