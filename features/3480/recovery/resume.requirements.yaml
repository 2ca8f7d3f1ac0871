section: Error Recovery Procedure Codes, Figure 5
kind: erp
impact: detail
requirements:
  3480.host.resume:
    statement: To resume is to go on, with no error signalled, at the command that was interrupted or, if that was performed, at the next one of its chain.
    evidence: manual
    section: Resume Processing
  3480.host.resume.data-chaining:
    statement: The host finds the place at which to resume by analyzing the CCWs, so that a data chain is taken as a whole.
    evidence: manual
    section: Resume Processing
  3480.host.resume.modes:
    statement: What a Mode Set, Set Tape-Write-Immediate or temporary unassignment has set for the rest of the chain is set again where it resumes.
    evidence: inferred
    basis: Each lasts only for its channel program, which unit check has ended. The chapter does not say how to carry them over.
    section: Resume Processing
  3480.host.reissue-limit:
    statement:
      The host gives up a command that keeps getting the same ERPA code after ten reissues, unless the operator is
      taking part.
    evidence: inferred
    basis: The manual sets no limit, and a job must end.
  3480.host.intervention:
    statement: A message that needs the operator stays active until the operator has acted, and only then does processing resume.
    evidence: manual
    section: Problem Determination and Error Recovery; Operator Intervention
  3480.host.21:
    statement: The host answers ERPA 21 with the message DATA STREAMING ERROR and a permanent OBR record, after which processing resumes.
    evidence: manual
  3480.host.4c:
    statement: The host answers ERPA 4C with the message CU. CHECK ONE ERROR and a permanent OBR record, after which processing resumes.
    evidence: manual
  3480.host.resumes-without-error:
    statement: The permanent error that ERPA 21 and 4C signal goes to the log and the console, and not to the program.
    evidence: disputed
    basis: Both rows signal a permanent error and resume, but resuming is defined as sending the user no error.
  3480.host.2a:
    statement: The host answers ERPA 2A with a miscellaneous data record (MDR) of the format 21 data, after which the command is reissued and processing resumes.
    evidence: manual
  3480.host.2b:
    statement: The host answers ERPA 2B with an MDR unless the Start I/O count is zero, after which processing resumes at the next CCW.
    evidence: manual
  3480.host.2b.count:
    statement: The Start I/O count is of the drive's use since its statistics were last recorded at ERPA 2B, apart from the command that fetches them.
    evidence: inferred
    basis: The manual does not define the count. If that command were counted it could never be zero.
  3480.host.33:
    statement: The host answers ERPA 33 with the messages INTERVENTION REQUIRED and RELOAD CARTRIDGE and, the first time only, a temporary OBR record, and issues the command again.
    evidence: manual
  3480.host.34:
    statement: The host answers ERPA 34 with the messages INTERVENTION REQUIRED and UNLOAD CARTRIDGE and, the first time only, a temporary OBR record, and issues the command again.
    evidence: manual
  3480.host.3a:
    statement: The host answers ERPA 3A with the messages INTERVENTION REQUIRED and MAKE DRIVE X READY, and issues the command again.
    evidence: manual
  3480.host.42:
    statement: The host answers ERPA 42 with the message SUBSYSTEM IN DEGRADED MODE and a permanent OBR record, and issues the command again.
    evidence: manual
  3480.host.43:
    statement: The host answers ERPA 43 with the messages INTERVENTION REQUIRED and MAKE DRIVE X READY, and issues the command again.
    evidence: manual
  3480.host.48:
    statement: The host answers ERPA 48 with a temporary OBR record, and issues the command again.
    evidence: manual
