section: Mode Set 1
kind: reset
impact: detail
requirements:
  3410.reset.clears:
    statement: A system reset or a selective reset stops the command in the control, and clears its pending status and error bits.
    evidence: inferred
    basis: The manual mentions reset only for the mode. The rest is from the Principles of Operation, GA22-7000, and ET 050-0, Chapter 6.
  3410.reset.rewind-goes-on:
    statement: A rewind goes on to load point through a system reset.
    evidence: inferred
    basis: The unit rewinds without the control, and the Principles of Operation, GA22-7000, let mechanical motion reach its normal stop.
