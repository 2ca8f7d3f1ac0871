section: Action V, Steps 6 to 19
kind: erp
requirements:
  3410.erp.opposite.exclusions:
    statement: There is no read opposite with data chaining, with the seven-track data converter on, or with data transfer suppressed. Each brings a message and an error.
    evidence: manual
    section: Action V, Step 6
    witnessDiffers: MVS 3.8 also makes no opposite read if the count is above 32,767, or if no byte was transferred.
  3410.erp.opposite.other-methods:
    statement: A system may read opposite by other methods, and may do so for a data chain or for a block longer than the count.
    evidence: manual
    section: Action V, Steps 6 and 12
    untestable: No scenario could show it. It is a permission. Recovery that uses it and recovery that does not both conform.
  3410.erp.opposite.measure:
    statement: Once the rereads have failed, the block is read in the other direction with data transfer suppressed, at first with no repositioning.
    evidence: manual
    section: Action V, Steps 6 to 10
  3410.erp.opposite.track-in-error:
    statement: In PE and nine-track NRZI, each opposite read follows a Request TIE with sense byte 2.
    evidence: manual
    section: Action V, Steps 9 and 15
  3410.erp.opposite.noise:
    statement: An opposite read with a data check is tested for a noise block, as the original read is.
    evidence: manual
    section: Action V, Steps 7 and 13
  3410.erp.opposite.forty-reads:
    statement: A failed opposite read is repeated after repositioning, up to 40 in all. Those that measure the block and those that move its data share the 40.
    evidence: manual
    section: Action V, Steps 8, 11, 14 and 17
  3410.erp.opposite.last-chance:
    statement: A block that is measured by the last of the 40 opposite reads is still read once with data transfer.
    evidence: inferred
    basis: Step 16 comes before step 17 looks at the count.
    section: Action V, Steps 11 to 17
  3410.erp.opposite.cleaner:
    statement: The block is taken past the tape cleaner after every fourth opposite read, whether that measures it or moves its data.
    evidence: manual
    section: Action V, Steps 11 and 17
  3410.erp.opposite.too-long:
    statement: A block that an opposite read finds longer than the count of the original read goes to Action V's step 19, the last ordinary read.
    evidence: manual
    section: Action V, Step 12
  3410.erp.opposite.transfer:
    statement: A block that an opposite read finds to fit the count is read opposite again, after repositioning, with the address and count that put it where the original read would have.
    evidence: manual
    section: Action V, Steps 12 to 16
  3410.erp.opposite.finish:
    statement: After a successful opposite read the tape is spaced over the block, the rest of the chain is run, and completion is posted without error.
    evidence: manual
    section: Action V, Steps 17 and 18
  3410.erp.opposite.step-19:
    statement: When read opposite fails, the original read is issued once more. If that fails too, there is a message and an error.
    evidence: manual
    section: Action V, Step 19
  3410.erp.opposite.step-19.success:
    statement: If the original read succeeds when it is issued for the last time, after read opposite has failed, completion is normal.
    evidence: inferred
    basis: Step 19 posts the error only if it persists.
    section: Action V, Step 19
  3410.erp.opposite.new-error:
    statement: An overrun or its like counts as a failed opposite read. Any other error there is permanent, and after a tape mark the original read is issued once more.
    evidence: inferred
    basis: The steps speak only of success and failure. The other actions would reissue the user's read from the wrong side of the block.
    witnessDiffers: MVS 3.8 counts overrun, bus-out check and channel data check in an opposite read against a limit of 5, and not against the 40 attempts.
