section: Chapter 1, Channel Commands; Status Byte, Bits 4 to 6
kind: status
impact: detail
requirements:
  3480.sequence.not-started:
    statement: A command that is refused in its initial status gets unit check without channel end or device end.
    evidence: inferred
    basis: Command reject and intervention required are called forms of initial status, as in earlier tape products. The
      3410's manual says outright that neither bit comes with them.
