section: Chapter 6, Sense Byte Data
kind: reset
impact: detail
requirements:
  stc.reset.clears-status:
    statement: A system reset discards the status that a unit has waiting.
    evidence: inferred
    basis: The manual says only what a reset does to sense data and to a reservation. The rest is in the Principles of Operation, GA22-7000.
    on3420: inferred
  stc.reset.rewind-goes-on:
    statement: A rewind goes on to load point through a system reset.
    evidence: inferred
    basis: The manual is silent. A unit rewinds by itself, with no part played by the control that is reset.
    on3420: inferred
