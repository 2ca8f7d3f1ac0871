section: Preface
kind: command
requirements:
  3410.channel.block-length:
    statement: After a read, the CCW count less the residual count is the length of the block.
    evidence: manual
    section: Action V, Step 1
  3410.channel.data-chaining:
    statement: Data chaining spreads one block over several areas, and the CSW shows the CCW and the count where it ended.
    evidence: inferred
    basis: Action V relies on it. The rule itself is in the Principles of Operation, GA22-7000, to which the preface defers.
    section: Action V, Step 1
  3410.channel.skip:
    statement: A read with the skip flag passes the block and stores none of it.
    evidence: manual
    section: Action V, Steps 6 and 10
  3410.channel.incorrect-length:
    statement: A read whose count differs from the length of the block gives incorrect length, unless that is suppressed.
    evidence: inferred
    basis: Figure 6 checks for it. The rule itself is in the Principles of Operation, GA22-7000, to which the preface defers.
    section: Figure 6, Status and Sense Indicator Checking Sequence
  3410.channel.transfer-in-channel:
    statement: Transfer in Channel continues a chain elsewhere, and sends nothing to the subsystem.
    evidence: inferred
    basis: Action V relies on it. The rule itself is in the Principles of Operation, GA22-7000, to which the preface defers.
    section: Action V, Step 4
