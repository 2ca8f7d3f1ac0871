section: Chapter 4, Burst Commands
kind: command
impact: data
requirements:
  stc.write.any-length:
    statement: Write (01) records as many bytes as its CCW offers, up to the largest count of 65,535, and either read brings all of them back.
    evidence: manual
    on3420: manual
  stc.write.beyond-one-count:
    statement: A data-chained Write (01) of more than 65,535 bytes that ends without unit check has recorded them all, as one block.
    evidence: manual
    on3420: manual
  stc.space.long-block:
    statement: Backspace Block (27) and Read Backward (0C) go back to the gap in front of a block, even one of more than 65,535 bytes.
    evidence: manual
    section: Chapter 4, Burst Commands and Motion Control Commands
    on3420: manual
  stc.write.after-long-block:
    statement: A Write (01) in the gap after a block of more than 65,535 bytes leaves that block whole.
    evidence: manual
    on3420: manual
  stc.write.any-data:
    statement: Write (01) records any bytes as data. No pattern in a block is taken for a tape mark or for the end of the block.
    evidence: manual
    on3420: manual
  stc.read.tape-mark-stores-nothing:
    statement: Read Forward (02) or Read Backward (0C) over a tape mark leaves storage as it was.
    evidence: inferred
    basis: Neither reel manual says what a read sends for a tape mark. GA32-0042-4 has the 3480 send nothing.
    on3420: inferred
