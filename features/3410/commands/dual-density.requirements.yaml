section: Mode Set 2
kind: command
impact: data
requirements:
  3410.dual-density.write:
    statement: On a dual-density unit, a tape begun after Mode Set 2 is written at 1600 bpi PE for C3, and at 800 bpi NRZI for CB.
    evidence: manual
  3410.dual-density.kept-in-control:
    statement: The control holds the density of the last Mode Set 2 for later writes, chained or not.
    evidence: manual
  3410.dual-density.at-load-point-only:
    statement: A unit takes up the density of Mode Set 2 only with a write-type command at load point. Elsewhere it keeps the one that it has.
    evidence: manual
  3410.dual-density.read:
    statement: Reading from load point needs no mode set and heeds none. The unit takes PE if it finds the identification burst, and NRZI if not.
    evidence: manual
    section: Read Forward; Mode Set 2
  3410.dual-density.kept-in-unit:
    statement: A dual-density unit keeps the density that it found on the tape until it is at load point again.
    evidence: manual
    section: Read Forward
  3410.dual-density.default:
    statement: After power-on or a reset, and with no mode set, a tape is written at 1600 bpi.
    evidence: inferred
    basis: The manual gives no default. 1600 bpi is the mode that every control has.
    impact: detail
