section: Table 5, Byte 4
kind: sense
impact: detail
requirements:
  stc.sense4.reject-ready-lost:
    statement: A unit that drops ready during a motion command sets reject tape unit.
    evidence: manual
    section: Table 5, Byte 4, Bit 1
    on3420: inferred
  stc.sense4.reject-signals:
    statement: Reject tape unit is set if read status changes, if write inhibit is off when Go rises, or if it then drops late.
    evidence: manual
    section: Table 5, Byte 4, Bit 1
  stc.sense4.write-inhibit-limit:
    statement: Write inhibit is late if it is still on 45 microseconds after Go.
    evidence: manual
    section: Table 5, Byte 4, Bit 1
    untestable: 'Out of scope: the signal lines between control and unit are not modelled, so the fault is injected as late, with no time.'
  stc.sense4.reject-by-byte-10:
    statement: Each of bits 10.0, 10.3 and 10.5 sets reject tape unit.
    evidence: manual
    section: Table 5, Byte 4, Bit 1
    on3420: inferred
  stc.sense4.reject-no-gap:
    statement: Reject tape unit is set if no gap follows the GCR identification burst.
    evidence: manual
    section: Table 5, Byte 4, Bit 1
  stc.sense4.tape-indicate:
    statement: Tape indicate (bit 4.2) is set when the end-of-tape marker passes forward.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 4, Bit 2
    impact: software
    witnesses:
      - program: erep
        effect: Its report of an error beyond the end-of-tape marker does not show tape indicate.
        known: deduced
  stc.sense4.tape-indicate-off:
    statement: Tape indicate (bit 4.2) goes off when the end-of-tape marker passes backward, and on Rewind or Rewind Unload.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 7
  stc.sense4.reject-only-on-failure:
    statement: Reject tape unit (bit 4.1) is set only by failures of the unit, of which the end-of-tape marker is none.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 4, Bit 1
  stc.sense4.write-trigger-vrc:
    statement: A byte with wrong parity at the write triggers sets write trigger VRC.
    evidence: manual
    section: Table 5, Byte 4, Bit 3
    on3420: inferred
  stc.sense4.lwr:
    statement: LWR (bit 4.5) is on when the last command was Loop Write-to-Read.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 4, Bit 5
  stc.sense4.tu-check:
    statement: TU check is set by bit 6.1 and by any of bits 7.1 to 7.7, and so never in NRZI.
    evidence: disputed
    basis: The text has lost the number of the bit in byte 6. It excludes PE, although the causes are all for GCR and PE and none for NRZI.
    section: Table 5, Byte 4, Bit 6
    on3420: inferred
  stc.sense4.rpq:
    statement: Bit 4.7 is kept for RPQs, and is off without one.
    evidence: inferred
    basis: The manual reserves the bit, and describes no RPQ that sets it.
    section: Table 5, Byte 4, Bit 7
  stc.sense5.new-subsystem:
    statement: New subsystem (bit 5.1) is always on.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 5, Bit 1
  stc.sense5.wtm-check:
    statement: A tape mark that is not properly written sets WTM check. One that can still be recognized has data check and envelope check, but no equipment check.
    evidence: manual
    section: Table 5, Byte 5, Bit 2
    on3420: inferred
  stc.sense5.id-burst-check:
    statement: In GCR and PE, a badly written identification burst sets ID burst check and unit check.
    evidence: manual
    section: Table 5, Byte 5, Bit 3; Table 4, Bit 6
    impact: data
    on3420: inferred
  stc.sense5.partial-record:
    statement: In GCR and PE, a gap that comes before the end of the data sets partial record.
    evidence: manual
    section: Table 5, Byte 5, Bit 5
    on3420: inferred
  stc.sense5.postamble-error:
    statement: A postamble that is too long sets postamble error in Read Forward, and not in a Write.
    evidence: manual
    section: Table 5, Byte 5, Bit 6
  stc.sense5.postamble-error-backward:
    statement: In Read Backward, too long a burst at the far end of the block sets postamble error.
    evidence: manual
    section: Table 5, Byte 5, Bit 6
    untestable: 'Out of scope: that burst is the preamble of the block, and no defect of ours lengthens a preamble.'
  stc.sense5.rpq:
    statement: The RPQ bit shows only in NRZI mode when its jumper is in, and always when it is out.
    evidence: manual
    section: Table 5, Byte 5, Bit 7
