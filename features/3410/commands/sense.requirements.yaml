section: Sense
kind: command
impact: detail
requirements:
  3410.sense.nine-bytes:
    statement: Sense (04) transfers nine bytes.
    evidence: manual
    impact: software
    witnesses:
      - program: erep
        effect: It tells a 3410 from a 3420 by the number of sense bytes, and prints the record as the wrong device.
        known: deduced
  3410.sense.accepted:
    statement: Sense (04) to a ready unit ends normally, and does not move the tape.
    evidence: manual
    impact: software
    witnesses:
      - program: mvs-open
        effect: It senses each unit for the ring and the density, so no tape can be opened.
        known: deduced
      - program: sadmp
        effect: Its look at a new reel is chained to Sense, and goes no further.
        known: deduced
  3410.sense.not-ready:
    statement: Sense (04) is carried out for a unit that is not ready, so that a program can learn why a command was refused.
    evidence: manual
    section: Sense Byte 1, Bits 1 and 2; Action III
    impact: software
    witnesses:
      - program: ddr
        effect: It senses after every unit check. Without the sense data it cannot tell that it should ask for a reel.
        known: deduced
      - program: mvs-erp
        effect: It cannot tell an empty unit from a failed one, and does not ask the operator to ready it.
        known: deduced
  3410.sense.short-count:
    statement: Sense (04) with a count below nine stores just that many bytes, from byte 0 on.
    evidence: inferred
    basis: The manual leaves counts to the Principles of Operation, GA22-7000.
    impact: software
    witnesses:
      - program: mvs-open
        effect: It senses 2 or 7 bytes into areas of that size, and the rest overwrites its storage.
        known: deduced
  3410.sense.selected-unit:
    statement: The sense data describes the unit that is addressed.
    evidence: manual
    section: Sense Data
    impact: software
    witnesses:
      - program: mvs-open
        effect: It tests bit 1.6 for the ring, and gets the answer for another unit.
        known: deduced
  3410.sense.last-operation:
    statement: The error bits of the sense data describe the last operation of the control, and not an earlier one.
    evidence: inferred
    section: Sense Data
    basis: The manual has the sense data describe the last operation, but never says which commands reset it. ET 050-0, Chapter 6, has any but Sense and No-Operation do so.
  3410.sense.what-counts-as-last:
    statement: The sense data describes a rejected command as it does any last operation, and likewise an erase that fails after the control has turned to another unit.
    evidence: inferred
    basis: The manual does not say when sense data is reset. Each of these gives a unit check, which the sense data must explain.
    section: Sense Data
  3410.sense.kept:
    statement: Sense and No-Operation leave the error bits as they are.
    evidence: inferred
    basis: The manual does not say when sense data is reset. ET 050-0, Chapter 6, gives this rule for the compatible control.
    section: Sense Data
  3410.sense.outlasts-a-rewind:
    statement: A rewind that ends on one unit leaves the error bits of a later command to another.
    evidence: inferred
    basis: The sense data is that of the control's last operation, and the control takes no part in the rest of a rewind.
    section: Sense Data
  3410.sense.unused-bits:
    statement: The sense bits that Figure 5 marks as not used are off, except that bit 4.7 may come with command reject.
    evidence: inferred
    basis: Figure 5 gives them no meaning and no value. ET 050-0 has its own unused bits always zero.
    section: Figure 5, Unit Status and Sense Byte Summary
    kind: sense
    witnessDiffers: EREP, IBM's printer of error records, names bit 4.7 of the 3410 "illegal command", where this edition of 1972 has it unused. A later 3410 may well have set it with command reject, as Hercules does, so that is held against no device.
