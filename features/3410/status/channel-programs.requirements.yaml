section: Preface
kind: command
impact: data
requirements:
  3410.channel.block-length:
    statement: After a read, the CCW count less the residual count is the length of the block.
    evidence: manual
    section: Action V, Step 1
    witnesses:
      - program: mvs-erp
        effect: It takes the length of a damaged block from the residual count, and drops a real block as noise.
        known: deduced
  3410.channel.data-chaining:
    statement: Data chaining spreads one block over several areas, and the CSW shows the CCW and the count where it ended.
    evidence: inferred
    basis: Action V relies on it. The rule itself is in the Principles of Operation, GA22-7000, to which the preface defers.
    section: Action V, Step 1
    witnesses:
      - program: mvs-erp
        effect: It judges a damaged block by the CCW and the count at which its data chain ended, and drops a real block as noise.
        known: deduced
  3410.channel.skip:
    statement: A read with the skip flag passes the block and stores none of it.
    evidence: manual
    section: Action V, Steps 6 and 10
    witnesses:
      - program: mvs-erp
        effect: It measures a block by a read in the opposite direction with the skip flag, and the block overwrites storage.
        known: deduced
  3410.channel.incorrect-length:
    statement: A read whose count differs from the length of the block gives incorrect length, unless that is suppressed.
    evidence: inferred
    basis: Figure 6 checks for it. The rule itself is in the Principles of Operation, GA22-7000, to which the preface defers.
    section: Figure 6, Status and Sense Indicator Checking Sequence
    witnesses:
      - program: iehinitt
        effect: It reads each label back with its exact length and no SLI, and takes a good label for a bad one.
        known: deduced
      - program: mvs-erp
        effect: It measures a block by a read without SLI, and does not learn that the block is longer than the count.
        known: deduced
  3410.channel.transfer-in-channel:
    statement: Transfer in Channel continues a chain elsewhere, and sends nothing to the subsystem.
    evidence: inferred
    basis: Action V relies on it. The rule itself is in the Principles of Operation, GA22-7000, to which the preface defers.
    section: Action V, Step 4
    impact: software
    witnesses:
      - program: sadmp
        effect: Its retry of a failed Write ends in a TIC to that Write, which is then not issued.
        known: deduced
