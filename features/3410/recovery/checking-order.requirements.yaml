section: Error Recovery Procedures, Figure 6
kind: erp
requirements:
  3410.erp.sense-first:
    statement: After unit check, the CSW is saved and Sense is issued once, before anything else. Checking then goes on (Action II).
    evidence: manual
    section: Operation of Error Recovery Procedures; Action II
  3410.erp.sense-already-done:
    statement: Action II issues no Sense of its own if one has been issued for that unit check before recovery is entered.
    evidence: manual
    section: Action II
    untestable: 'Out of scope: no supervisor is modelled that senses before it calls recovery. Here recovery is always the first to see a unit check.'
  3410.erp.order:
    statement: Error recovery checks status and sense bits in the order of Figure 6, each for the kinds of command shown, and the first that is on decides.
    evidence: manual
    witnessDiffers: MVS 3.8 tests ID burst check before data converter check and not capable, and looks at bit 7.4 only when an error comes after its request has ended. It does not retry a program that has both data chaining and command chaining.
  3410.erp.no-error:
    statement: An operation that ends with no condition of Figure 6, unit exception included, is posted as it is.
    evidence: inferred
    basis: The figure has no row for unit exception, which the status table says need not be an error.
  3410.erp.unlisted-conditions:
    statement: A control unit that does not answer, or stays busy, is a permanent error, and channel status that has no row for the command is posted as a check.
    evidence: inferred
    basis: The figure is silent, and neither may pass for success. These are the nearest actions, X and XII.
  3410.erp.busy:
    statement: A command that finds the unit busy is no error, and is started again when the unit is free.
    evidence: inferred
    basis: The figure has no row for busy, and the status table promises a device end to whoever was told it.
  3410.erp.equipment-check:
    statement: Equipment check, second in recovery's checking order, leaves the position unknown. With no retry there is a message and an error (Action X).
    evidence: manual
    section: Figure 6; Action X
    witnessDiffers: MVS 3.8 heeds equipment check only when device end comes with it.
  3410.erp.command-reject:
    statement: Command reject, fifth in recovery's checking order, brings a message and a check (Action XIII).
    evidence: manual
    section: Figure 6; Action XIII
  3410.erp.load-point:
    statement: Load point after a read or control command, seventh in recovery's checking order, is posted as a check with no message (Action XII).
    evidence: manual
    section: Figure 6; Action XII
    witnessDiffers: MVS 3.8 passes load point to the program after any command, a write included.
  3410.erp.erase-failure:
    statement: The data security erase bit after a control command, ninth in recovery's checking order, brings a message and an error (Action XI).
    evidence: manual
    section: Figure 6; Action XI
  3410.erp.converter-check:
    statement: Data converter check on a read, eleventh in recovery's checking order, brings a message and a check (Action XIII).
    evidence: manual
    section: Figure 6; Action XIII
  3410.erp.not-capable:
    statement: Not capable on a read, twelfth in recovery's checking order, brings a message and an error (Action IX).
    evidence: manual
    section: Figure 6; Action IX
  3410.erp.not-capable.retry:
    statement: After not capable the user may choose to retry the read.
    evidence: manual
    section: Action IX
  3410.erp.not-capable.other-reel:
    statement: A user who does not retry after not capable is advised to mount another reel, and process that.
    evidence: manual
    section: Action IX
    untestable: No scenario could show it. It is advice to the user, for after recovery has posted its error.
  3410.erp.no-sense-bit:
    statement: Unit check that no earlier row of Figure 6 explains, fourteenth in recovery's checking order, is treated as an equipment check is (Action X).
    evidence: manual
    section: Figure 6; Action X
  3410.erp.program-errors:
    statement: Program check, protection check and incorrect length on a read or write come last in recovery's checking order, and in that sequence. Each is a check with no message (Action XII).
    evidence: manual
    section: Figure 6; Action XII
