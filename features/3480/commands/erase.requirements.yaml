section: Data Security Erase (97)
kind: command
requirements:
  3480.erase-gap.skipped:
    statement: Reading and spacing pass over what Erase Gap wrote, and it counts as no block.
    evidence: manual
    section: Erase Gap (17)
  3480.data-security-erase.destroys:
    statement: Data Security Erase overwrites all that lies between the head and the physical end of the tape.
    evidence: manual
  3480.data-security-erase.chained:
    statement: It gets command reject unless it is command-chained directly from Erase Gap.
    evidence: manual
  3480.data-security-erase.no-unit-exception:
    statement: It never presents unit exception, although it passes the logical end of tape.
    evidence: manual
  3480.data-security-erase.locate:
    statement: Afterwards Locate Block finds the data before the erased part, and writing can extend that data.
    evidence: manual
  3480.data-security-erase.frees-control:
    statement: The control unit serves other drives while one erases.
    evidence: manual
  3480.data-security-erase.power:
    statement: If the drive loses power while erasing, control unit end, device end and unit check come when the power is back.
    evidence: manual
  3480.data-security-erase.position:
    statement: The tape is left at its physical end.
    evidence: inferred
    basis: The pattern is written up to there, and the page advises Locate Block afterwards.
  3480.data-security-erase.unpredictable:
    statement: Reading, spacing or writing in the midst of erased tape has no predictable result.
    evidence: manual
    untestable: Every outcome conforms.
