section: Table 4, Bit 3
kind: status
impact: detail
requirements:
  stc.busy.control:
    statement: A control that is at work answers with status modifier and busy.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 1
  stc.busy.control-unit-end:
    statement: An operation during which the control said that it was busy is followed by control unit end.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 2
  stc.busy.rewinding:
    statement: A rewinding unit answers with busy, and presents device end when it is at load point.
    evidence: manual
    on3420: manual
    section: Table 4, Bits 3 and 5
  stc.busy.erasing:
    statement: A unit answers with busy during Data Security Erase.
    evidence: inferred
    basis: The manual gives busy only for a unit that is rewinding or switched. GA32-0022-0 adds the erase.
    on3420: inferred
  stc.busy.others-free:
    statement: The control can work another unit while one rewinds.
    evidence: inferred
    basis: A rewinding unit answers with busy alone, which is not the busy of the control. The manual says no more.
    on3420: inferred
  stc.busy.pending:
    statement: A command gets busy while status is stacked, or while control unit end, device end or unit check is outstanding. Test I/O takes that status without busy.
    evidence: manual
    on3420: manual
