section: Control Access (E3)
kind: command
impact: detail
requirements:
  3480.control-access.modes:
    statement: Control Access with a mode of use other than 00, 01, 02, 40 and 80 gets command reject.
    evidence: manual
  3480.control-access.zero-password:
    statement: Control Access with a password of zeros gets command reject, except in mode 40.
    evidence: manual
  3480.control-access.set-password:
    statement: Control Access mode 00 from a host that has the assignment sets the drive's password.
    evidence: manual
  3480.control-access.set-needs-assignment:
    statement: A host without the assignment cannot set a password by Control Access mode 00.
    evidence: manual
    impact: data
  3480.control-access.set-refused:
    statement:
      Control Access gets command reject for mode 00 without the assignment, for a second and different password, and
      for mode 80 before there is a password.
    evidence: inferred
    basis:
      The page forbids the first, lets a password last while the drive is assigned, and rejects passwords that do not
      match; it names no status for these three.
  3480.control-access.password-lasts:
    statement: A Control Access password lasts until every assignment of the drive has been cleared.
    evidence: manual
  3480.control-access.temporary:
    statement:
      Control Access mode 80 with the right password lifts the assignment protection for the rest of that channel
      program, and no longer.
    evidence: manual
    impact: data
  3480.control-access.temporary-group:
    statement: The protection that Control Access mode 80 lifts is lifted for every path of the issuing group.
    evidence: manual
    untestable:
      'Out of scope: it ends with the channel program, and the System/370 channel that is modelled never moves a program
      to another path.'
  3480.control-access.wrong-password:
    statement: Control Access with a password that does not match gets command reject.
    evidence: manual
  3480.control-access.join:
    statement: Assign chained to Control Access mode 80 gives the issuing host a lasting assignment.
    evidence: manual
  3480.control-access.generalized-unassign:
    statement:
      Control Access mode 40 clears the assignment from all paths. Bytes 1 to 11 are ignored unless there is a password,
      which they must then match.
    evidence: manual
  3480.control-access.generalized-needs-assignment:
    statement: Control Access mode 40 on a path without the assignment gets command reject.
    evidence: manual
    impact: data
  3480.control-access.logging-argument:
    statement:
      Control Access modes 01 and 02 need 01 or 02 in byte 1 and 0200 in bytes 2 and 3, or get command reject; they
      ignore the rest.
    evidence: manual
