section: Chapter 4, Motion Control Commands
kind: recording
impact: detail
requirements:
  stc.layout.gap:
    statement: Blocks are 0.6 inch apart at 1600 bpi, and 0.3 inch apart at 6250.
    evidence: manual
    section: Chapter 2, Data Density Option
  stc.layout.erase-gap:
    statement: Erase Gap erases 3.75 inches in GCR, 4.2 in PE and nine-track NRZI, and 4.5 on seven tracks.
    evidence: manual
  stc.layout.tape-mark-gap:
    statement: Write Tape Mark erases as much as Erase Gap does before it writes the mark.
    evidence: manual
