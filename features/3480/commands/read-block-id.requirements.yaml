section: Read Block ID (22)
kind: command
impact: detail
requirements:
  3480.block-id.length:
    statement: Read Block ID sends 8 bytes, or as many of them as the count allows.
    evidence: manual
  3480.block-id.beginning:
    statement: At the beginning of tape both IDs of Read Block ID are 01000000.
    evidence: manual
  3480.block-id.logical:
    statement:
      In the first ID of Read Block ID, bits 12 to 31 count blocks and tape marks from zero, and name the one that the
      host would read or write next going forward. Bits 0 and 8 to 11 are zero.
    evidence: manual
    impact: data
    witnesses:
      - program: linux
        effect: Asking for the position gives the wrong block number.
        known: deduced
  3480.block-id.backward:
    statement: After Read Backward the first ID of Read Block ID names the block that was just sent.
    evidence: manual
    impact: data
  3480.block-id.synchronized:
    statement:
      The two IDs of Read Block ID are the same when the buffer is empty, which tells the host that its blocks are on
      tape.
    evidence: manual
    impact: data
  3480.block-id.writing:
    statement:
      While writing, the second ID of Read Block ID names the next block to go to tape, and the first is higher by the
      blocks in the buffer.
    evidence: manual
    impact: data
  3480.block-id.reading:
    statement:
      While reading, the second ID of Read Block ID names the next block to come from tape, and is higher than the first
      by the blocks in the buffer.
    evidence: manual
  3480.block-id.reading-backward:
    statement:
      While reading backward, the second ID of Read Block ID names the block that last came from tape, and is lower than
      the first by the blocks in the buffer.
    evidence: manual
  3480.block-id.physical-reference:
    statement: Bits 1 to 7 of a block ID tell roughly how far along the tape the block lies, by no fixed measure.
    evidence: manual
