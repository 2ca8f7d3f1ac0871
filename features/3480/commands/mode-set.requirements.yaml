section: Mode Set (DB)
kind: command
impact: detail
requirements:
  3480.mode-set.accepted:
    statement: Mode Set accepts any setting of bits 2, 3 and 7.
    evidence: manual
  3480.mode-set.default:
    statement: Mode Set with a byte of zeros ends normally, and does not move the tape.
    evidence: manual
    impact: software
    witnesses:
      - program: linux
        effect: Every read, write and motion fails, since each channel program begins with this Mode Set.
        known: deduced
  3480.mode-set.tape-format:
    statement: Mode Set with bits 0 and 1 other than 00 gets command reject.
    evidence: manual
  3480.mode-set.format-from-tape:
    statement: The tape format of Mode Set counts only for writing from the beginning of tape; reading takes it from the tape.
    evidence: manual
    untestable: 'No scenario could show it: there is one format, so no choice can be seen to take effect.'
  3480.mode-set.reserved-bits:
    statement: On an A11 or A22, Mode Set with any of bits 4 to 6 on gets command reject.
    evidence: manual
  3480.mode-set.recovery-inhibited:
    statement: With Mode Set bit 7 on the control unit does not recover, and a temporary data check is reported as ERPA 23 or 25.
    evidence: manual
  3480.mode-set.other-data-checks:
    statement: With Mode Set bit 7 on, a bad ID mark, a void and a block out of sequence still give ERPA 28, 31 and 41.
    evidence: disputed
    basis:
      The page gives 23 or 25 for all that sets sense bit 0.4, which these three do. Figure 5 puts only temporary read
      and write errors under 23 and 25, and makes no exception to the other codes.
  3480.mode-set.recovery-restored:
    statement: The control unit's recovery is back after a Mode Set with bit 7 off, and when the channel program ends.
    evidence: manual
  3480.mode-set.buffered-blocks:
    statement: A buffered block is written with the recovery mode of its channel program, even after that has ended.
    evidence: inferred
    basis: Note 3 ends the mode with the program, and is silent on blocks that the program leaves behind. System Reset
      keeps Mode Set values until such blocks are written.
