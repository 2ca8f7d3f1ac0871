section: Figure 3, IBM 3410/3411 Magnetic Tape Subsystem Specifications
kind: timing
impact: detail
requirements:
  3410.timing.data-rate:
    statement: The tape moves at 12.5, 25 or 50 inches a second on Models 1, 2 and 3, which with the density gives the data rate and the time for a byte.
    evidence: manual
  3410.timing.converter:
    statement: The data converter cuts the data rate to three quarters. The translator leaves it as it is.
    evidence: manual
    section: IBM 3410/3411 Magnetic Tape Subsystem
  3410.timing.read-access:
    statement: From rest and off load point, the first byte is read 15, 12 or 6 ms after the command, by model.
    evidence: manual
  3410.timing.write-access:
    statement: From rest and off load point, the first byte is written 15, 12 or 6 ms after the command, by model.
    evidence: manual
  3410.timing.first-request:
    statement: A Write asks for its first byte only when the tape is up to speed.
    evidence: inferred
    basis: The manual times the first byte on tape, and not the request for it.
  3410.timing.gap:
    statement: An interblock gap passes in 48, 24 or 12 ms on nine tracks, and 60, 30 or 15 ms on seven, by model.
    evidence: manual
  3410.timing.rewind:
    statement: A 2,400-foot reel rewinds in 3 minutes on Models 1 and 2, and in 2 on Model 3, within 10 percent.
    evidence: manual
