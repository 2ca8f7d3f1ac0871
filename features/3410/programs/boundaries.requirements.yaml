section: Write; Read Forward; Read Backward
kind: command
impact: data
requirements:
  3410.boundaries.length:
    statement: A block of any length that one CCW can carry, from 1 byte to 65,535, is written, read and spaced over whole, in both directions.
    evidence: manual
    section: Write; Read Forward; Read Backward; Minimum Block Length
  3410.boundaries.beyond-one-count:
    statement: A data-chained Write of more than 65,535 bytes that ends without an error has recorded them all, as one block.
    evidence: manual
    section: Write
  3410.space.long-block:
    statement: Backspace Block and Read Backward go back to the gap in front of a block, even one of more than 65,535 bytes.
    evidence: manual
    section: Backspace Block; Read Backward
  3410.write.after-long-block:
    statement: A Write in the gap after a block of more than 65,535 bytes leaves that block whole.
    evidence: manual
    section: Write
  3410.boundaries.any-bytes:
    statement: On nine tracks a block may hold any bytes. None of them makes it a tape mark, or changes where it ends.
    evidence: manual
    section: Write; Write Tape Mark
  3410.boundaries.many-records:
    statement: Forward Space File and Backspace File pass any number of blocks on their way to a tape mark.
    evidence: manual
    section: Forward Space File; Backspace File
