section: Figure 5, Error Recovery Codes
kind: erp
impact: detail
requirements:
  3480.erpa.22-path-equipment:
    statement: A drive adapter error, a lasting buffer error on the lower interface or an unusable internal path gives ERPA 22, and sense byte 2 identifies the path.
    evidence: manual
    impact: data
  3480.erpa.22-other-control-unit:
    statement: With two control units, a read or a spacing command gets round a broken internal path through the other.
    evidence: inferred
    section: Chapter 4, Read Operations
    basis: The manual says that some failures are retried through every control unit and path, without naming them.
  3480.erpa.22-every-combination:
    statement: With two control units, the retries for some failures go through each pairing of a control unit and a path.
    evidence: manual
    section: Chapter 4, Read Operations
    untestable: 'No scenario could show it: the manual names neither the failures nor the paths, and only the outcome of the retries reaches the host.'
  3480.erpa.2c-permanent-equipment:
    statement: An error in the hardware or microprogram of the control unit that it cannot recover from gives ERPA 2C.
    evidence: manual
    impact: data
  3480.erpa.2d-erase-failure:
    statement: An error during Data Security Erase, or the drive going not ready, gives ERPA 2D.
    evidence: manual
    impact: data
  3480.erpa.32-load-assistance:
    statement: Loss of tape tension gives ERPA 32.
    evidence: manual
    impact: data
  3480.erpa.32-not-ready:
    statement: A drive that has lost tape tension is not ready.
    evidence: inferred
    basis: Load Display equates being loaded with having tension; Figure 5 names no sense bit for this code.
  3480.erpa.35-drive-equipment:
    statement: A drive error that the control unit cannot recover from gives ERPA 35.
    evidence: manual
    impact: data
  3480.erpa.35-check-message:
    statement: Load Display while the drive shows a check code gives ERPA 35.
    evidence: manual
  3480.erpa.35-no-check-message:
    statement: An error of the control unit puts no check code on the drive.
    evidence: inferred
    basis: The manual does not say which errors are displayed, and treats the check code as a drive error.
  3480.erpa.36-patch-load:
    statement: Patches that cannot be loaded into the drive give ERPA 36.
    evidence: manual
  3480.erpa.42-degraded-mode:
    statement: A condition that can slow the subsystem gives ERPA 42, and the command can be issued again.
    evidence: manual
  3480.erpa.47-control-unit-error:
    statement: An error that makes the control unit initialize itself again gives ERPA 47, and it carries on.
    evidence: manual
    impact: data
  3480.erpa.4a-erp-failed:
    statement: A data handling failure that the control unit cannot recover from gives ERPA 4A.
    evidence: manual
    impact: data
  3480.erpa.4b-incompatible:
    statement: A drive that asks for patches when there are none gives ERPA 4B.
    evidence: manual
  3480.erpa.4c-recovered-check-one:
    statement: A hardware error that the control unit has recovered from gives ERPA 4C.
    evidence: manual
  3480.erpa.news-comes-later:
    statement: ERPA 21, 42 and 4C come as deferred unit checks, after the command that met their cause is complete.
    evidence: inferred
    basis: The host is to resume or reissue without repositioning. The manual does not say which command gets the unit
      check.
