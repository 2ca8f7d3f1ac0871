section: Selective Reset
kind: reset
requirements:
  3480.selective-reset.sense:
    statement: A selective reset clears the pending status, sense data and contingent allegiance of its drive.
    evidence: manual
  3480.selective-reset.one-drive:
    statement: It leaves other drives alone.
    evidence: manual
  3480.selective-reset.interface:
    statement: It drops all tags and buses to the channel, which ends an operation in progress.
    evidence: manual
  3480.selective-reset.keeps:
    statement: It keeps path groups, assignments and the buffered log.
    evidence: manual
  3480.selective-reset.deferred:
    statement: It keeps a deferred unit check that was queued before it or during it.
    evidence: manual
  3480.selective-reset.synchronizes:
    statement: It synchronizes the drive.
    evidence: manual
