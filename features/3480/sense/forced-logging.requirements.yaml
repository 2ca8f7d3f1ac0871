section: Control Access (E3)
kind: sense
impact: detail
requirements:
  3480.forced-logging.reports:
    statement:
      In forced logging mode each recovered error brings unit check, with ERPA 48 in format 19, which is laid out
      like format 20.
    evidence: manual
    section: Control Access (E3); Sense Byte 7; Figure 5
  3480.forced-logging.scope:
    statement: Byte 1 of Control Access mode 01 turns forced logging on for all drives (01) or for the addressed one (02).
    evidence: manual
  3480.forced-logging.both-control-units:
    statement: Turning forced logging on for all drives reaches both control units.
    evidence: manual
  3480.forced-logging.deactivate:
    statement:
      Control Access mode 02 turns forced logging off for the addressed drive (02), or for all drives (01) except those
      for which it was turned on singly.
    evidence: manual
  3480.forced-logging.reset:
    statement: Power-on reset, IML, the CU Offline position and a check 1 error end forced logging, and a system reset does not.
    evidence: manual
  3480.forced-logging.sense-reset:
    statement: Sense data in format 19 is reset by its Sense, by the next command and by power-on reset.
    evidence: manual
    section: Chapter 3, Status and Sense Bytes
  3480.forced-logging.sense-channel-resets:
    statement: Sense data in format 19 is reset by a system reset and by a selective reset.
    evidence: inferred
    section: Chapter 3, Status and Sense Bytes
    basis: Both spare a deferred unit check, and the manual does not say whether ERPA 48 comes as one.
  3480.forced-logging.log-unaffected:
    statement: The buffered log counts as usual in forced logging mode.
    evidence: manual
    section: Control Access (E3), Note 4
  3480.forced-logging.format-20-unaffected:
    statement: Errors that have sense format 20 keep it in forced logging mode.
    evidence: manual
    section: Sense Byte 7
