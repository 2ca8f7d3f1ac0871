section: Tape Sort Program
kind: program-product
requirements:
  system3.sort.statements:
    statement: Tape Sort is told what to do by specifications like those of RPG II and Disk Sort. It has no summary sort.
    evidence: manual
    untestable: >-
      Out of scope: their syntax is in SC21-7572. The model takes a typed specification instead, which has no way to ask for a summary.
  system3.sort.sequence:
    statement: Tape Sort puts records in the order of their control fields, each of which is ascending or descending. Data fields have no effect on it.
    evidence: manual
    section: Sort Functions; Field Selection
  system3.sort.numbers:
    statement: Tape Sort can compare a field as a signed decimal number, packed or unpacked. Records with equal control fields keep their order.
    evidence: inferred
    basis: The manual implies comparisons of other than characters, and leaves them to SC21-7572. These are System/3's kinds of number.
  system3.sort.fields:
    statement: >-
      An output record of Tape Sort has the control fields and then the data fields, each in the order specified, and nothing else. A
      control field may be a data field too, and the control fields may be dropped.
    evidence: manual
    section: Field Selection
  system3.sort.control-length:
    statement: Tape Sort's control fields have at most 256 bytes together.
    evidence: manual
    section: Field Selection
  system3.sort.selection:
    statement: Tape Sort selects records by comparing a field with another or with a constant, or by several such tests together; or it takes them all.
    evidence: manual
    section: Record Selection
  system3.sort.and-or:
    statement: Tape Sort's selection tests are combined by AND into sets, and the sets by OR.
    evidence: inferred
    basis: The manual says only that tests can be combined, in statements like those of RPG II. That has AND and OR lines.
    section: Record Selection
  system3.sort.record-types:
    statement: Records of several types, with different formats, can be sorted in one run of Tape Sort.
    evidence: manual
    section: Field Selection
  system3.sort.fixed:
    statement: Tape Sort's input and output records are of fixed length, blocked or not.
    evidence: manual
    section: Tape Sort Files
  system3.sort.translated:
    statement: Tape Sort takes EBCDIC as it is. A labeled ASCII file has ANSI labels and is translated to EBCDIC first; the output may be translated back.
    evidence: manual
    section: Tape Sort Files
  system3.sort.untranslated:
    statement: >-
      Tape Sort can sort unlabeled ASCII as it stands, in ASCII's sequence, and writes it so; its output must not be translated.
      Only characters can be compared then, and constants are still EBCDIC.
    evidence: manual
    section: Tape Sort Files
  system3.sort.work-files:
    statement: Tape Sort needs an input file, an output file and three work files, and can use a fourth.
    evidence: manual
    section: Tape Sort Files
  system3.sort.shared-units:
    statement: Tape Sort's work files can share units with the input and the output.
    evidence: manual
    section: Work Files
  system3.sort.file-rules:
    statement: >-
      Tape Sort's files are INPUT, OUTPUT and WORK1 to WORK4. Each work file has its own unit and a REEL, and keeps every bit. Input
      and output each share units with one at most.
    evidence: inferred
    basis: The names and rules are in SC21-7572. These are what a merge on three tapes cannot do without.
    section: Work Files
  system3.sort.work-in-place:
    statement: A work file of Tape Sort with SEQNUM-X begins where its tape stands, and keeps only the files before that place.
    evidence: manual
    section: Work Files
  system3.sort.checkpoint:
    statement: With the checkpoint option, Tape Sort can be restarted from a checkpoint after a system failure. No work file may then have SEQNUM-X.
    evidence: manual
    section: Additional Features
  system3.sort.diagnostics:
    statement: Errors in Tape Sort's specifications get diagnostic messages.
    evidence: manual
    section: Additional Features
  system3.sort.audit:
    statement: Tape Sort counts its input, selected and output records, so that none is lost, and checks the sequence of its output.
    evidence: manual
    section: Additional Features
