section: Principles of Operation (GA22-7000-4), Data Chaining
kind: command
impact: data
requirements:
  guests.data-chaining.forward:
    statement: When the count of a Read with the chain-data flag runs out, the block goes on into the next CCW's area.
    evidence: manual
    on3420: manual
  guests.data-chaining.backward:
    statement: When the count of a Read Backward with the chain-data flag runs out, the block goes on downward into the next CCW's area.
    evidence: manual
    on3420: manual
    section: Principles of Operation (GA22-7000-4), Data Chaining and Read Backward
  guests.data-chaining.through-tic:
    statement: Data chaining goes on through Transfer in Channel, with the command that began the chain.
    evidence: manual
    on3420: manual
    section: Principles of Operation (GA22-7000-4), Transfer in Channel
