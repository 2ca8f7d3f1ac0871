section: Status Byte, Bit 7
kind: status
impact: data
requirements:
  3410.unit-exception.tape-mark:
    statement: A read or a block space that meets a tape mark passes it and presents unit exception.
    evidence: manual
    witnesses:
      - program: mvs-open
        effect: It misses the end of a file, and takes what follows for more of it.
        known: deduced
  3410.unit-exception.tape-mark-no-data:
    statement: Read Forward and Read Backward store nothing when they meet a tape mark.
    evidence: inferred
    basis: The manual has no data pass when a tape mark is written, and is silent on reading one. GA32-0042-4 says that the 3480 reads none.
  3410.unit-exception.not-repeated:
    statement: The unit exception for a tape mark is presented once; the next read or space does not repeat it.
    evidence: manual
  3410.unit-exception.end-of-tape:
    statement: The Write during which the end-of-tape marker passes is completed, with unit exception.
    evidence: manual
    witnesses:
      - program: ddr
        effect: It never changes reels, and writes until the tape runs out.
        known: deduced
  3410.unit-exception.past-end-of-tape:
    statement: Beyond the end-of-tape marker, every Write, Write Tape Mark and Erase Gap presents unit exception.
    evidence: manual
    witnesses:
      - program: mvs-open
        effect: It closes a file with Write Tape Mark, and does not learn that the reel is full.
        known: deduced
  3410.unit-exception.writing-only:
    statement: Reading and spacing beyond the end-of-tape marker present no unit exception.
    evidence: manual
  3410.unit-exception.ends-before-the-marker:
    statement: Once the end-of-tape marker has been passed backward, writing presents no unit exception.
    evidence: manual
  3410.unit-exception.not-for-security-erase:
    statement: Data Security Erase reaches the end-of-tape marker without unit exception.
    evidence: manual
    impact: detail
