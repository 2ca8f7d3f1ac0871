section: Action VI (Data Check on Write and Write Tape Mark)
kind: erp
impact: detail
requirements:
  3803.vi.retry:
    statement: After a data check on Write or Write Tape Mark, the tape is repositioned, Erase Gap is issued, the mode is set if seven-track, and the command is reissued.
    evidence: manual
  3803.vi.write:
    statement: A Write has 15 such attempts, the first included, before step 1.
    evidence: manual
  3803.vi.loop-write:
    statement: Step 1 issues the failing CCW as Loop Write-to-Read, neither command chained nor data chained with its program, to get data for the record.
    evidence: manual
  3803.vi.tape-mark:
    statement: A Write Tape Mark has 16 attempts, and then goes to step 2.
    evidence: manual
  3803.vi.ending:
    statement: Step 1 ends with a 15th retry of the Write. Step 2 gives a message and an error.
    evidence: inferred
    basis: Our page stops within step 1. The rest is borrowed from Action VI of GA32-0022-0.
  3803.iv.bus-out:
    statement: After bus-out check the command is reissued, a write with device end only once repositioned. Six failures make the error permanent.
    evidence: inferred
    basis: It is not on our page. A summary of the page before says this, and the 3410's Action IV agrees.
    section: Action IV (Bus Out Check)
  3803.other-actions:
    statement: The checking order and the remaining actions are the 3410's.
    evidence: inferred
    basis: Those pages are lost. The actions that we have bear the same numbers as in GA32-0022-0, and the sense bits that Figure 6 names are in the same places.
    section: Error Recovery Procedures
