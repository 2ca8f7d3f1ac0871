section: Action III (Intervention Required)
kind: erp
requirements:
  3410.erp.iii.nonexistent:
    statement: Intervention required is fourth in recovery's checking order. With no device end and Status B off, the unit does not exist, and there is a message and an error.
    evidence: manual
    witnessDiffers: MVS 3.8 takes the unit not to exist only if Status A is off too, and tests that before it looks for device end.
  3410.erp.iii.not-ready:
    statement: After intervention required with no device end and Status B on, the operator is asked to intervene, and the command is reissued once the unit is ready.
    evidence: manual
  3410.erp.iii.cancelled:
    statement: If a unit that needs intervention is never made ready, the error is permanent.
    evidence: inferred
    basis: The manual waits without end. A system must let the operator cancel the job.
  3410.erp.iii.rewind-unload:
    statement: After Rewind Unload, intervention required with device end is no error, and processing continues.
    evidence: manual
  3410.erp.iii.ignored:
    statement: After any command but Rewind Unload, intervention required with device end is passed over, and checking goes on.
    evidence: manual
