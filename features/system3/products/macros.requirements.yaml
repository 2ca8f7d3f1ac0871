section: Basic Assembler
kind: program-product
requirements:
  system3.macros.get-put:
    statement: An assembler program describes a file in a DTF before it opens it, and gets and puts its records.
    evidence: manual
  system3.macros.dtf-offsets:
    statement: A macro assigns the offsets of the fields in a tape DTF.
    evidence: manual
    untestable: >-
      Out of scope: no assembler or main storage is modelled, and the DTF's layout is in the macros' own manual.
  system3.macros.read-write:
    statement: The READ and WRITE macros move whole blocks, and WAIT waits for a read, a write or a control operation to end.
    evidence: manual
  system3.macros.read-backward:
    statement: An assembler program can read a block backward.
    evidence: manual
    section: Magnetic Tape Support Summary
  system3.macros.control:
    statement: An assembler program can rewind, unload, space a block or a file either way, and write a tape mark.
    evidence: manual
    section: Basic Assembler; Magnetic Tape Support Summary
  system3.macros.block-count:
    statement: >-
      The block count follows a program that spaces blocks or reads backward. READ needs an input file, and WRITE an output
      file and a block of 18 bytes to BLKL.
    evidence: inferred
    basis: The macros have their own manual. Without this, the trailer check would fail a program that did nothing wrong.
