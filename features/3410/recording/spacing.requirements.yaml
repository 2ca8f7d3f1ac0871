section: Write
kind: recording
requirements:
  3410.layout.pe-start:
    statement: In PE, Write and Write Tape Mark at load point first record the identification burst and leave 3 inches blank.
    evidence: manual
  3410.layout.nrzi-start:
    statement: In NRZI, Write and Write Tape Mark at load point first leave 5 inches blank.
    evidence: manual
  3410.layout.gap:
    statement: Blocks are 0.6 inch apart on nine tracks, and 0.75 inch apart on seven.
    evidence: manual
    section: Figure 3, IBM 3410/3411 Magnetic Tape Subsystem Specifications
  3410.layout.erase-gap:
    statement: Away from load point, each Erase Gap erases 3.6 inches.
    evidence: manual
    section: Erase Gap
  3410.layout.erase-gap-at-load-point:
    statement: At load point, Erase Gap writes the identification burst and erases 3 inches in PE, and erases 5 inches in NRZI.
    evidence: manual
    section: Erase Gap
