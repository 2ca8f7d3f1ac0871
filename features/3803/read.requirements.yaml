section: Action V (Data Check on Read or Read Backward)
kind: erp
impact: detail
requirements:
  3803.v.noise:
    statement: A block with a data check is noise if the noise bit is off and fewer than 12 bytes were moved. The read is then simply reissued.
    evidence: inferred
    on3420: inferred
    basis: Steps 1 to 4 are not on our page. A summary of the page before says this, and the 3410's step 1 agrees.
  3803.v.reread:
    statement: A block with a data check that is not noise is repositioned and reread, after a mode set if seven-track and a Request TIE with sense byte 2.
    evidence: inferred
    on3420: inferred
    basis: Steps 1 to 4 are not on our page. A summary of the page before says this.
  3803.v.rereads:
    statement: There are 41 reads in the original direction, with a tape cleaner sequence after every fourth reread, and the exclusions from read opposite are the 3410's.
    evidence: inferred
    on3420: inferred
    basis: Steps 5 to 8 are lost. They are borrowed from GA32-0022-0, whose steps 9 to 19 match the ones that we have.
  3803.v.measure:
    statement: To measure a block that cannot be reread, the mode is set if seven-track, sense byte 2 is sent by Request TIE, and the block is read in the opposite direction with data transfer suppressed.
    evidence: manual
    on3420: manual
    section: Action V, Steps 9 and 10
    witnessDiffers: MVS 3.8 also makes no opposite read if the count is above 32,767, or if no byte was transferred.
  3803.v.forty-one-attempts:
    statement: The opposite read that measures the block is repeated until it succeeds or there have been 41 attempts. What it leaves of them is left for the read that moves the data.
    evidence: manual
    on3420: manual
    section: Action V, Steps 11 and 17
    witnessDiffers: MVS 3.8 gives both kinds of opposite read 40 attempts together, on the 3420 as on the 3410. It counts overrun, bus-out check and channel data check there against a limit of 5, and not against the 40.
  3803.v.cleaner:
    statement: A tape cleaner sequence follows every fourth try of either opposite read.
    evidence: manual
    on3420: manual
    section: Action V, Steps 11 and 17
    witnessDiffers: MVS 3.8 leaves out the cleaner sequence after the 40th try, which is its last.
  3803.v.too-long:
    statement: If the opposite read finds the block longer than the count of the original read, the original read is issued once more.
    evidence: manual
    on3420: manual
    section: Action V, Step 12
  3803.v.opposite-noise:
    statement: A block that gives an opposite read a data check is passed over as noise, if the noise bit is off and fewer than 12 bytes were moved.
    evidence: manual
    on3420: manual
    section: Action V, Step 13
  3803.v.transfer:
    statement: A block that the opposite read has measured, and that fits the count, is repositioned and read opposite, with a computed address and count. Before that comes a mode set if seven-track, or Request TIE if nine-track.
    evidence: manual
    on3420: manual
    section: Action V, Steps 12 to 16
  3803.v.finish:
    statement: After a good opposite read the mode is set if seven-track, the tape is spaced over the block, and completion is posted without error.
    evidence: manual
    on3420: manual
    section: Action V, Steps 17 and 18
  3803.v.step-19:
    statement: When read opposite fails, the mode is set if seven-track and the original read is issued once more. If that fails too, there is a message and an error, and Terminal Action Ia follows.
    evidence: manual
    on3420: manual
    section: Action V, Step 19
