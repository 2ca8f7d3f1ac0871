section: Chapter 1, Features
kind: configuration
impact: detail
requirements:
  stc.tape-switch.any-unit:
    statement: With the Tape Switch, each of up to four controls reaches any of up to sixteen units, remote controls included.
    evidence: manual
    impact: data
  stc.tape-switch.simultaneous:
    statement: The four controls of a Tape Switch can transfer data at the same time, each with a unit of its own.
    evidence: manual
  stc.tape-switch.busy:
    statement: A unit that is switched to another control answers with busy, and presents device end when it is free.
    evidence: manual
    section: Table 4, Bits 3 and 5
    kind: status
  stc.tape-switch.panel:
    statement: The Tape Switch panel has a switch for each control and unit. Down, it cuts that one path.
    evidence: manual
    section: Chapter 1, TCU Operator Panel
    kind: panel
