section: Keyword Parameters for the FILE Statement, DENSITY
kind: data-management
requirements:
  system3.recording.unlabeled-density:
    statement: On nine tracks, DENSITY sets the density of unlabeled output. It is 1600 by default.
    evidence: manual
  system3.recording.labeled-density:
    statement: >-
      On nine tracks, input and labeled output are at the density that the hardware finds on the tape. A wrong DENSITY
      is ignored, and causes no halt.
    evidence: manual
  system3.recording.seven-track-density:
    statement: On seven tracks, DENSITY sets the density of writing and reading. It is 800 by default.
    evidence: manual
  system3.recording.plain:
    statement: >-
      On seven tracks, CONVERT and TRANSLATE are off by default. Then only the six low-order bits of a byte are written, and reading gives zeros
      for the other two.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, CONVERT; TRANSLATE
  system3.recording.convert:
    statement: CONVERT-ON writes three bytes as four characters, and reads them back so. Variable records on seven tracks need it.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, CONVERT
  system3.recording.translate:
    statement: TRANSLATE-ON writes each EBCDIC byte as a BCD character, and reads it back so.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, TRANSLATE
  system3.recording.parity:
    statement: PARITY sets the parity of the characters on seven-track tape. It is odd by default.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, PARITY
  system3.recording.seven-track-labels:
    statement: Labels on seven tracks are translated BCD with even parity, at the file's density, whatever the mode of the data.
    evidence: inferred
    basis: The manual is silent. Label 2 gives the data's mode, so it must be readable without knowing it; IBM's other systems do this.
  system3.recording.bcd-only:
    statement: On seven tracks, REEL, LABEL and ID take only the characters that BCD has.
    evidence: inferred
    basis: The manual is silent. Any other would be read back from the label as a different one.
