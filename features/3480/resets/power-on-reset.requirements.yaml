section: Power-On Reset
kind: reset
impact: detail
requirements:
  3480.power-on.paths:
    statement: Power-on reset of the control unit clears its path group IDs and assignments.
    evidence: manual
  3480.power-on.sense:
    statement:
      Power-on reset of the control unit clears contingent allegiances, all sense data with the deferred unit checks,
      and the buffered logs.
    evidence: manual
    section: Power-On Reset; System Reset
  3480.power-on.iml:
    statement: Power-on reset of the control unit must be followed by an initial microprogram load.
    evidence: manual
    untestable:
      'No scenario could show it: the manual does not say who starts the load, or how the control unit answers until
      then.'
  3480.power-on.drive:
    statement: Power-on reset of one drive does not affect the subsystem.
    evidence: manual
  3480.power-on.patches:
    statement: After its own power-on reset a drive asks the control unit for microprogram patches, and is then fit for work.
    evidence: manual
  3480.switches.release:
    statement: IML, the CU Offline position and the Disable position of a channel each clear the assignments and the
      grouping of the paths concerned.
    evidence: manual
    section: Assign (B7), Note 4; Set Path Group ID (AF), Note 3
    kind: panel
  3480.switches.other-paths:
    statement:
      When IML or a switch takes some paths out of their groups, the paths of other channels and of the other control
      unit stay in theirs.
    evidence: manual
    section: Set Path Group ID (AF), Note 3
    kind: panel
  3480.switches.other-assignments:
    statement:
      When IML or a switch clears the assignments of some paths, the paths of other channels and of the other control
      unit keep theirs.
    evidence: inferred
    section: Assign (B7), Note 4
    kind: panel
    basis:
      The note has these events clear the drive's assignment, and does not say on which paths. A system reset clears
      it only on its own.
  3480.switches.not-operational:
    statement: A path that is disabled, or whose control unit is offline or without power, gives condition code 3.
    evidence: inferred
    section: Assign (B7), Note 4
    kind: panel
    basis: The manual names the switches only; this is what System/370 reports when nothing answers.
