section: MVS, Error Recovery and Channel Programs
kind: status
impact: software
requirements:
  guests.channel.block-length:
    statement: After a read in either direction, the count less the residual count is the length of the block.
    evidence: inferred
    basis: The reel manuals leave the channel's part to the Principles of Operation, GA22-7000. MVS measures a block so in IGE0000I.
    on3420: inferred
    impact: data
    witnesses:
      - program: mvs-erp
        effect: It computes a wrong address and count for the opposite read, and hands the program shifted data.
        known: deduced
  guests.channel.transfer-in-channel:
    statement: Transfer in Channel goes on with the CCW that it names.
    evidence: inferred
    basis: The reel manuals leave the channel's part to the Principles of Operation, GA22-7000. Stand-alone dump joins its Writes so in AMDSASIO.
    on3420: inferred
    impact: data
    witnesses:
      - program: sadmp
        effect: It loses the records after the first of a chain.
        known: deduced
  guests.channel.chain-stops:
    statement: A command that presents unit check or unit exception is the last of its chain to run, and the CSW names its CCW.
    evidence: inferred
    basis: The reel manuals leave the channel's part to the Principles of Operation, GA22-7000. MVS and DDR restart a chain at the CCW that the CSW names.
    on3420: inferred
    impact: data
    witnesses:
      - program: ddr
        effect: It runs the rest of a chain twice, or not at all.
        known: deduced
      - program: mvs-erp
        effect: It retries the wrong command.
        known: deduced
