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
  stc.channel.data-chaining-backward:
    statement: A data-chained Read Backward (0C) puts the last bytes of the block in the first area, and each earlier part in the next.
    evidence: inferred
    on3420: inferred
    basis: The manual leaves the channel's part to the Principles of Operation, GA22-7000.
    impact: data
    witnesses:
      - program: mvs-erp
        effect: It provides for data-chained reads in either direction, and hands the program wrong bytes as a good block.
        known: deduced
