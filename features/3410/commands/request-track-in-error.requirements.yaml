section: Request Track-in-Error
kind: command
impact: detail
requirements:
  3410.request-tie.takes-a-byte:
    statement: Request Track-in-Error (1B) takes one byte, a copy of sense byte 2, from the host.
    evidence: manual
    impact: software
    witnesses:
      - program: mvs-erp
        effect: It sends the command before each reread, and takes a command reject for a permanent error. So no read data check is recovered.
        known: deduced
      - program: dmprs
        effect: It chains each reread to this command, so the block is never read again.
        known: deduced
  3410.request-tie.no-effect-in-pe:
    statement: In phase-encoded mode Request Track-in-Error is executed, and makes no difference to the next read.
    evidence: manual
    impact: software
    witnesses:
      - program: dmprs
        effect: It chains each reread to this command in every mode, and the reread fails or has wrong data.
        known: deduced
  3410.request-tie.corrects:
    statement: Given sense byte 2 by Request Track-in-Error, the control corrects a single-track error in the next nine-track NRZI block that it reads.
    evidence: manual
    impact: data
  3410.request-tie.next-block-only:
    statement: The byte that Request Track-in-Error sends serves only the next read.
    evidence: manual
    section: Request Track-in-Error; Action V, Step 4
    impact: data
  3410.request-tie.lost:
    statement: Another command between Request Track-in-Error and the read loses the track-in-error byte.
    evidence: inferred
    basis: Action V warns that other commands may destroy it, without saying which do.
    section: Action V, Step 4
  3410.request-tie.no-effect-in-seven-track:
    statement: On a seven-track unit Request Track-in-Error is executed, and corrects nothing.
    evidence: manual
  3410.request-tie.parity-track:
    statement: Sense byte 2 is zero when the track in error is the parity track, and Request Track-in-Error with that byte corrects it.
    evidence: inferred
    basis: Byte 2 has a bit for each of the eight data tracks, and X'03' for none. That leaves zero for the ninth.
    section: Sense Byte 2
