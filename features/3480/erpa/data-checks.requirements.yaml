section: Figure 5, Error Recovery Codes
kind: erp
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
  3480.erpa.26-read-opposite:
    statement:
      A block that can be read only in the other direction gives ERPA 26. The opposite read then delivers it, and a
      spacing command puts the tape beyond it.
    evidence: manual
    section: Figure 5; Chapter 4, Read Operations
  3480.erpa.26-opposite-fails:
    statement: If that opposite read cannot be completed, it gets a unit check with its own ERPA code.
    evidence: manual
  3480.erpa.28-write-id-mark:
    statement: An ID mark that cannot be written gives ERPA 28, with the data still in the buffer.
    evidence: manual
  3480.erpa.28-erase-gap:
    statement: Erase Gap at the beginning of tape writes the ID mark, and can fail in the same way.
    evidence: inferred
    basis: It is a write-type command, but the manual does not say which command writes the mark.
  3480.erpa.2e-not-capable:
    statement: An unreadable density mark or a missing density separator gives ERPA 2E and not capable.
    evidence: manual
    section: Figure 5; Sense Byte 1, Bit 7; Read (02)
  3480.erpa.2e-only-at-beginning:
    statement: The format identification is read only at the beginning of tape, on the way to the first block.
    evidence: manual
    section: Sense Byte 1, Bit 7
  3480.erpa.2e-invalid-block-id:
    statement: A block ID on tape with a one in bit 0 or bits 8 to 11 gives ERPA 2E.
    evidence: manual
  3480.erpa.41-sequence:
    statement: A block whose ID is out of sequence gives ERPA 41 and sense bit 1.3.
    evidence: manual
    section: Figure 5; Sense Byte 1, Bit 3
  3480.erpa.39-false-beginning:
    statement: ERPA 39 can come with a block ID that is not zero.
    evidence: manual
  3480.position.forward-read:
    statement: After an error in reading forward, the block ID names the failing block, or is one higher and bit 2.7 is on.
    evidence: manual
    section: Chapter 4, Error Handling; Sense Byte 2, Bit 7
  3480.position.backward-read:
    statement:
      After an error in reading backward with bit 2.7 off, Locate Block with the block ID positions the tape to try
      the same block again.
    evidence: disputed
    section: Chapter 4, Error Handling
    basis:
      The paragraph also has the ID name the failing block, but Locate Block would then leave that block ahead of the
      head, where Read Backward misses it.
  3480.position.buffered-write:
    statement: After a buffered write error bit 2.7 is off, and the block ID names the place where the failing block belongs.
    evidence: manual
    section: Chapter 4, Error Handling
  3480.position.write-immediate:
    statement: After an error in tape-write-immediate mode the block ID names that place, or is one higher and bit 2.7 is on.
    evidence: manual
    section: Chapter 4, Error Handling
  3480.position.after-read-opposite:
    statement: With ERPA 26 the block ID is one beyond the place of the read, in its direction, and bit 2.7 is on.
    evidence: inferred
    section: Chapter 4, Error Handling
    basis: The prescribed opposite read can only begin from there, and bit 2.7 marks an ID that is off by one either way.
