section: Chapter 4, Burst Commands
kind: status
impact: detail
requirements:
  stc.channel.data-chaining:
    statement: Data chaining spreads one block over several areas, and the CSW shows the CCW and the count where it ended.
    evidence: inferred
    on3420: inferred
    basis: The manual leaves the channel's part to the Principles of Operation, GA22-7000.
    impact: data
    witnesses:
      - program: sadmp
        effect: It gathers each record from a header and a page by data chaining, so the dump is unreadable.
        known: deduced
