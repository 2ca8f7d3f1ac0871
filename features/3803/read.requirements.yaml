section: Action V (Data Check on Read or Read Backward)
kind: erp
impact: detail
requirements:
  3803.v.noise:
    statement: A block with a data check is noise if the noise bit is off and fewer than 12 bytes were moved. The read is then simply reissued.
    evidence: inferred
    basis: Steps 1 to 4 are not on our page. A summary of the page before says this, and the 3410's step 1 agrees.
  3803.v.reread:
    statement: Any other block is repositioned and reread, after a mode set if seven-track and a Request TIE with sense byte 2.
    evidence: inferred
    basis: Steps 1 to 4 are not on our page. A summary of the page before says this.
  3803.v.rereads:
    statement: There are 41 reads in the original direction, with a tape cleaner sequence after every fourth reread, and the exclusions from read opposite are the 3410's.
    evidence: inferred
    basis: Steps 5 to 8 are lost. They are borrowed from GA32-0022-0, whose steps 9 to 19 match the ones that we have.
  3803.v.measure:
    statement: The mode is set if seven-track, sense byte 2 is sent by Request TIE, and the block is read in the opposite direction with data transfer suppressed.
    evidence: manual
    section: Action V, Steps 9 and 10
  3803.v.forty-one-attempts:
    statement: That read is repeated until it succeeds or there have been 41 attempts. What it leaves of them is left for the read that moves the data.
    evidence: manual
    section: Action V, Steps 11 and 17
  3803.v.cleaner:
    statement: A tape cleaner sequence follows every fourth try of either opposite read.
    evidence: manual
    section: Action V, Steps 11 and 17
  3803.v.too-long:
    statement: A block that is longer than the count of the original read goes to step 19.
    evidence: manual
    section: Action V, Step 12
  3803.v.opposite-noise:
    statement: An opposite read with a data check is tested for a noise block, as in step 1.
    evidence: manual
    section: Action V, Step 13
  3803.v.transfer:
    statement: Otherwise the tape is repositioned and the block is read opposite, with a computed address and count. Before that comes a mode set if seven-track, or Request TIE if nine-track.
    evidence: manual
    section: Action V, Steps 12 to 16
  3803.v.finish:
    statement: After success the mode is set if seven-track, the tape is spaced over the block, and completion is posted without error.
    evidence: manual
    section: Action V, Steps 17 and 18
  3803.v.step-19:
    statement: When read opposite fails, the mode is set if seven-track and the original read is issued once more. If that fails too, there is a message and an error.
    evidence: manual
    section: Action V, Step 19
