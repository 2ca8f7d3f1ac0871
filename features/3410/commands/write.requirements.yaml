section: Write
kind: command
requirements:
  3410.write.block:
    statement: Write (01) records the bytes that the channel supplies as one block.
    evidence: manual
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
