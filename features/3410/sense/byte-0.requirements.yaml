section: Sense Byte 0, Bit 0
kind: sense
impact: detail
requirements:
  3410.sense0.reject-protected:
    statement: Write, Write Tape Mark and Erase Gap on a file-protected unit get unit check and command reject.
    evidence: manual
    impact: data
    witnesses:
      - program: ddr
        effect: It takes command reject with bit 1.6 for a missing ring. Without them it does not ask for the ring.
        known: deduced
  3410.sense0.reject-illegal:
    statement: A command code that the subsystem does not have gets unit check and command reject.
    evidence: manual
  3410.sense0.intervention-not-ready:
    statement: A tape command to a unit that is not ready gets unit check and intervention required.
    evidence: manual
    section: Sense Byte 0, Bit 1
    impact: data
    witnesses:
      - program: ddr
        effect: It does not ask for a reel, and takes the command for done or for a permanent error.
        known: deduced
  3410.sense0.intervention-nonexistent:
    statement: A tape command to an address with no unit gets unit check and intervention required.
    evidence: manual
    section: Sense Byte 0, Bit 1
    impact: data
  3410.sense0.word-count-zero-halt:
    statement: Halt I/O after a Write is accepted and before its first byte gives unit check and word count zero.
    evidence: manual
    section: Sense Byte 0, Bit 6
  3410.sense0.clear:
    statement: Any bit of sense byte 0 sets unit check, so after a command without unit check the byte is zero.
    evidence: manual
    section: Status Byte, Bit 6
  3410.sense0.bus-out-command:
    statement: A command byte with even parity gets unit check and bus out check.
    evidence: manual
    section: Sense Byte 0, Bit 2
    impact: data
  3410.sense0.bus-out-data:
    statement: A data byte from the channel with even parity gives unit check and bus out check.
    evidence: manual
    section: Write; Sense Byte 0, Bit 2
    impact: data
  3410.sense0.equipment-check:
    statement: Each of sense bits 4.0, 4.1, 5.2, 5.5 and 8.4 sets equipment check (bit 0.3).
    evidence: manual
    section: Sense Byte 0, Bit 3
  3410.sense0.data-check:
    statement: Each of sense bits 1.0, 3.0 to 3.3, 4.5, 5.4, 5.6, 8.3 and 8.5 sets data check (bit 0.4).
    evidence: manual
    section: Sense Byte 0, Bit 4
    impact: software
    witnesses:
      - program: mvs-erp
        effect: It retries only when bit 0.4 is on, so an error that a retry would cure is permanent.
        known: deduced
  3410.sense0.overrun:
    statement: A channel that falls behind a read or write causes overrun, and the transfer stops there.
    evidence: manual
    section: Sense Byte 0, Bit 5
    impact: data
  3410.sense0.word-count-zero-tie:
    statement: Request Track-in-Error that is halted before its byte gives unit check and word count zero.
    evidence: manual
    section: Sense Byte 0, Bit 6
  3410.sense0.word-count-zero-refused:
    statement: A channel that answers the first request for data with a stop gives Write and Request Track-in-Error word count zero.
    evidence: manual
    section: Sense Byte 0, Bit 6
  3410.sense0.word-count-zero-writes-only:
    statement: A read that is halted before its first byte gives no word count zero.
    evidence: manual
    section: Sense Byte 0, Bit 6
  3410.sense0.converter-check:
    statement: Reading through the data converter gives data converter check unless the block has a multiple of four tape characters.
    evidence: manual
    section: Sense Byte 0, Bit 7
    impact: data
