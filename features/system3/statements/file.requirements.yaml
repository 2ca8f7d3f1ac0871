section: Keyword Parameters for the FILE Statement
kind: control-statement
requirements:
  system3.file.required:
    statement: A FILE statement needs NAME and UNIT, and REEL for an input file. Every other keyword is optional.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, Figure 6
  system3.file.by-model:
    statement: The Card System takes no RECFM, CONVERT, TRANSLATE or PARITY, no REEL-BLP, and no seven-track DENSITY. Only the Model 15 takes SEQNUM.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, Figure 6; REEL; Card RPG II
  system3.file.name:
    statement: NAME on a FILE statement is what the program calls the file. It has up to eight characters, of which the first is alphabetic and the rest alphameric.
    evidence: manual
  system3.file.alphabet:
    statement: The 29 alphabetic characters that may begin NAME or LABEL are A to Z, $, the number sign and @.
    evidence: inferred
    basis: The manual counts them and does not list them. These are IBM's usual three.
  system3.file.unit:
    statement: UNIT on a FILE statement is one of T1 to T4, or a list of them in quotes.
    evidence: manual
  system3.file.serial:
    statement: A volume in REEL has at most six characters, none a quote, comma or blank. A list of volumes is in quotes.
    evidence: manual
  system3.file.count:
    statement: In REEL, a number of volumes follows NL, NS or BLP after a comma, all in quotes.
    evidence: inferred
    basis: The syntax diagram is lost from our copy. Its notes speak of a number n, and the other lists are written so.
  system3.file.label:
    statement: >-
      LABEL has up to eight characters and no comma. It begins with an alphabetic character and has no quote or blank,
      unless it is in quotes.
    evidence: manual
  system3.file.printable:
    statement: What goes into a label consists of the printing characters of ASCII.
    evidence: inferred
    basis: The manual does not list the special characters. These exist in both codes.
  system3.file.date:
    statement: DATE on a FILE statement is mmddyy or ddmmyy, whichever the system was generated for. The Card System is exempt.
    evidence: manual
  system3.file.retain:
    statement: RETAIN is 0 to 999 days, with or without leading zeros, and is for standard labels only.
    evidence: manual
  system3.file.not-with-blp:
    statement: LABEL, DATE and RETAIN cannot be used with REEL-BLP.
    evidence: manual
  system3.file.density:
    statement: DENSITY on a FILE statement is 800 or 1600 for nine tracks, and 200, 556 or 800 for seven.
    evidence: manual
  system3.file.seven-track-only:
    statement: CONVERT, TRANSLATE and PARITY are valid only for seven-track tape, and ASCII-YES only for nine.
    evidence: manual
  system3.file.combinations:
    statement: CONVERT-ON is invalid with TRANSLATE-ON or PARITY-EVEN. The other five combinations of the three keywords are valid.
    evidence: manual
  system3.file.seqnum:
    statement: SEQNUM is X, or a number from 1 to 9999. With REEL-NS it can only be X.
    evidence: inferred
    basis: The range is that of the field in label 1. Nonstandard labels are the user's affair, so the system cannot count their files.
