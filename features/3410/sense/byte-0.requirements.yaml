section: Sense Byte 0, Bit 0
kind: sense
requirements:
  3410.sense0.reject-protected:
    statement: Write, Write Tape Mark and Erase Gap on a file-protected unit get unit check and command reject.
    evidence: manual
  3410.sense0.reject-illegal:
    statement: A command code that the subsystem does not have gets unit check and command reject.
    evidence: manual
  3410.sense0.intervention-not-ready:
    statement: A tape command to a unit that is not ready gets unit check and intervention required.
    evidence: manual
    section: Sense Byte 0, Bit 1
  3410.sense0.intervention-nonexistent:
    statement: A tape command to an address with no unit gets unit check and intervention required.
    evidence: manual
    section: Sense Byte 0, Bit 1
  3410.sense0.word-count-zero-halt:
    statement: Halt I/O after a Write is accepted and before its first byte gives unit check and word count zero.
    evidence: manual
    section: Sense Byte 0, Bit 6
  3410.sense0.clear:
    statement: Any bit of byte 0 sets unit check, so after a command without unit check the byte is zero.
    evidence: manual
    section: Status Byte, Bit 6
