section: Action VI (Data Check on Write and Write Tape Mark)
kind: erp
impact: detail
requirements:
  3803.vi.retry:
    statement: After a data check on Write or Write Tape Mark, the tape is repositioned, Erase Gap is issued, the mode is set if seven-track, and the command is reissued.
    evidence: manual
    on3420: manual
  3803.vi.write:
    statement: A Write with a data check has 15 attempts, the first included, before the Loop Write-to-Read.
    evidence: manual
    on3420: manual
  3803.vi.loop-write:
    statement: After 15 attempts at a Write, the failing CCW is issued as Loop Write-to-Read, neither command chained nor data chained with its program, to get data for the error record.
    evidence: manual
    on3420: manual
  3803.vi.tape-mark:
    statement: A Write Tape Mark with a data check has 16 attempts, the first included.
    evidence: manual
    on3420: manual
  3803.vi.ending:
    statement: A 15th retry of the Write follows the Loop Write-to-Read. If that fails, or the 16th attempt at a tape mark, there is a message and an error.
    evidence: inferred
    on3420: inferred
    basis: Our page stops within step 1. The rest is borrowed from Action VI of GA32-0022-0.
    witnessDiffers: MVS 3.8 issues the Loop Write-to-Read first, and backspaces and erases a gap only after it. It also gives a program's own Loop Write-to-Read three retries.
  3803.iv.bus-out:
    statement: After bus-out check the command is reissued, a write with device end only once repositioned. Six failures make the error permanent.
    evidence: inferred
    on3420: inferred
    basis: It is not on our page. A summary of the page before says this, and the 3410's Action IV agrees.
    section: Action IV (Bus Out Check)
    witnessDiffers: MVS 3.8 has one count of 5 retries for bus-out check, overrun, channel data check and chaining check together.
  3803.other-actions:
    statement: The checking order of the 3803's recovery, and its actions other than IV, V and VI, are those of the 3410.
    evidence: inferred
    on3420: inferred
    basis: Those pages are lost. The actions that we have bear the same numbers as in GA32-0022-0, and the sense bits that Figure 6 names are in the same places.
    section: Error Recovery Procedures
    witnessDiffers: MVS 3.8 heeds equipment check only with device end, passes load point to the program on any command, tests ID burst check before data converter check and not capable, and does not retry a program that has both data chaining and command chaining.
