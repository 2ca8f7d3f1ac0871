section: Table 5, Byte 1, Bits 1 and 2
kind: sense
impact: detail
requirements:
  stc.sense1.noise-data-check:
    statement: In PE, a data check on a read sets noise.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 1, Bit 0
    impact: software
    witnesses:
      - program: mvs-erp
        effect: It drops a short damaged block as noise, and reads on without it.
        known: deduced
  stc.sense1.noise-by-mode:
    statement: A data check on a read sets noise in GCR, but not in NRZI.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 1, Bit 0
  stc.sense1.noise-no-data:
    statement: A read that finds no data to transfer sets noise, in any mode.
    evidence: manual
    section: Table 5, Byte 1, Bit 0
  stc.sense1.no-preamble:
    statement: A PE or GCR block that has lost its preamble is not found, nor is one read backward that has lost its postamble. A read gets no data from it, and a readback sees no block begin.
    evidence: inferred
    basis: The manual says what follows from these two conditions, but not what brings them about. The preamble is what the read clocks lock to.
    section: Table 5, Byte 1, Bit 0; Table 5, Byte 10, Bit 3
  stc.sense1.no-characters:
    statement: A seven-track block of which only the LRC is left is found, but a read gets no data from it.
    evidence: inferred
    basis: The manual says what follows if an NRZI read transfers nothing, but not what brings that about. An empty cell clocks nothing in.
    section: Table 5, Byte 1, Bit 0
  stc.sense1.noise-erasing:
    statement: Data under the read head during Erase Gap sets noise.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 1, Bit 0
  stc.sense1.noise-tape-mark:
    statement: Data in the stretch that is erased before a tape mark sets noise.
    evidence: manual
    section: Table 5, Byte 1, Bit 0
  stc.sense1.unit-status:
    statement: Status A and B are 1 and 0 for a ready unit, 0 and 1 for one that is not ready, and 0 and 0 where there is no unit.
    evidence: manual
    on3420: manual
  stc.sense1.not-ready:
    statement: Status B (bit 1.2) is on for a unit that is not ready.
    evidence: manual
    on3420: manual
    impact: software
    witnesses:
      - program: mvs-erp
        effect: With status A and B both off it takes the unit not to exist, and fails the job instead of asking for a reel.
        known: deduced
  stc.sense1.ready-and-busy:
    statement: Status A and B are both on for a unit that is rewinding, or switched to another control.
    evidence: disputed
    basis: The table says so, but the text has status A on only when not busy, and status B only when not ready.
    untestable: No scenario could show it. Such a unit answers Sense with busy, so no program can fetch the bits while this holds.
  stc.sense1.seven-track:
    statement: Sense bit 1.3 (seven-track) is on for a unit with the seven-track feature, and no other.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 1, Bit 3
    impact: software
    witnesses:
      - program: dmprs
        effect: It chooses between seven-track and nine-track mode sets by bit 1.3, and chooses wrongly.
        known: deduced
  stc.sense1.load-point:
    statement: Load point (bit 1.4) is on while the tape is at its beginning, and at no other time.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 1, Bit 4
    impact: software
    witnesses:
      - program: mvs-open
        effect: It tests bit 1.4 to learn whether a backspace reached the start of the tape, and gets the wrong answer.
        known: deduced
      - program: ddr
        effect: It takes Backspace File into load point for an error.
        known: deduced
  stc.sense1.write-status:
    statement: Write status (bit 1.5) is on while the unit is set to write.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 1, Bit 5
  stc.sense1.file-protected:
    statement: File protected (bit 1.6) is on while the unit is kept from writing, and off for a reel with its ring.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 1, Bit 6
    impact: software
    witnesses:
      - program: mvs-open
        effect: It tests bit 1.6 for the ring. It refuses a good output reel, or accepts a protected one.
        known: deduced
      - program: iehinitt
        effect: It reports a missing ring as a permanent error.
        known: deduced
  stc.sense1.not-capable:
    statement: A read from load point gives unit check and not capable if the unit or the control lacks the NRZI that the tape is in.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 1, Bit 7; Table 4, Bit 6
    impact: data
  stc.sense1.not-capable-gcr:
    statement: A read from load point gives unit check and not capable if the tape is in GCR, and the unit lacks that.
    evidence: manual
    on3420: inferred
    section: Table 5, Byte 1, Bit 7; Table 4, Bit 6
    impact: data
  stc.sense1.not-capable-status:
    statement: Not capable ends a read with channel end, device end and unit check, and a forward space with control unit end, device end and unit check.
    evidence: inferred
    basis: The text has Command Unit End, which is no status bit. Page 41 of the 3803-2/3420 Subsystem Description, of which we have only a summary, gives these two endings.
    section: Table 5, Byte 1, Bit 7
    on3420: inferred
  stc.sense1.not-capable-position:
    statement: A read that sets not capable leaves the tape off load point, before the first block.
    evidence: inferred
    basis: The manual is silent. GA32-0022-0 says so of the 3410, and a summary of page 41 of the 3803-2/3420 Subsystem Description of the 3420.
    on3420: inferred
    section: Table 5, Byte 1, Bit 7
  stc.sense1.not-capable-write:
    statement: A write gives not capable if the unit is in a density that the control lacks.
    evidence: manual
    section: Table 5, Byte 1, Bit 7
    impact: data
  stc.sense1.not-capable-leaves-mode:
    statement: A read that the control is not capable of leaves the unit in the density of the tape.
    evidence: inferred
    basis: The manual does not say how a unit gets into a density that its control lacks. GA32-0022-0 has such a read stop off load point.
    section: Table 5, Byte 1, Bit 7
  stc.sense1.noise-is-data-check:
    statement: Noise (bit 1.0) sets data check.
    evidence: manual
    on3420: manual
    section: Table 5, Byte 1, Bit 0
    impact: data
