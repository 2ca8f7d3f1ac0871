section: Tape Initialization Program
kind: utility
requirements:
  system3.tinit.every-model:
    statement: >-
      Every model has the Tape Initialization program, which writes the volume labels. On the Card System it reads VOL and
      END cards; on the others, LOAD $TINIT and RUN come first.
    evidence: manual
    section: Magnetic Tape Utility Programs; Control Statements
  system3.tinit.hopper:
    statement: The Card System reads Tape Initialization's cards from the primary hopper of the MFCU.
    evidence: manual
    section: Control Statements
    untestable: >-
      Out of scope: no card reader is modelled. A deck is given as text, and comes from no hopper.
  system3.tinit.load:
    statement: In a Tape Initialization job LOAD comes first, and names the program and the disk that it is on, F1, R1, F2 or R2. The program is loaded once RUN is read.
    evidence: manual
    section: Control Statements
  system3.tinit.end:
    statement: Tape Initialization takes one to four VOL statements, one for each unit, and then END. Nothing is done to a tape before END is read.
    evidence: manual
    section: Control Statements; VOL Statement
  system3.tinit.correction:
    statement: The operator may correct a Tape Initialization statement that is in error and go on, or cancel. If it came from a procedure on disk, the job must be cancelled.
    evidence: manual
    section: Control Statements
  system3.tinit.several:
    statement: One run of Tape Initialization can initialize or display one tape on each unit, the one that UNIT names.
    evidence: manual
  system3.tinit.reel:
    statement: REEL on a VOL statement is the serial to write, or NL for an unlabeled tape. It cannot be NS, and TYPE-DISPLAY does not need it.
    evidence: manual
    section: VOL Statement
  system3.tinit.contents:
    statement: >-
      After VOL1, Tape Initialization writes a header label of zeros and a tape mark. An unlabeled tape gets two tape marks. Either is left at load
      point. Initializing needs UNIT and REEL, and takes no FILES and no FILE statement.
    evidence: inferred
    basis: Figure 7 is lost from our copy, and the text tells only of VOL1. This is how IBM's other systems initialize a tape.
  system3.tinit.clear:
    statement: TYPE-CLEAR initializes a labeled, unlabeled or new tape without any check.
    evidence: manual
  system3.tinit.check:
    statement: TYPE-CHECK, the default, looks for a volume label and for an unexpired file before it writes.
    evidence: manual
  system3.tinit.check-halts:
    statement: The operator may continue when Tape Initialization's TYPE-CHECK finds no volume label, or an unexpired file. On the Model 15 it looks at every file of the volume.
    evidence: inferred
    basis: The choice is that of data management at an unexpired file. Initializing destroys all the files of a volume.
  system3.tinit.runaway:
    statement: TYPE-CHECK and TYPE-DISPLAY try to read a tape that has never been initialized, and it runs away.
    evidence: manual
  system3.tinit.cleaned:
    statement: TYPE-DISPLAY also runs away on a tape that has been cleaned, and not initialized since.
    evidence: manual
    untestable: >-
      Out of scope: no tape cleaner is modelled. To the unit, such a tape is as blank as a new one.
  system3.tinit.display:
    statement: TYPE-DISPLAY prints the volume label and the header labels.
    evidence: manual
  system3.tinit.files:
    statement: On the Model 15 only, FILES on a VOL statement has the headers of 1 to 999 files displayed, or of ALL. By default only the first file's are.
    evidence: manual
    section: VOL Statement
  system3.tinit.ascii:
    statement: ASCII-YES on a VOL statement writes ANSI labels in ASCII, and ASCII-NO, the default, IBM labels in EBCDIC.
    evidence: manual
    section: VOL Statement
  system3.tinit.density:
    statement: DENSITY on a VOL statement is that of the label, 200, 556, 800 or 1600. By default it is 1600 on nine tracks and 800 on seven.
    evidence: manual
    section: VOL Statement
  system3.tinit.id:
    statement: ID on a VOL statement fills the volume label's owner field. It has at most 10 characters, or 14 with ASCII-YES; a longer one is refused.
    evidence: disputed
    basis: The VOL statement sets these maxima, while Appendix A takes the ten leftmost characters of whatever is supplied. We cut nothing silently.
    section: VOL Statement; Volume Label Format
