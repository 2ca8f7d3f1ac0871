section: Set Path Group ID (AF)
kind: command
requirements:
  3480.path-group.reset-state:
    statement: Before any Set Path Group ID on a path, Sense Path Group ID gives 12 zero bytes.
    evidence: manual
    section: Sense Path Group ID (34)
  3480.path-group.grouped:
    statement: After an establish, it gives grouping status 11, zeros in bits 4 to 7, and the ID.
    evidence: manual
    section: Sense Path Group ID (34)
  3480.path-group.per-drive:
    statement: The ID belongs to the path and the grouping to each drive, so that another drive gives status 10 and the same ID.
    evidence: manual
    section: Sense Path Group ID (34); Set Path Group ID (AF)
  3480.path-group.per-path:
    statement: Each path has its own ID.
    evidence: manual
  3480.path-group.assignment-status:
    statement: Bits 2 and 3 are 11 on a path that has the assignment and 10 on any other.
    evidence: manual
    section: Sense Path Group ID (34)
  3480.path-group.alone:
    statement: Neither path group command can be chained from another command; it gets command reject.
    evidence: manual
    section: Figure 1, Note 2
  3480.path-group.nothing-after:
    statement: Either is performed with a command chained to it, but that command gets command reject.
    evidence: manual
    section: Figure 1, Note 2
  3480.path-group.multipath-mode:
    statement: Bit 0 of the function control byte gets command reject.
    evidence: manual
  3480.path-group.reserved-code:
    statement: Group code 11 gets command reject.
    evidence: manual
  3480.path-group.reserved-bits:
    statement: Bits 3 to 7 of the function control byte are zero, and other values get command reject.
    evidence: inferred
    basis: The page reserves the bits, and sense bit 0.0 is set for an invalid argument.
  3480.path-group.zero-id:
    statement: An ID of zeros gets unit check.
    evidence: manual
  3480.path-group.one-id:
    statement: A path keeps the same ID for every drive.
    evidence: manual
  3480.path-group.other-id:
    statement: A different ID on such a path gets command reject.
    evidence: inferred
    basis: The page says that the ID must be the same, and sense bit 0.0 is set for an invalid argument.
  3480.path-group.establish:
    statement: Establish groups the paths that have been established for this drive with the same ID, and no others.
    evidence: manual
  3480.path-group.join:
    statement: A path that is established later joins the group, and shares its assignment.
    evidence: manual
  3480.path-group.disband:
    statement: Disband leaves every path of the group ungrouped, for the addressed drive only.
    evidence: manual
  3480.path-group.disband-assignment:
    statement: The assignment of a disbanded group stays with the issuing path alone; other groups keep theirs.
    evidence: manual
  3480.path-group.resign:
    statement: Resign leaves the issuing path ungrouped, and the rest of the group as it was.
    evidence: manual
  3480.path-group.resign-assignment:
    statement: The assignment stays with the rest of the group, or with the resigning path if it was the only one; other
      groups keep theirs.
    evidence: manual
  3480.path-group.ungrouped-ignored:
    statement: Disband and resign on an ungrouped path change nothing.
    evidence: manual
