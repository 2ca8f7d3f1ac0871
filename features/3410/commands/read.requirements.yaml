section: Read Forward
kind: command
impact: data
requirements:
  3410.read.block:
    statement: Read Forward (02) sends the channel the next block, and no more.
    evidence: manual
    witnesses:
      - program: mvs-open
        effect: It takes some other block for the volume label.
        known: deduced
      - program: ddr
        effect: It restores the wrong data to the disk.
        known: deduced
  3410.read.to-the-gap:
    statement: A read moves the tape on to the next interblock gap, however few bytes the channel takes.
    evidence: manual
  3410.read-backward.block:
    statement: Read Backward (0C) sends the channel the block behind the head, moving the tape backward over it.
    evidence: manual
    section: Read Backward
  3410.read-backward.last-byte-first:
    statement: Read Backward delivers a block from its end, so a short count gets the last bytes.
    evidence: manual
    section: Read Backward
