section: Loop Write-to-Read
kind: command
impact: detail
requirements:
  3803.loop.at-load-point:
    statement: At load point every nine-track 3420 runs Loop Write-to-Read (8B) at 1600 bpi. Elsewhere it runs in the unit's present mode.
    evidence: inferred
    basis: It is not on our page. A summary of page 24 gives the first sentence, where the STC has 6250 bpi on its 3600 units. The second is the STC's.
    on3420: inferred
