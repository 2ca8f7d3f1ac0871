section: Set Path Group ID (AF)
kind: command
impact: detail
requirements:
  3480.path-group.reset-state:
    statement: Before any Set Path Group ID on a path, Sense Path Group ID gives 12 zero bytes.
    evidence: manual
    section: Sense Path Group ID (34)
  3480.path-group.grouped:
    statement:
      After Set Path Group ID has established a group, Sense Path Group ID gives grouping status 11, zeros in bits 4 to
      7, and the ID.
    evidence: manual
    section: Sense Path Group ID (34)
  3480.path-group.reserved-state:
    statement: Sense Path Group ID never gives grouping status 01, nor a one in bits 4 to 7.
    evidence: manual
    section: Sense Path Group ID (34)
  3480.path-group.kept:
    statement: A path keeps its path group ID and its grouping through other commands and a change of cartridge.
    evidence: manual
    section: Sense Path Group ID (34); Set Path Group ID (AF), Note 3
  3480.path-group.per-drive:
    statement:
      Grouping is kept for each drive, so that Sense Path Group ID gives status 10 for a drive that has not been grouped
      on a path that has an ID.
    evidence: manual
    section: Sense Path Group ID (34); Set Path Group ID (AF)
  3480.path-group.per-path:
    statement: Each path has its own path group ID.
    evidence: manual
  3480.path-group.assignment-status:
    statement:
      For an assigned drive, Sense Path Group ID has 11 in bits 2 and 3 on a path that has the assignment, and 10 on any
      other.
    evidence: manual
    section: Sense Path Group ID (34)
  3480.path-group.alone:
    statement: Set Path Group ID and Sense Path Group ID get command reject if they are chained from another command.
    evidence: manual
    section: Figure 1, Note 2
  3480.path-group.nothing-after:
    statement:
      Set Path Group ID and Sense Path Group ID are performed with a command chained to them, but that command gets
      command reject.
    evidence: manual
    section: Figure 1, Note 2
  3480.path-group.multipath-mode:
    statement:
      On an A11 or A22, Set Path Group ID with bit 0 (multipath mode) of its function control byte on gets command
      reject.
    evidence: manual
  3480.path-group.reserved-code:
    statement: Set Path Group ID with group code 11 gets command reject.
    evidence: manual
  3480.path-group.reserved-bits:
    statement: Set Path Group ID gets command reject unless bits 3 to 7 of its function control byte are zero.
    evidence: inferred
    basis: The page reserves the bits, and sense bit 0.0 is set for an invalid argument.
  3480.path-group.zero-id:
    statement: Set Path Group ID with an ID of zeros gets unit check.
    evidence: manual
  3480.path-group.one-id:
    statement: A path has the same path group ID for every drive, and Sense Path Group ID gives it for each.
    evidence: manual
  3480.path-group.other-id:
    statement: Set Path Group ID with a different ID, on a path that has one already, gets command reject.
    evidence: inferred
    basis: The page says that the ID must be the same, and sense bit 0.0 is set for an invalid argument.
  3480.path-group.establish:
    statement: Set Path Group ID groups the paths that have been established for this drive with the same ID, and no others.
    evidence: manual
  3480.path-group.join:
    statement: A path that Set Path Group ID establishes later joins the group, and shares its assignment.
    evidence: manual
  3480.path-group.disband:
    statement:
      Disbanding a group by Set Path Group ID leaves each of its paths ungrouped (status 10), for the addressed drive
      only.
    evidence: manual
  3480.path-group.disband-assignment:
    statement:
      When Set Path Group ID disbands a group, its assignment stays with the issuing path alone; other groups keep
      theirs.
    evidence: manual
  3480.path-group.resign:
    statement:
      Resigning by Set Path Group ID leaves the issuing path ungrouped (status 10) with its ID, and the rest of the
      group as it was.
    evidence: manual
  3480.path-group.resign-assignment:
    statement:
      When a path resigns from its group, the assignment stays with the rest of the group, or with that path if it was
      the only one; other groups keep theirs.
    evidence: manual
  3480.path-group.last-path:
    statement: A path group is disbanded when its last path leaves it.
    evidence: manual
    section: Set Path Group ID (AF), Note 4
  3480.path-group.ungrouped-ignored:
    statement: Set Path Group ID changes nothing if it asks to disband or resign on an ungrouped path.
    evidence: manual
