section: Request Track-in-Error
kind: command
requirements:
  3410.request-tie.takes-a-byte:
    statement: Request Track-in-Error (1B) takes one byte, a copy of sense byte 2, from the host.
    evidence: manual
  3410.request-tie.no-effect-in-pe:
    statement: In phase-encoded mode Request Track-in-Error is executed, and makes no difference to the next read.
    evidence: manual
  3410.request-tie.corrects:
    statement: Given sense byte 2, the control corrects a single-track error in the next nine-track NRZI block that it reads.
    evidence: manual
  3410.request-tie.next-block-only:
    statement: The track-in-error byte serves one read.
    evidence: manual
    section: Request Track-in-Error; Action V, Step 4
  3410.request-tie.lost:
    statement: Another command between Request Track-in-Error and the read loses the byte.
    evidence: inferred
    basis: Action V warns that other commands may destroy it, without saying which do.
    section: Action V, Step 4
  3410.request-tie.no-effect-in-seven-track:
    statement: On a seven-track unit Request Track-in-Error is executed, and corrects nothing.
    evidence: manual
  3410.request-tie.parity-track:
    statement: Byte 2 is zero when the track in error is the parity track, and that byte corrects it.
    evidence: inferred
    basis: Byte 2 has a bit for each of the eight data tracks, and X'03' for none. That leaves zero for the ninth.
    section: Sense Byte 2
