section: Appendix A. Tape Label Formats
kind: label
requirements:
  system3.label.standards:
    statement: Labels follow the IBM standard, in EBCDIC, or the ANSI standard, in ASCII. ASCII data needs ANSI labels.
    evidence: manual
    section: Tape Labels; ASCII Files
  system3.label.external:
    statement: A label on the outside of a reel should give its serial, the file's name, number and date, and the volume's number.
    evidence: manual
    section: External Labels
    untestable: No scenario could show it, since it is advice about a paper label.
  system3.vol1.layout:
    statement: >-
      The volume label is an 80-byte EBCDIC block with VOL at 00, 1 at 03, the volume identifier at 04, a security
      character at 0A, and the owner at 29. Initialization makes the security character 0, and the rest blank.
    evidence: manual
    section: Volume Label Format
  system3.vol1.short-fields:
    statement: In the volume label, an identifier of fewer than 6 characters, or an owner of fewer than 10, is padded with blanks on the right.
    evidence: manual
    section: Volume Label Format
  system3.vol1.special-characters:
    statement: A volume identifier may have special characters too, other than quote, comma and blank.
    evidence: disputed
    basis: Appendix A allows it one to six letters and digits, but REEL excludes only those three characters.
    section: Volume Label Format; REEL
  system3.vol1.unused-fields:
    statement: The volume label's security character is the installation's, and may be any letter, digit or blank. Label processing ignores it and the owner.
    evidence: manual
    section: Volume Label Format
  system3.vol1.ansi:
    statement: An ANSI volume label has a blank at 0A, a 14-character owner at 25, and the standard's version at 4F.
    evidence: inferred
    basis: The manual gives only the owner's length. The layout is that of ANSI X3.27, as other programs implement it.
  system3.label1.layout:
    statement: >-
      Label 1 is an 80-byte EBCDIC block with HDR, EOF or EOV at 00, 1 at 03, the file identifier at 04 padded with
      blanks, the volume's identifier at 15, volume and file sequence numbers from 0001 to 9999 at 1B and 1F, creation and
      expiration dates at 29 and 2F, a security character of 0 at 35, and at 36 the count of data blocks, which is zero in a header.
    evidence: manual
    section: Header Label 1 and Trailer Label 1 Format
  system3.label1.other-fields:
    statement: >-
      In label 1, System/3 writes generation 0001 at 23, version 00 at 27, "IBM SYSTEM/3 " at 3C, and blanks in the 7 reserved bytes at 49.
    evidence: inferred
    basis: >-
      The manual gives only the ranges 0001-9999 and 00-99, so we write the least. Its system code is printed as 15
      characters for a field of 13, and fits once two of them are read as the symbol for a blank.
    section: Header Label 1 and Trailer Label 1 Format
  system3.label1.date:
    statement: A date in label 1 is a blank, two digits of the year, and three of the day in the year; 1 February 1970 is " 70032".
    evidence: manual
    section: Header Label 1 and Trailer Label 1 Format
  system3.label1.century:
    statement: From 2000 on, a digit for the century takes the place of the blank that begins a date in label 1. A blank before a year below 60 also means 20xx.
    evidence: inferred
    basis: The manual has no century. The digit is that of later IBM systems; older ones go on writing the blank.
  system3.label1.eight-characters:
    statement: Only the first eight characters of a file identifier are compared.
    evidence: manual
    section: Header Label 1 and Trailer Label 1 Format; LABEL
  system3.label1.unverified:
    statement: Label 1's generation, version, security and reserved bytes are not verified on input.
    evidence: manual
    section: Header Label 1 and Trailer Label 1 Format
  system3.label1.ansi:
    statement: ANSI labels 1 and 2 have the same fields in ASCII, but a blank for security, no record attribute, and the buffer offset at 32.
    evidence: inferred
    basis: The manual gives no ANSI layout. This is that of ANSI X3.27, as other programs implement it.
  system3.label2.layout:
    statement: >-
      Output files get a label 2, an 80-byte EBCDIC block with HDR, EOF or EOV at 00, 2 at 03, the format at 04, block
      and record lengths at 05 and 0A, the recording technique at 22, which is blank on nine tracks, and the attribute at 26.
    evidence: manual
    section: Header Label 2 and Trailer Label 2 Format
  system3.label2.format:
    statement: >-
      In label 2, the format is F, V or D; the lengths are constant for F and the greatest for V, up to 32,767; the attribute is B for
      blocked records, S for spanned, and blank for neither.
    evidence: manual
    section: Header Label 2 and Trailer Label 2 Format
  system3.label2.technique:
    statement: Label 2's recording technique is C for conversion, E for even parity, T for translation, ET for both of those, and blank for none.
    evidence: manual
    section: Header Label 2 and Trailer Label 2 Format
  system3.label2.optional:
    statement: An input file may lack its header label 2, its trailer label 2, or both. The reserved bytes are not used.
    evidence: manual
    section: Header Label 2 and Trailer Label 2 Format
  system3.label2.checked:
    statement: A label 2 that is present on input is checked.
    evidence: manual
    section: Header Label 2 and Trailer Label 2 Format
  system3.label2.mismatch:
    statement: >-
      The job halts if label 2 is malformed, or differs from the FILE statement in the format, in the lengths of fixed
      records, or on seven tracks in the recording technique.
    evidence: inferred
    basis: The manual says neither what is checked nor what follows. It frees only variable records from their written lengths.
    section: Header Label 2 and Trailer Label 2 Format
  system3.label2.supplies-format:
    statement: What neither the FILE statement nor the program says of an input file's format is taken from label 2.
    evidence: inferred
    basis: The manual gives BLKL, RECL and RECFM no defaults. Label 2 holds the same facts.
