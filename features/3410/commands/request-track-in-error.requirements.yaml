section: Request Track-in-Error
kind: command
requirements:
  3410.request-tie.takes-a-byte:
    statement: Request Track-in-Error (1B) takes one byte, a copy of sense byte 2, from the host.
    evidence: manual
  3410.request-tie.no-effect-in-pe:
    statement: In phase-encoded mode Request Track-in-Error is executed, and makes no difference to the next read.
    evidence: manual
