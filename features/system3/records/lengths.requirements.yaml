section: Keyword Parameters for the FILE Statement, BLKL
kind: control-statement
requirements:
  system3.lengths.range:
    statement: BLKL and RECL give the bytes in a block and in a record. Fixed ones have at least 18, and none more than 32,767.
    evidence: manual
    section: BLKL; RECL
  system3.lengths.variable-minimum:
    statement: A variable RECL may be as little as 5 and BLKL as 9, though no block on tape is shorter than 18.
    evidence: disputed
    basis: Label 2 has these ranges and the text pads short blocks, but the support summary gives 18 as the least of any record.
    section: Header Label 2 and Trailer Label 2 Format
  system3.lengths.multiple:
    statement: For fixed records BLKL, less any buffer offset, is a multiple of RECL; unblocked, it is RECL itself.
    evidence: manual
  system3.lengths.variable:
    statement: >-
      For variable records, RECL is at least 4 more than the longest record, and BLKL at least 4 more than RECL. Otherwise
      the system halts.
    evidence: manual
    section: Special Considerations for Variable Length Records
  system3.lengths.decimal:
    statement: For format D, BLKL need only be RECL plus the buffer offset.
    evidence: disputed
    basis: The rule of 4 more is given for all variable records, but a D block has no descriptor for those bytes to hold.
  system3.lengths.recommended:
    statement: >-
      With RECL R+4 and BLKL N(R+4)+4, every block but the last has N records of up to R bytes or more: two of 60 bytes
      with BLKL-132 and RECL-64.
    evidence: manual
    section: Special Considerations for Variable Length Records
  system3.lengths.reading:
    statement: Variable records may be read with other lengths than they were written with, so long as the longest block and record fit.
    evidence: manual
    section: Special Considerations for Variable Length Records
  system3.lengths.code:
    statement: Variable records are format V in EBCDIC and format D in ASCII.
    evidence: manual
    section: Tape Character Codes
  system3.lengths.defaults:
    statement: >-
      What BLKL, RECL and RECFM leave out comes from the program, and what they give must agree with it. Failing both,
      output is fixed, with one record of 80 bytes to a block.
    evidence: inferred
    basis: The keywords are optional and have no stated defaults. RPG II is said to halt on a disagreement.
