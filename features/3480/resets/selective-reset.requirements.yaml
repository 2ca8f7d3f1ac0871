section: Selective Reset
kind: reset
impact: detail
requirements:
  3480.selective-reset.sense:
    statement: A selective reset clears the pending status, sense data and contingent allegiance of its drive.
    evidence: manual
  3480.selective-reset.one-drive:
    statement: A selective reset leaves other drives alone.
    evidence: manual
  3480.selective-reset.interface:
    statement: A selective reset drops all tags and buses to the channel, which ends an operation in progress.
    evidence: manual
  3480.selective-reset.keeps:
    statement: A selective reset keeps path groups, assignments and the buffered log.
    evidence: manual
  3480.selective-reset.deferred:
    statement: A selective reset keeps a deferred unit check that was queued before it or during it.
    evidence: manual
    impact: data
  3480.selective-reset.synchronizes:
    statement: A selective reset synchronizes the drive, so that buffered blocks are written and those read ahead discarded.
    evidence: manual
    impact: data
