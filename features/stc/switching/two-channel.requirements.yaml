section: Chapter 4, Burst Commands
kind: command
impact: detail
requirements:
  stc.two-channel.shared:
    statement: With the Two-Channel Switch, either channel can work the same control and units.
    evidence: manual
    on3420: inferred
    section: Chapter 1, Features
    impact: data
  stc.two-channel.busy:
    statement: While the control works for one channel, the other gets control unit busy, and then control unit end.
    evidence: manual
    on3420: inferred
    section: Table 4, Bits 1 and 2
    kind: status
  stc.two-channel.switches:
    statement: Panel switches A and B each give one channel access to the control, or deny it.
    evidence: manual
    section: Chapter 1, TCU Operator Panel
    kind: panel
  stc.reserve.exclusive:
    statement: Sense Reserve (F4) keeps the control for the channel that issued it, until that channel issues Sense Release (D4).
    evidence: manual
    on3420: inferred
  stc.reserve.other-channel:
    statement: While the control is reserved, the other channel is answered with control unit busy, and gets control unit end on release.
    evidence: disputed
    basis: Chapter 4 has control unit end posted for the attempt itself. Table 4 defines that bit as following a control unit busy.
    on3420: inferred
  stc.reserve.system-reset:
    statement: A system reset ends a reservation made by Sense Reserve.
    evidence: manual
    on3420: inferred
    kind: reset
  stc.reserve.sense-bytes:
    statement: Sense Reserve and Sense Release transfer the sense bytes, and a release with nothing reserved is harmless.
    evidence: inferred
    basis: Both are listed as burst commands and have sense codes, but their data is not described.
    on3420: inferred
  stc.reserve.own-reset:
    statement: A system reset of one channel leaves the other its reservation, its command and its status.
    evidence: inferred
    basis: The manual does not say whose reset. The Principles of Operation, GA22-7000, confine a reset to the channel that signals it.
    on3420: inferred
    kind: reset
