section: Stand-alone Dump, and Dump/Restore
kind: command
impact: software
requirements:
  guests.sadmp.new-reel:
    statement: A chain of Sense with SKIP, Rewind, a Read of 4 bytes and Rewind stores only the first 4 bytes of the tape, and ends at load point.
    evidence: inferred
    basis: Read in the source of MVS 3.8, AMDSATER.
    on3420: inferred
    impact: data
    witnesses:
      - program: sadmp
        effect: It does not recognize a labelled reel, and dumps over it.
        known: deduced
  guests.sadmp.records:
    statement: Data-chained Writes that are joined by Transfer in Channel each record one block, of a header and a page.
    evidence: inferred
    basis: Read in the source of MVS 3.8, AMDSASIO.
    on3420: inferred
    impact: data
    witnesses:
      - program: sadmp
        effect: The records of the dump are split, joined or lost.
        known: deduced
  guests.sadmp.end-of-reel:
    statement: A chain of Write Tape Mark, Rewind Unload and No-Operation ends with unit check and an unloaded tape. A Sense with SKIP then ends normally, and the next reel brings device end.
    evidence: inferred
    basis: Read in the source of MVS 3.8, AMDSATER.
    on3420: inferred
    witnesses:
      - program: sadmp
        effect: It does not go on to the next reel.
        known: deduced
  guests.sadmp.rewrite:
    statement: A chain of Backspace Block, Erase Gap and Transfer in Channel to a Write replaces the block just written.
    evidence: inferred
    basis: Read in the source of MVS 3.8, AMDSATER.
    on3420: inferred
    impact: data
    witnesses:
      - program: sadmp
        effect: A record that failed stays in the dump, or the one before it is lost.
        known: deduced
  guests.dmprs.reread:
    statement: After Backspace Block, a Read that is chained from Request Track-in-Error reads the same block again, in every mode.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IBCDMPRS. MVS itself asks for the same in IGE0000I.
    on3420: inferred
    witnesses:
      - program: dmprs
        effect: The first read data check ends the restore.
        known: deduced
      - program: mvs-erp
        effect: The first read data check is permanent.
        known: deduced
  guests.dmprs.cleaner:
    statement: A chain of two Backspace Blocks and two Forward Space Blocks leaves the tape where it was.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IBCDMPRS.
    on3420: inferred
    impact: data
    witnesses:
      - program: dmprs
        effect: It rereads another block, and restores that to the disk.
        known: deduced
  guests.dmprs.mode-set:
    statement: A Read of up to 32,767 bytes that is chained from Mode Set 2 delivers the next block, and its residual count gives the length.
    evidence: inferred
    basis: Read in the source of MVS 3.8, IBCDMPRS.
    on3420: inferred
    impact: data
    witnesses:
      - program: dmprs
        effect: It restores a track with the wrong length or data.
        known: deduced
