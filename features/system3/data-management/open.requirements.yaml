section: Tape Data Management
kind: data-management
requirements:
  system3.open.linked-in:
    statement: The compiler includes the tape data management routines in the object program.
    evidence: manual
    untestable: >-
      Out of scope: it says where System/3 keeps its code. No compiler is modelled, and nothing on a tape shows it.
  system3.open.online:
    statement: A file without DEFER-YES has to be online when the program begins. A file with DEFER-YES has to be online when it is opened.
    evidence: manual
    section: Tape Data Management; DEFER
  system3.open.volume:
    statement: Before any processing, the volume label is checked against REEL.
    evidence: manual
    section: Internal Labels; REEL
  system3.open.any-volume:
    statement: An output file without REEL goes on whichever standard labeled tape is mounted.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, REEL
  system3.open.name:
    statement: Before any processing, the name in an input file's header is checked against LABEL, or against NAME if there is none. Without standard labels no name is checked.
    evidence: manual
    section: Internal Labels; LABEL
  system3.open.date:
    statement: DATE is verified against the creation date in the label, for an input file and for an output file alike.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, DATE
  system3.open.another-reel:
    statement: When a reel is missing, wrong or without its ring, or its unit is taken, the operator may see to it and retry, but may not go on with the wrong one.
    evidence: inferred
    basis: The choices at these halts are in the halt guide. Labels are said to ensure that the correct reel is used.
  system3.open.write-ring:
    statement: Nothing can be written on a reel without its write-enable ring.
    evidence: manual
    section: File Protection
  system3.open.initialized:
    statement: A tape must be initialized before it is used, and never again unless it is to have a new volume label.
    evidence: manual
    section: Tape Initialization Program
  system3.open.unexpired:
    statement: Writing over an unexpired file halts, and the operator may cancel the job or continue.
    evidence: manual
    section: Tape Data Management; RETAIN
  system3.open.retention:
    statement: A file may be written over once the days of RETAIN have passed; at once, if it is omitted; never, if it is 999.
    evidence: manual
    section: Keyword Parameters for the FILE Statement, RETAIN
  system3.open.permanent-date:
    statement: RETAIN-999 is recorded as the expiration date 99365. That date and 99366 never come.
    evidence: inferred
    basis: The manual does not say how a permanent file is marked. This is the convention of IBM's other systems.
  system3.open.allocation:
    statement: Any program level may use any tape unit, but the system allocates the units so that no two levels have the same one.
    evidence: manual
    section: Dual Programming or Multiprogramming
  system3.open.one-file-a-unit:
    statement: Two files of one program cannot be open on the same unit at once.
    evidence: inferred
    basis: A unit has one position, and the manual does not say what becomes of the attempt.
  system3.open.communications:
    statement: On Models 8, 10 Disk and 12, a program that uses BSCA or the SIOC can have no multivolume file and no DEFER-YES. The Model 15 has no such limit.
    evidence: manual
    section: Tape File Formats; DEFER
  system3.open.dual-program-storage:
    statement: Tape with dual programming takes 16K of main storage on the Model 8 and the Model 10 Disk System.
    evidence: manual
    section: Dual Programming or Multiprogramming
    untestable: >-
      Out of scope: the processing unit and its storage are not modelled, and this shows on no tape.
