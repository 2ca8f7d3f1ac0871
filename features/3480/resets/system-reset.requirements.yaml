section: System Reset
kind: reset
requirements:
  3480.system-reset.path:
    statement:
      A system reset clears the ID of its path, and takes the path out of the groups of every drive; other paths
      stay grouped.
    evidence: manual
  3480.system-reset.operation:
    statement: It ends an operation in progress on its path, and none on another.
    evidence: manual
  3480.system-reset.assignment:
    statement: It clears the assignments of its path, so that a drive is free when all its paths have been reset.
    evidence: manual
  3480.system-reset.password:
    statement: It clears the password only if the drive was assigned to that path alone.
    evidence: manual
  3480.system-reset.sense:
    statement: It clears the sense data and the contingent allegiance of its path.
    evidence: manual
  3480.system-reset.log:
    statement: It clears the buffered log.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes
  3480.system-reset.writes-buffer:
    statement:
      On the last path of a group, or an ungrouped one, it writes the buffered blocks to tape. Grouping, assignment
      and password hold until that is over, so that no other host comes between.
    evidence: manual
  3480.system-reset.write-error:
    statement:
      A permanent error in that writing is queued, and presented when the drive is next addressed, even by the Read
      of an IPL; the attempt after that is not disturbed.
    evidence: manual
  3480.system-reset.modes:
    statement: That writing is done under the Mode Set values that were in effect.
    evidence: manual
  3480.system-reset.deferred-survives:
    statement: A deferred unit check for a write error outlives resets on any paths of the group, with its sense data.
    evidence: manual
  3480.system-reset.deferred-unsensed:
    statement: It is presented again if the reset came between the unit check and its Sense.
    evidence: inferred
    basis: A reset spares the sense data of a deferred unit check, and the host can learn of it in no other way.
  3480.system-reset.other-hosts:
    statement: A reset on another host's path leaves the unwritten blocks, and the allegiance that guards them.
    evidence: manual
    section: System Reset; Glossary, extended contingent allegiance
  3480.system-reset.other-sense:
    statement: It leaves the sense data that another path has yet to fetch.
    evidence: inferred
    basis: The list of what is reset has all sense data, with no word of a path. But it ends only the resetting path's
      allegiance, whose purpose is to keep that data.
