section: Action VII (Overrun, Channel Data Check, Chaining Check)
kind: erp
requirements:
  3410.erp.iv.not-begun:
    statement: Bus-out check is third in recovery's checking order. With no device end, the command is reissued.
    evidence: manual
    section: Action IV (Bus-Out Check)
  3410.erp.iv.write:
    statement: After bus-out check with device end, a write is reissued once the tape is repositioned, and any other command is simply reissued.
    evidence: manual
    section: Action IV (Bus-Out Check)
  3410.erp.iv.five-retries:
    statement: A bus-out check that outlasts five retries brings a message and an error.
    evidence: manual
    section: Action IV (Bus-Out Check)
  3410.erp.vii.reposition:
    statement: After overrun (sixth in recovery's checking order), channel data check (tenth) or, on a read, chaining check (fifteenth), a read or write is reissued once the tape is repositioned.
    evidence: manual
  3410.erp.vii.control:
    statement: After a channel data check, a control command is reissued.
    evidence: manual
  3410.erp.vii.five-retries:
    statement: An overrun, channel data check or chaining check that outlasts five retries brings a message and an error.
    evidence: manual
    witnessDiffers: MVS 3.8 has one count of 5 retries for bus-out check, overrun, channel data check and chaining check together.
  3410.erp.balance-of-chain:
    statement: Recovery reissues the failing command alone, and the chain then goes on from the next. Each command has its own count of retries.
    evidence: inferred
    basis: Action V, step 18, says so for read opposite. No action reissues more than "the command".
    section: Action V, Step 18
    witnessDiffers: MVS 3.8 and DDR restart at the failing CCW with the rest of its chain attached.
