section: Mode Set (DB)
kind: command
requirements:
  3480.mode-set.accepted:
    statement: Mode Set accepts any setting of bits 2, 3 and 7.
    evidence: manual
  3480.mode-set.tape-format:
    statement: Bits 0 and 1 other than 00 get command reject.
    evidence: manual
  3480.mode-set.format-from-tape:
    statement: The tape format counts only for writing from the beginning of tape; reading takes it from the tape.
    evidence: manual
    untestable: There is one format, so no choice can be seen to take effect.
  3480.mode-set.reserved-bits:
    statement: Any of bits 4 to 6 gets command reject.
    evidence: manual
  3480.mode-set.recovery-inhibited:
    statement: With bit 7 on the control unit does not recover, and a temporary data check is reported as ERPA 23 or 25.
    evidence: manual
  3480.mode-set.recovery-restored:
    statement: Recovery is back after a Mode Set with bit 7 off, and when the channel program ends.
    evidence: manual
