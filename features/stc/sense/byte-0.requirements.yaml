section: Table 5, Byte 0, Bit 0
kind: sense
impact: detail
requirements:
  stc.sense0.clear:
    statement: Any bit of sense byte 0 sets unit check, so the byte is zero after a command without unit check.
    evidence: manual
    on3420: manual
    section: Table 4, Bit 6
  stc.sense0.reject-protected:
    statement: Write, Write Tape Mark and Erase Gap get command reject from a file-protected unit.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: ddr
        effect: It takes command reject with bit 1.6 for a missing ring. Without them it does not ask for the ring.
        known: deduced
  stc.sense0.reject-invalid:
    statement: A command code that the control does not have is rejected.
    evidence: manual
    on3420: manual
  stc.sense0.reject-unchained-erase:
    statement: Data Security Erase is rejected unless it is chained from Erase Gap.
    evidence: manual
    on3420: manual
    impact: data
  stc.sense0.reject-erase-at-end:
    statement: Data Security Erase is rejected with the tape at the end-of-tape marker.
    evidence: manual
    untestable: No scenario could show it. The Erase Gap that must come first ends there with unit exception, which breaks the chain. So the command can only come unchained, and is rejected for that.
  stc.sense0.reject-no-switch:
    statement: Sense Reserve and Sense Release are rejected by a control without the Two-Channel Switch.
    evidence: manual
    on3420: inferred
  stc.sense0.reject-not-first:
    statement: Sense Reserve and Sense Release are rejected unless they are first in their chain.
    evidence: manual
    on3420: inferred
  stc.sense0.intervention:
    statement: Intervention required is on whenever the unit addressed is not ready, or does not exist.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 0, Bit 1
  stc.sense0.intervention-not-ready:
    statement: A command that moves tape gets unit check and intervention required (bit 0.1) from a unit that is not ready.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 0, Bit 1
    impact: data
    witnesses:
      - program: ddr
        effect: It does not ask for a reel, and takes the command for done or for a permanent error.
        known: deduced
  stc.sense0.intervention-nonexistent:
    statement: A command that moves tape gets unit check and intervention required (bit 0.1) at an address of the control that has no unit.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 0, Bit 1
    impact: data
  stc.sense0.bus-out:
    statement: A command or data byte with even parity sets bus out check.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 0, Bit 2
    impact: data
  stc.sense0.equipment-check:
    statement: Each of bits 4.1, 10.0, 10.3, 10.5 and 10.7 sets equipment check.
    evidence: manual
    section: Table 5, Byte 0, Bit 3
    impact: data
    on3420: inferred
  stc.sense0.equipment-check-ready-lost:
    statement: A unit that drops ready while its tape moves causes equipment check.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 0, Bit 3; Table 5, Byte 4, Bit 1
    impact: data
  stc.sense0.equipment-check-tape-mark:
    statement: A tape mark too poor to be recognized sets equipment check in GCR and PE, but not in NRZI.
    evidence: manual
    section: Table 5, Byte 0, Bit 3
    impact: data
  stc.sense0.equipment-check-burst:
    statement: In GCR alone, finding no beginning of record in the identification burst sets equipment check.
    evidence: inferred
    basis: The item is garbled in the text. This is the reading that its abbreviations allow.
    section: Table 5, Byte 0, Bit 3
  stc.sense0.data-check:
    statement: In every mode, each of bits 1.0, 3.0, 3.2, 3.3, 3.7, 4.3, 5.2 and 9.1 sets data check. In GCR and PE so do 5.5 and 8.0, and in GCR 9.3.
    evidence: manual
    section: Table 5, Byte 0, Bit 4; Table 5, Byte 1, Bit 0
    impact: data
    on3420: inferred
  stc.sense0.data-check-crc-in-pe:
    statement: In PE too, bit 9.3 (CRC III) sets data check.
    evidence: manual
    section: Table 5, Byte 0, Bit 4
    untestable: No scenario could show it. A PE block has no CRC on the tape, and the manual names nothing else that would set the bit there.
  stc.sense0.data-check-pe-nrzi:
    statement:
      In PE and NRZI, bad parity, two bad tracks or a bad LRC, skew, and a lost end of data or a bad CRC set bits 3.0 to 3.3
      in that order. A weak track in a PE write sets bit 3.4. Each is a data check, and a good block sets none.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 0, Bit 4; Table 5, Byte 3
    impact: data
  stc.sense0.data-check-by-mode:
    statement: Sense bits 3.1 (LRC/MTE) and 3.4 (ENV/ECC) set data check in PE and NRZI, and bit 5.6 in PE. In GCR none of the three does.
    evidence: manual
    section: Table 5, Byte 0, Bit 4
    impact: data
  stc.sense0.overrun:
    statement: A channel that falls behind a read or write causes overrun. The transfer stops. A write then ends and stops the tape, and a read goes on to the gap.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 0, Bit 5
    impact: data
  stc.sense0.overrun-suppressed:
    statement: Overrun is not shown together with data check.
    evidence: manual
    section: Table 5, Byte 0, Bit 5
  stc.sense0.word-count-zero:
    statement: A Write that is stopped before its first byte sets word count zero.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 0, Bit 6
    impact: data
  stc.sense0.word-count-zero-read:
    statement: A read that is halted before its first byte sets word count zero.
    evidence: manual
    section: Table 5, Byte 0, Bit 6
  stc.sense0.converter-check:
    statement: Data converter check is set when the converter had to fill out the last byte read with zeros, and never on nine tracks.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 0, Bit 7
    impact: data
