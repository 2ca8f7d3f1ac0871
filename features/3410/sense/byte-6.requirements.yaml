section: Sense Byte 6
kind: sense
impact: detail
requirements:
  3410.sense6.seven-track:
    statement: Sense bit 6.0 (seven-track tape unit) is on only for a unit with the seven-track feature.
    evidence: manual
    section: Sense Byte 6, Bit 0
  3410.sense6.dual-density:
    statement: Sense bit 6.2 (dual density) is on only for a unit with the dual density feature.
    evidence: manual
    section: Sense Byte 6, Bit 2
  3410.sense6.alternate-density:
    statement: Alternate density is on while the unit is in NRZI mode, and off in phase-encoded mode.
    evidence: manual
    section: Sense Byte 6, Bit 3
  3410.sense6.model:
    statement: Sense bits 6.4 to 6.7 are 0000 for a Model 1, 0001 for a Model 2 and 0010 for a Model 3.
    evidence: manual
    section: Sense Byte 6, Bits 4 to 7
  3410.sense6.short-gap:
    statement: A read that finds a gap shorter than half an inch sets short gap mode, which is no error.
    evidence: manual
    section: Sense Byte 6, Bit 1
  3410.sense6.short-gap-backward:
    statement: Read Backward sets short gap mode when it finds a gap shorter than half an inch.
    evidence: inferred
    basis: The entry speaks only of a read. Read Backward is said to differ from it in direction alone.
    section: Sense Byte 6, Bit 1; Read Backward
  3410.sense6.short-gap-ends:
    statement: Only a write, Rewind or Rewind Unload ends short gap mode.
    evidence: manual
    section: Sense Byte 6, Bit 1
  3410.sense6.short-gap-stop:
    statement: In short gap mode the tape stops with the head nearer to the block just read.
    evidence: manual
    section: Sense Byte 6, Bit 1
    untestable: 'Out of scope: the model does not move the place where the head rests. No distance is given, and every command that follows meets the same block either way.'
