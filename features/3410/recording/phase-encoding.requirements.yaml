section: IBM 3410/3411 Magnetic Tape Subsystem
kind: recording
requirements:
  3410.pe.frames:
    statement:
      A PE block is a preamble of 40 frames of zeros and one of ones, the bytes with odd parity, and a postamble of one
      frame of ones and 40 of zeros. It has no check characters.
    evidence: inferred
    basis: The manual names preamble and postamble but does not define them. Verified on the waveform of a real block,
      published with the readtape decoder (LenShustek/readtape), except that its postamble has 39 zeros. For the nominal
      40, readtape is the one source.
  3410.pe.short-postamble:
    statement: A PE read does not insist on all 40 zeros of the postamble, but notices when there is none.
    evidence: inferred
    section: Sense Byte 3, Bit 3
    basis: The manual's limits for False End Mark are below 40, and the one real block examined has 39.
  3410.pe.tape-mark:
    statement: A PE tape mark is about 40 zeros on tracks 0, 2, 5, 6, 7 and P, with tracks 1, 3 and 4 erased.
    evidence: inferred
    basis: The manual is silent. readtape applies this rule, and its published logs show it holding on real tapes.
  3410.pe.identification-burst:
    statement: The PE identification burst lies on track P alone.
    evidence: inferred
    section: Write
    basis: The manual does not name the track. One source, readtape.
  3410.pe.dead-track:
    statement:
      In PE, a track that loses amplitude or phase is rebuilt from parity, as long as it is the only one. A wrong bit with
      nothing to point to its track cannot be corrected.
    evidence: inferred
    section: Read Forward
    basis: The manual says that errors in one track are corrected, but not how. Parity is the only redundancy in the layout.
