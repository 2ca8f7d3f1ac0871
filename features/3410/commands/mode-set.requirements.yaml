section: Figure 2, Command Byte Coding
kind: command
impact: detail
requirements:
  3410.mode-set-1.without-feature:
    statement: A control without the seven-track feature accepts each Mode Set 1 code and changes nothing by it.
    evidence: manual
    impact: data
  3410.mode-set-2.accepted:
    statement: Every control accepts both Mode Set 2 codes, C3 and CB, whichever density feature it has.
    evidence: manual
    impact: software
    witnesses:
      - program: ddr
        effect: A dump with the option MODE 800 begins with CB, and fails at once.
        known: deduced
  3410.mode-set-2.without-feature:
    statement: A control without nine-track NRZI accepts each Mode Set 2 code and changes nothing by it.
    evidence: manual
  3410.mode-set.resets-sense:
    statement: A mode set for a feature that the control lacks still resets the sense data.
    evidence: manual
  3410.mode-set.no-6250:
    statement: The 6250 bpi mode set (D3) is rejected.
    evidence: inferred
    basis: Figure 2 lists only C3 and CB as Mode Set 2, and the manual is older than 6250 bpi recording.
  3410.no-operation.accepted:
    statement: No-Operation (03) is accepted and does not move the tape.
    evidence: inferred
    basis: Figure 2 omits the code, but its notes speak of a NOP, and ET 050-0 describes one for the compatible control.
    impact: software
    witnesses:
      - program: mvs-open
        effect: It follows each motion command with No-Operation to wait for it, so every open and close fails.
        known: deduced
      - program: ddr
        effect: A dump with default options begins with No-Operation, and fails at once.
        known: deduced
