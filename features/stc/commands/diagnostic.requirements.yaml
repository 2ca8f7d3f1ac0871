section: Chapter 4, Burst Commands
kind: command
impact: detail
requirements:
  stc.loop.no-motion:
    statement: Loop Write-to-Read (8B) takes a block from the channel, and does not move the tape.
    evidence: manual
    on3420: inferred
  stc.loop.needs-only-ready:
    statement: Loop Write-to-Read needs a ready unit and nothing more, so a protected reel will do.
    evidence: manual
    on3420: inferred
  stc.loop.checks:
    statement: In GCR and PE, Loop Write-to-Read checks the block for errors. In NRZI it checks the parity of the write triggers.
    evidence: manual
  stc.loop.nrzi-unread:
    statement: In NRZI, Loop Write-to-Read checks nothing but the write triggers.
    evidence: inferred
    basis: The manual names no other check for NRZI, though it also says that the command tries all the read and write circuits.
  stc.loop.mode:
    statement: At load point Loop Write-to-Read runs at 6250 bpi on a 3600 unit and at 1600 on a 3400. Elsewhere it runs in the unit's present mode.
    evidence: manual
  stc.set-diagnose.busy:
    statement: After Set Diagnose (4B) the control chains the commands of its FE buffer, and is busy to the channel until Test I/O.
    evidence: manual
  stc.diagnostic-mode-set.bad-blocks:
    statement: After Diagnostic Mode Set (0B), a write makes a block that the error circuits catch, in each recording mode.
    evidence: manual
    section: Chapter 4, Non-Motion Control Commands
  stc.diagnostic-mode-set.own-chain:
    statement: Diagnostic Mode Set holds only to the end of its command chain.
    evidence: manual
    section: Chapter 4, Non-Motion Control Commands
