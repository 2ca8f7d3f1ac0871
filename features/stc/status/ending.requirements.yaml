section: Table 4, Status Bits
kind: status
impact: detail
requirements:
  stc.ending.burst:
    statement: A command that transfers data presents channel end and device end together, when it is complete.
    evidence: manual
    on3420: manual
    section: Table 4, Bits 4 and 5
  stc.ending.motion:
    statement: A command that only moves tape presents channel end at once, and device end by interruption when it is complete.
    evidence: manual
    on3420: manual
    section: Table 4, Bits 4 and 5
  stc.ending.motion-initial:
    statement: The channel end of a command that only moves tape is in its initial status.
    evidence: manual
    on3420: manual
    section: Chapter 4, Motion Control Commands; Table 4, Bit 4
  stc.ending.non-motion:
    statement: No-Operation and the mode sets move no data, and present channel end and device end in their initial status.
    evidence: manual
    on3420: inferred
    section: Chapter 4, Non-Motion Control Commands
  stc.ending.control-unit-end:
    statement: A command that gave channel end first and then meets unit check or unit exception presents control unit end too.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 2
  stc.ending.no-control-unit-end:
    statement: A motion command that ends normally, and during which nobody found the control busy, presents no control unit end.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 2
  stc.ending.rewind-unload:
    statement: Rewind Unload (0F) presents channel end alone. Once the unit has accepted it, control unit end, device end and unit check follow together, as status 26.
    evidence: manual
    on3420: inferred
    section: Chapter 4, Motion Control Commands
    impact: software
    witnesses:
      - program: ddr
        effect: It issues its last channel program again. The job never ends, or fails at a change of reel. After a dump, each reel mounted next is overwritten at load point.
        known: run
  stc.ending.ready:
    statement: A unit that becomes ready, as when a reel is mounted, presents device end.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 5
    impact: software
    witnesses:
      - program: ddr
        effect: It waits for device end after asking for a reel, and waits for ever.
        known: deduced
  stc.ending.first-selection:
    statement: A device end for becoming ready that has not been taken comes with the next selection of that unit.
    evidence: manual
    on3420: inferred
    section: Table 4, Bit 5
  stc.ending.ready-lost:
    statement: A unit that loses ready in an operation that needs it presents device end with unit check.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 5
    impact: data
  stc.ending.no-attention:
    statement: Attention is never presented.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 0
  stc.ending.not-started:
    statement: A command that is refused at its initiation gets unit check without channel end or device end.
    evidence: inferred
    on3420: inferred
    basis: Both bits are given for operations that were begun. The 3410's manual says outright that a refused one has neither.
    section: Table 4, Bits 4 to 6
