section: Operator's Panel
kind: panel
impact: detail
requirements:
  3410.key.reset:
    statement: RESET takes away ready, so that the unit answers no tape command.
    evidence: manual
  3410.key.reset-stops:
    statement: RESET stops a moving tape.
    evidence: manual
  3410.key.start:
    statement: START makes a loaded unit ready, with the tape where it is.
    evidence: manual
    impact: data
  3410.key.start-idle:
    statement: START does nothing on a unit that is ready, or not loaded.
    evidence: manual
  3410.key.start-early:
    statement: START during a load or a rewind takes effect when the tape comes to rest.
    evidence: manual
  3410.key.locked-out:
    statement: While a unit is ready, LOAD REWIND and UNLOAD REWIND do nothing.
    evidence: manual
    impact: data
  3410.key.load:
    statement: LOAD REWIND loads an unloaded tape and brings it to load point.
    evidence: manual
    impact: data
  3410.key.rewind:
    statement: LOAD REWIND takes a loaded tape that is not ready back to load point, and does nothing to one that is there.
    evidence: manual
  3410.key.unload:
    statement: UNLOAD REWIND unloads a unit that is not ready, rewinding first unless the tape is at load point.
    evidence: manual
  3410.key.leader:
    statement: For a load, the load point marker must lie to the left of the vacuum columns.
    evidence: manual
    untestable: No scenario could show it. It tells the operator how far to wind the leader by hand, and gives no behaviour for a tape that is threaded otherwise.
  3410.key.no-reel:
    statement: LOAD REWIND does nothing on a unit without a reel, or while the tape is already moving by a key.
    evidence: inferred
    basis: The manual lists what the key does for a tape at rest, and nothing else.
  3410.key.fresh-start:
    statement: A newly mounted reel finds the unit in read and forward status, in its usual density.
    evidence: inferred
    basis: The manual does not say what loading leaves. It moves the tape forward, and must not erase it.
