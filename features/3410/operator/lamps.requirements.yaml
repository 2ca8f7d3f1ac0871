section: Operator's Panel
kind: panel
impact: detail
requirements:
  3410.lamp.select:
    statement: SELECT is lit while the control operates the unit.
    evidence: manual
  3410.lamp.ready:
    statement: READY is lit while the unit can take commands, which needs a loaded tape at rest, a closed cover, and START.
    evidence: manual
  3410.lamp.file-protect:
    statement: FILE PROTECT is lit when the reel has no ring, and when the unit is not ready. The unit can then neither write nor erase.
    evidence: manual
  3410.lamp.tape-indicate:
    statement: TAPE INDICATE comes on when the end-of-tape marker passes forward, and goes out when it passes backward.
    evidence: manual
