section: Chapter 4, Burst Commands
kind: command
impact: detail
requirements:
  stc.loop.no-motion:
    statement: Loop Write-to-Read (8B) takes a block from the channel, and ends normally without moving the tape.
    evidence: manual
    on3420: inferred
  stc.loop.spares-the-tape:
    statement: Loop Write-to-Read (8B) leaves the tape where it is, and as it is.
    evidence: manual
    on3420: inferred
    impact: data
    witnesses:
      - program: mvs-erp
        effect: It issues the command just before it backspaces over a failed block, and so leaves that block on the tape.
        known: deduced
  stc.loop.needs-only-ready:
    statement: Loop Write-to-Read needs a ready unit and nothing more, so a protected reel will do.
    evidence: manual
    on3420: inferred
  stc.loop.checks:
    statement: In GCR and PE, Loop Write-to-Read checks the block for errors. In NRZI it checks the parity of the write triggers.
    evidence: manual
    on3420: inferred
  stc.loop.nrzi-unread:
    statement: In NRZI, Loop Write-to-Read checks nothing but the write triggers.
    evidence: inferred
    basis: The manual names no other check for NRZI, though it also says that the command tries all the read and write circuits.
  stc.loop.mode:
    statement: At load point Loop Write-to-Read runs at 6250 bpi on a 3600 unit and at 1600 on a 3400. Elsewhere it runs in the unit's present mode.
    evidence: manual
  stc.set-diagnose.busy:
    statement: After Set Diagnose (4B) the control is busy to the channel until Test I/O.
    evidence: manual
  stc.set-diagnose.chains:
    statement: Set Diagnose (4B) has the control run the commands of its FE buffer one after another, with no interruption for the channel.
    evidence: manual
    untestable: 'Out of scope: the FE buffer is not modelled. The manual gives no format for its commands, or for the data of Set Diagnose.'
  stc.diagnostic-mode-set.bad-blocks:
    statement: After Diagnostic Mode Set (0B), a write makes a block that the error circuits catch, in each recording mode.
    evidence: manual
    section: Chapter 4, Non-Motion Control Commands
  stc.diagnostic-mode-set.by-mode:
    statement: What Diagnostic Mode Set (0B) does to the write circuits differs from one recording mode to another.
    evidence: manual
    section: Chapter 4, Non-Motion Control Commands
    untestable: No scenario could show it, since the manual does not say what the effect is in any mode.
  stc.diagnostic-mode-set.own-chain:
    statement: Diagnostic Mode Set holds only to the end of its command chain.
    evidence: manual
    section: Chapter 4, Non-Motion Control Commands
