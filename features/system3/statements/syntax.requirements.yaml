section: Control Statement Requirements
kind: control-statement
requirements:
  system3.syntax.conventions:
    statement: >-
      A control statement begins with //, a hyphen joins each keyword to its parameter, commas separate the entries, and words in
      capitals are written as shown.
    evidence: manual
    section: Control Statement Requirements, Figure 5
  system3.syntax.defaults:
    statement: An optional entry that is left out of a control statement has its default value.
    evidence: manual
    section: Control Statement Requirements, Figure 5
  system3.syntax.any-order:
    statement: The keywords of a FILE statement may come in any order, on every model.
    evidence: manual
  system3.syntax.as-typed:
    statement: >-
      In control statements, small letters outside quotes count as capitals. Blank cards, comments, job delimiters and sequence numbers are
      ignored, and a statement that ends in a comma goes on with the next card.
    evidence: inferred
    basis: The general coding rules are in other manuals. These are the usual ones of OCL, and of a deck kept as a text file.
  system3.job.one-file-statement:
    statement: A program needs one FILE statement for each tape file that it creates or uses.
    evidence: manual
  system3.job.run:
    statement: Each run of a program has its own set of statements. RUN follows the last FILE statement, and starts the program.
    evidence: manual
  system3.job.upward-compatible:
    statement: The control cards of the Card System work on the other models too.
    evidence: manual
  system3.job.card-system:
    statement: The Card System has no LOAD or DATE statement, and no files on disk.
    evidence: inferred
    basis: The manual lists only LOG, FILE and RUN for it, and VOL and END for its initialization program.
  system3.job.log:
    statement: On the Card System, the FILE and RUN cards and the diagnostics are printed, unless LOG OFF says otherwise. LOG comes before the FILE cards.
    evidence: manual
  system3.job.date:
    statement: The system date is the creation date of an output file. A DATE statement after LOAD changes it for that program.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, DATE
  system3.job.date-before-load:
    statement: A DATE statement before LOAD sets the date for the rest of the job.
    evidence: inferred
    basis: The manual says only what one after LOAD does. This is the usual meaning in OCL.
  system3.job.most-labels:
    statement: The FILE statements of a program may call for 40 labels, or 192 on the Model 15D, counting those of disk files.
    evidence: manual
    section: Magnetic Tape Support Summary, note 3
