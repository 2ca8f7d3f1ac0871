section: Write
kind: command
impact: data
requirements:
  3410.write.block:
    statement: Write (01) records the bytes that the channel supplies as one block.
    evidence: manual
    witnesses:
      - program: ddr
        effect: Its dump cannot be restored.
        known: deduced
      - program: iehinitt
        effect: It reads each label back, and finds that it differs from what it wrote.
        known: deduced
  3410.write.gap:
    statement: Each Write ends its block with an interblock gap, so successive writes make separate blocks.
    evidence: manual
  3410.write.replaces:
    statement: Writing erases what was recorded at that place before.
    evidence: manual
    section: IBM 3410/3411 Magnetic Tape Subsystem
  3410.write.no-pe-minimum:
    statement: A phase-encoded block may be of any length, however short.
    evidence: manual
    section: Minimum Block Length
  3410.write.no-mode-set:
    statement: A single-density unit reads and writes at 1600 bpi with no mode set before it.
    evidence: manual
    section: Figure 1, IBM 3410/3411 Feature Summary
    impact: detail
  3410.write.nrzi-minimum:
    statement: In NRZI a block of 18 bytes is long enough to write, and one of 12 to read.
    evidence: manual
    section: Minimum Block Length
  3410.write.end-of-reel:
    statement: A command that runs the tape off its reel loses ready, and ends with unit check and tape unit reject.
    evidence: inferred
    basis: The manual does not describe blank tape or the end of the reel. Sense byte 4, bit 1 covers any loss of ready in motion.
    section: Sense Byte 4, Bit 1
    impact: detail
