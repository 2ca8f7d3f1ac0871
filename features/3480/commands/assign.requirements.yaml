section: Assign (B7)
kind: command
impact: detail
requirements:
  3480.assign.own-path:
    statement:
      Assign with 11 zero bytes reserves the drive at once for the issuing path, which counts as a group of one if
      it is in none.
    evidence: manual
    impact: data
  3480.assign.accepted:
    statement: After Assign with 11 zero bytes, the issuing path can go on using the drive.
    evidence: manual
    impact: software
    witnesses:
      - program: linux
        effect: The drive cannot be set online, which begins with this Assign.
        known: deduced
  3480.assign.state:
    statement: Sense Path Group ID shows whether Assign or Unassign was the last to take effect.
    evidence: manual
    section: Sense Path Group ID (34)
  3480.assign.own-group:
    statement: One Assign with zeros covers every path in the group of the issuing path.
    evidence: manual
    impact: data
  3480.assign.named-group:
    statement: Assign with a path group ID reserves the drive for that group, which need not be the issuer's.
    evidence: manual
    impact: data
  3480.assign.grouped-path:
    statement: Assign with a path group ID needs a path that is part of a group.
    evidence: manual
    untestable:
      'No scenario could show it: the page may mean the named path, as 3480.assign.unknown-group tests, or the issuing
      one, for which it lists no unit check.'
  3480.assign.unknown-group:
    statement: Assign gets command reject if no group with that ID has been established for this drive.
    evidence: manual
  3480.assign.several-groups:
    statement: A further Assign from a path that has the assignment extends it to another group, and the path keeps its own.
    evidence: manual
  3480.assign.one-drive:
    statement: Assign concerns the addressed drive alone.
    evidence: manual
  3480.unassign.accepted:
    statement:
      Unassign with 11 zero bytes from the path that has the assignment ends normally, and the path can go on using the
      drive.
    evidence: manual
    section: Unassign (C7)
    impact: software
    witnesses:
      - program: linux
        effect: Setting the drive offline, which issues this Unassign, logs a failure and leaves the drive reserved.
        known: deduced
  3480.unassign.keeps-path-group:
    statement: Unassign ends only the assignment; the path keeps its path group ID and stays in its group.
    evidence: manual
    section: Unassign (C7); Sense Path Group ID (34); Set Path Group ID (AF), Note 3
  3480.unassign.own-group:
    statement:
      Unassign with 11 zero bytes releases the drive from the group of the issuing path, or from that path if it is
      in none.
    evidence: manual
    section: Unassign (C7)
  3480.unassign.named-group:
    statement: Unassign with a path group ID releases the drive from that group alone, even if it is another host's.
    evidence: manual
    section: Unassign (C7)
  3480.unassign.not-assigned:
    statement: Unassign on a path that does not have the assignment gets command reject.
    evidence: manual
    section: Unassign (C7)
  3480.unassign.group-not-assigned:
    statement: Unassign gets command reject if the drive is not assigned to a group with that ID.
    evidence: manual
    section: Unassign (C7)
  3480.unassign.lifts-protection:
    statement: Unassign can free the drive for the commands after it in the program of a host that came in by password.
    evidence: inferred
    section: Control Access (E3)
    basis: The page says that Unassign can lift the protection for later commands, and this is the only way in which a
      protected drive accepts one.
