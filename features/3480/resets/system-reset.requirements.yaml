section: System Reset
kind: reset
impact: detail
requirements:
  3480.system-reset.path:
    statement:
      A system reset clears the ID of its path, and takes the path out of the groups of every drive; other paths
      stay grouped.
    evidence: manual
  3480.system-reset.operation:
    statement: A system reset ends an operation in progress on its path, and none on another.
    evidence: manual
  3480.system-reset.assignment:
    statement: A system reset clears the assignments of its path, so that a drive is free when all its paths have been reset.
    evidence: manual
  3480.system-reset.password:
    statement: A system reset clears the Control Access password only if the drive was assigned to that path alone.
    evidence: manual
  3480.system-reset.sense:
    statement: A system reset clears the sense data and the contingent allegiance of its path.
    evidence: manual
  3480.system-reset.log:
    statement: A system reset clears the buffered log.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes
  3480.system-reset.writes-buffer:
    statement:
      A system reset on the last path of a group, or on an ungrouped one, writes the buffered blocks to tape, and no
      other host comes between.
    evidence: manual
    impact: data
  3480.system-reset.holds-until-written:
    statement:
      A system reset clears the grouping, the assignment and the password of the last path only when the buffered blocks
      are on tape, or a deferred unit check has been queued for them.
    evidence: manual
    impact: data
  3480.system-reset.write-error:
    statement:
      A permanent error in writing the buffer after a system reset is queued, and presented when the drive is next
      addressed, even by the Read of an IPL; the attempt after that is not disturbed.
    evidence: manual
    impact: data
  3480.system-reset.modes:
    statement: The blocks that are in the buffer at a system reset are written under the Mode Set values that were in effect.
    evidence: manual
  3480.system-reset.deferred-survives:
    statement: A deferred unit check for a write error outlives resets on any paths of the group, with its sense data.
    evidence: manual
    impact: data
  3480.system-reset.deferred-unsensed:
    statement: A deferred unit check is presented again if its first system reset came between it and its Sense.
    evidence: inferred
    basis:
      A reset spares the sense data of a deferred unit check, and the host can learn of it in no other way. A second
      reset must end it, or no IPL could ever succeed.
    impact: data
  3480.system-reset.other-hosts:
    statement: A system reset on another host's path leaves the unwritten blocks, and the allegiance that guards them.
    evidence: manual
    section: System Reset; Glossary, extended contingent allegiance
    impact: data
  3480.system-reset.other-sense:
    statement: A system reset leaves the sense data that another path has yet to fetch.
    evidence: inferred
    basis: The list of what is reset has all sense data, with no word of a path. But it ends only the resetting path's
      allegiance, whose purpose is to keep that data.
