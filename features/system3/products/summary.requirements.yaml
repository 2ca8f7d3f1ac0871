section: Magnetic Tape Support Summary
kind: program-product
requirements:
  system3.support.models:
    statement: >-
      RPG II and a tape sort serve every model, in card or disk versions. COBOL, FORTRAN, the assembler and Disk Sort serve
      all but the Card System, and the 1255 utility only Models 8, 10 Disk and 12.
    evidence: manual
    section: Chapter 4. Magnetic Tape Program Product Support
  system3.support.drives:
    statement: The tape sorts need three drives, and every other product one. Each can use four.
    evidence: manual
  system3.support.common:
    statement: >-
      Every product handles sequential files of fixed unblocked EBCDIC records, on nine tracks at either density, with IBM labels or none. The
      FILE statement, not the program, says which.
    evidence: manual
    section: Magnetic Tape Support Summary; Card RPG II; Disk RPG II; Subset ANS COBOL; FORTRAN IV
  system3.support.label-type-entry:
    statement: Disk RPG II accepts an entry for the type of label in a file description, and data management does not check it.
    evidence: manual
    section: Disk RPG II
    untestable: >-
      Out of scope: it is an entry of the RPG II language, which is not modelled. A program's description of a file has no label type.
  system3.support.nonstandard:
    statement: Every product that reads tape can pass over nonstandard labels. The 1255 utility only writes.
    evidence: manual
    section: Magnetic Tape Support Summary; Magnetic Character Reader Utility Program
  system3.support.bypass:
    statement: Bypassing labels is a function of the system control program, and so works with any product of the disk models.
    evidence: inferred
    basis: The summary has "yes" for the control program and "not applicable", rather than "no", for every product.
  system3.support.formats:
    statement: >-
      All program products but FORTRAN take fixed blocked records. Only the control program, Disk RPG II, COBOL and the assembler take
      variable ones, blocked or not; so the Card System has none. Only FORTRAN has spanned records.
    evidence: manual
    section: Magnetic Tape Support Summary; Variable Length Records
  system3.support.lengths:
    statement: >-
      Records and blocks run from 18 to 32,767 bytes; to 9999 for Disk RPG II and the tape sorts, and 4096 for Card RPG II.
      Disk Sort reads records of 9999 and writes 4096. Those of the 1255 utility have 55.
    evidence: manual
  system3.support.ascii:
    statement: >-
      All program products but FORTRAN take ASCII data and ANSI labels. RPG II includes the routines only if the file description asks, and
      then the FILE statement chooses the code.
    evidence: manual
    section: Magnetic Tape Support Summary; Card RPG II; Disk RPG II
  system3.support.seven-track:
    statement: All program products but the 1255 utility and those of the Card System take seven-track tape.
    evidence: manual
  system3.support.buffers:
    statement: RPG II, COBOL and the 1255 utility can have two I/O areas, and the control program and the assembler any number.
    evidence: manual
  system3.support.buffers-alternate:
    statement: With two I/O areas, a Card or Disk RPG II program uses them in turn, which makes it faster.
    evidence: manual
    section: Card RPG II; Disk RPG II
    untestable: >-
      Out of scope: main storage and the time that a program takes are not modelled. The tape is the same whichever area
      a block passes through.
  system3.support.volumes:
    statement: A file has one volume with FORTRAN or the 1255 utility, up to 31 on the Card System, and otherwise as many as the control program allows.
    evidence: manual
  system3.support.multifile:
    statement: Every product of the Model 15 takes multifile volumes.
    evidence: disputed
    basis: The summary says yes for the 1255 utility too, but two other tables give it no version for the Model 15.
  system3.support.rewind:
    statement: >-
      The control program, RPG II and the assembler let a program rewind or unload, and FORTRAN rewind. The others leave
      both to OCL. END overrides the program's choice.
    evidence: manual
    section: Magnetic Tape Support Summary; Card RPG II; Disk RPG II
  system3.support.spacing:
    statement: Only the control program and the assembler can space forward. They and FORTRAN can space backward, and write a tape mark.
    evidence: manual
    section: Magnetic Tape Support Summary; FORTRAN IV
  system3.support.read-backward:
    statement: Only the control program, the assembler and the tape sorts can read backward.
    evidence: manual
  system3.support.write-backward:
    statement: No product writes backward.
    evidence: manual
    untestable: No scenario could show it, since the 3410 has no such command for a program to ask for and be refused.
  system3.support.rpg-lengths:
    statement: For variable records, RPG II's block length must equal BLKL and its record length RECL less 4, as 132 and 60 do BLKL-132 and RECL-64. Otherwise it halts.
    evidence: manual
    section: Special Considerations for Variable Length Records
  system3.support.spanned:
    statement: An unformatted FORTRAN record may span several blocks of at least 18 bytes, which hold nothing else.
    evidence: manual
    section: FORTRAN IV
  system3.support.segments:
    statement: In a spanned FORTRAN record, a segment's descriptor has 1 in its third byte if it is the first, 2 if the last, and 3 if neither. The record has at most 32,767 bytes.
    evidence: disputed
    basis: The codes are those of IBM's larger systems. The text limits such a record only by the machine, but the summary and label 2 stop at 32,767.
    section: FORTRAN IV
  system3.support.compilers:
    statement: >-
      The compilers and the assembler need no tape unit. A program asks for tape in its own language: by TAPE in columns
      40 to 46, or a blank device name on the Model 15, in RPG II; by ordinary statements in COBOL; by a unit number and block
      size at compile time in FORTRAN; as for disk in the 1255 utility.
    evidence: manual
    section: Chapter 4. Magnetic Tape Program Product Support
    untestable: >-
      Out of scope: it concerns source programs and their compilers, which other manuals define and which are not modelled.
  system3.support.rpg-features:
    statement: >-
      RPG II loads and dumps tables and arrays on tape, and has FORCE, READ, DEBUG and EXCPT for it. The disk version takes
      record address files on tape, for processing within limits. The card version can overlay its open routines, and be
      loaded from tape.
    evidence: manual
    section: Card RPG II; Disk RPG II
    untestable: >-
      Out of scope: these are features of the RPG II language and compiler, which are not modelled. On tape they are ordinary files.
  system3.support.fortran-statements:
    statement: FORTRAN has formatted, list-directed and unformatted tape I/O, and END and ERR exits on READ.
    evidence: manual
    section: FORTRAN IV
    untestable: >-
      Out of scope: these are features of the FORTRAN language and library, which are not modelled.
  system3.support.storage:
    statement: >-
      COBOL needs 12K beyond the control program, and FORTRAN 9K. On the Model 10 Disk System they and the 1255 utility need
      16K, which with COBOL and tape leaves no room for dual programming. The tape sorts run on the smallest systems.
    evidence: manual
    section: Chapter 4. Magnetic Tape Program Product Support
    untestable: >-
      Out of scope: the processing unit and its storage are not modelled, and this shows on no tape.
  system3.support.disk-sort:
    statement: >-
      Disk Sort sorts a tape file in either sequence with work files on disk, and writes to tape or disk. It has a summary
      sort, and no checkpoints.
    evidence: manual
    section: Disk Sort Program
    untestable: >-
      Out of scope: Disk Sort and its disks are in another manual and are not modelled. Only its limits on tape files are.
  system3.support.program-numbers:
    statement: Each product has a program number for each model that it serves. Tape is standard in RPG II for Models 12 and 15, and a feature elsewhere.
    evidence: manual
    untestable: No scenario could show it, since these are numbers to order the products by.
