section: Figure 5, Error Recovery Codes
kind: erp
impact: data
requirements:
  3480.erpa.23-read-data-check:
    statement: A block that cannot be read in either direction gives ERPA 23. The data is transferred, errors and all.
    evidence: manual
    section: Figure 5; Read (02), Note 3; Read Backward (0C), Note 2; Chapter 4, Read Operations
  3480.erpa.23-in-its-turn:
    statement: An error that was met in reading ahead is reported only to the read of that block.
    evidence: manual
    section: Read (02); Chapter 4, Error Handling
  3480.erpa.25-write-data-check:
    statement: A block or tape mark that retries and erase gaps cannot get onto tape gives ERPA 25.
    evidence: manual
  3480.erpa.25-gap:
    statement: An interblock gap that cannot be written gives ERPA 25.
    evidence: manual
    untestable: 'Out of scope: a gap is modelled as a length of tape, with no pattern that could fail.'
  3480.erpa.26-read-opposite:
    statement:
      A block that can be read only in the other direction gives ERPA 26. The opposite read then delivers it, and a
      spacing command puts the tape beyond it.
    evidence: manual
    section: Figure 5; Chapter 4, Read Operations
    witnesses:
      - program: linux
        effect: On a protected cartridge, a block that it would have fetched by Read Backward is lost.
        known: deduced
  3480.erpa.26-opposite-fails:
    statement: If the opposite read after ERPA 26 cannot be completed, it gets a unit check with its own ERPA code.
    evidence: manual
    impact: detail
  3480.erpa.28-write-id-mark:
    statement: An ID mark that cannot be written gives ERPA 28, with the data still in the buffer.
    evidence: manual
  3480.erpa.28-erase-gap:
    statement: Erase Gap at the beginning of tape writes the ID mark, and gives ERPA 28 if that fails.
    evidence: inferred
    basis: It is a write-type command, but the manual does not say which command writes the mark.
    impact: detail
  3480.erpa.2e-not-capable:
    statement: An unreadable density mark or a missing density separator gives ERPA 2E and not capable.
    evidence: manual
    section: Figure 5; Sense Byte 1, Bit 7; Read (02)
  3480.erpa.2e-only-at-beginning:
    statement: The format identification is read only at the beginning of tape, on the way to the first block.
    evidence: manual
    section: Sense Byte 1, Bit 7
    impact: detail
  3480.erpa.2e-invalid-block-id:
    statement: On an A11 or A22, a block ID on tape with a one in bit 0 or bits 8 to 11 gives ERPA 2E.
    evidence: manual
    impact: detail
  3480.erpa.41-sequence:
    statement: A block whose ID is out of sequence gives ERPA 41 and sense bit 1.3.
    evidence: manual
    section: Figure 5; Sense Byte 1, Bit 3
  3480.erpa.39-false-beginning:
    statement: ERPA 39 (backward at beginning of tape) can come with a block ID that is not zero.
    evidence: manual
    impact: detail
  3480.position.forward-read:
    statement:
      After an error in reading forward, the block ID in the sense data or from Read Block ID names the failing block,
      or is one higher and sense bit 2.7 is on.
    evidence: manual
    section: Chapter 4, Error Handling; Sense Byte 2, Bit 7
  3480.position.backward-read:
    statement:
      After an error in reading backward with sense bit 2.7 off, Locate Block with the block ID of the sense data
      positions the tape to try the same block again.
    evidence: disputed
    section: Chapter 4, Error Handling
    basis:
      The paragraph also has the ID name the failing block, but Locate Block would then leave that block ahead of the
      head, where Read Backward misses it.
  3480.position.buffered-write:
    statement:
      After a buffered write error sense bit 2.7 is off, and the block ID in the sense data names the place where the
      failing block belongs.
    evidence: manual
    section: Chapter 4, Error Handling
  3480.position.write-immediate:
    statement:
      After an error in tape-write-immediate mode the block ID in the sense data names the place where the failing block
      belongs, or is one higher and sense bit 2.7 is on.
    evidence: manual
    section: Chapter 4, Error Handling
  3480.position.partly-written:
    statement: With sense bit 2.7 on after an error in tape-write-immediate mode, part of the block is on tape, and reads as ERPA 23.
    evidence: inferred
    section: Chapter 4, Error Handling
    basis: The manual says that part of the data was written, but not what reading it gives.
    impact: detail
  3480.position.after-read-opposite:
    statement:
      With ERPA 26 the block ID in the sense data is one beyond the place of the read, in its direction, and sense bit
      2.7 is on.
    evidence: inferred
    section: Chapter 4, Error Handling
    basis: The prescribed opposite read can only begin from there, and bit 2.7 marks an ID that is off by one either way.
