section: Principles of Operation (GA22-7000-4), Chaining, figure "Channel Chaining Action"
kind: status
impact: data
requirements:
  guests.length.indicated:
    statement: Without SLI, a read whose count is not the length of the block gives incorrect length.
    evidence: manual
    on3420: manual
  guests.length.exact:
    statement: A read whose count is the length of the block gives no incorrect length, even without SLI.
    evidence: manual
    on3420: manual
  guests.length.ends-chain:
    statement: Incorrect length ends a channel program, so that the command chained next is not issued.
    evidence: manual
    on3420: manual
    section: Principles of Operation (GA22-7000-4), Command Chaining
  guests.skip.stores-nothing:
    statement: With the skip flag, a read counts the bytes of the block and stores none.
    evidence: manual
    on3420: manual
    kind: command
    section: Principles of Operation (GA22-7000-4), Read and Read Backward; System/360 Field Engineering Manual, Channel Command Word
