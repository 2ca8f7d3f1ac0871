section: Data Security Erase (97)
kind: command
impact: detail
requirements:
  3480.erase-gap.skipped:
    statement: Reading and spacing pass over what Erase Gap wrote, and it counts as no block.
    evidence: manual
    section: Erase Gap (17)
    impact: data
  3480.data-security-erase.destroys:
    statement: Data Security Erase overwrites all that lies between the head and the physical end of the tape.
    evidence: manual
    impact: data
    witnesses:
      - program: linux
        effect: Erasing a tape reports success, and the data can still be read.
        known: deduced
  3480.data-security-erase.chained:
    statement: Data Security Erase gets command reject unless it is command-chained directly from Erase Gap.
    evidence: manual
  3480.data-security-erase.only-when-chained:
    statement: Data Security Erase that is not command-chained from Erase Gap erases nothing.
    evidence: manual
    impact: data
  3480.data-security-erase.no-unit-exception:
    statement: Data Security Erase never presents unit exception, although it passes the logical end of tape.
    evidence: manual
  3480.data-security-erase.locate:
    statement: After Data Security Erase, Locate Block finds the data before the erased part, and writing can extend that data.
    evidence: manual
    impact: data
  3480.data-security-erase.frees-control:
    statement: The control unit serves other drives while one performs Data Security Erase.
    evidence: manual
  3480.data-security-erase.power:
    statement:
      If the drive loses power during Data Security Erase, control unit end, device end and unit check come when the
      power is back.
    evidence: manual
    impact: data
  3480.data-security-erase.position:
    statement: Data Security Erase leaves the tape at its physical end.
    evidence: inferred
    basis: The pattern is written up to there, and the page advises Locate Block afterwards.
  3480.data-security-erase.unpredictable:
    statement: Reading, spacing or writing in the midst of tape that Data Security Erase has erased has no predictable result.
    evidence: manual
    untestable: 'No scenario could show it: every outcome conforms.'
  3480.data-security-erase.refused-itself:
    statement:
      Data Security Erase is itself refused on a drive that is not ready, not online, protected or assigned elsewhere,
      and can get a deferred unit check.
    evidence: manual
    section: Data Security Erase (97); Status Byte, Bit 6; Sense Byte 0, Bit 0
    untestable:
      'No scenario could show it: the Erase Gap that it must be chained from meets each of these first, and without one
      it is rejected in any case. The scenarios see it refused in those two ways.'
  3480.erase.patterns:
    statement: Erase Gap and Write Tape Mark each write a pattern of their own, and Data Security Erase a random one.
    evidence: manual
    section: Data Security Erase (97); Erase Gap (17); Write Tape Mark (1F)
    untestable: 'Out of scope: no command transfers these patterns, and the 18-track code is not modelled.'
