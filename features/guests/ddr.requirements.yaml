section: DDR, Dump and Restore
kind: command
impact: software
requirements:
  guests.ddr.dump:
    statement: "DDR's dump is recorded as it is sent: a header chained from No-Operation or Mode Set 2, the tracks, and a trailer chained to Write Tape Mark and then to Rewind or No-Operation."
    evidence: inferred
    basis: Seen while DDR of VM/370 Release 6 ran.
    on3420: inferred
    impact: data
    witnesses:
      - program: ddr
        effect: The dump fails, or cannot be restored.
        known: deduced
  guests.ddr.unload:
    statement: The Rewind Unload with which DDR ends a job or gives up a reel presents channel end alone, whether it stands alone or last in a chain, and then exactly control unit end, device end and unit check.
    evidence: inferred
    basis: Seen while DDR of VM/370 Release 6 ran. It takes channel end for completion, and intervention required with device end for a call to issue the program again.
    on3420: inferred
    kind: status
    witnesses:
      - program: ddr
        effect: It issues its last channel program again. The job never ends, or fails at a change of reel. After a dump, each reel mounted next is overwritten at load point.
        known: run
  guests.ddr.restore:
    statement: DDR finds the header of a dump by a read of 80 bytes, if need be after Backspace File has run into load point with unit check and bit 1.4, and none of bits 0.0 to 0.3 and 0.5.
    evidence: inferred
    basis: Read in the object deck of DDR, VM/370 Release 6.
    on3420: inferred
    witnesses:
      - program: ddr
        effect: The restore does not find the header of the dump, and stops.
        known: deduced
  guests.ddr.end-of-reel:
    statement: Beyond the end-of-tape marker, the Write and the Write Tape Mark in DDR's closing chain are each done, and each end the chain with unit exception and their own CCW address.
    evidence: inferred
    basis: Seen while DDR of VM/370 Release 6 ran.
    on3420: inferred
    impact: data
    witnesses:
      - program: ddr
        effect: It restarts the chain at the wrong CCW, so the reel lacks its trailer or has it twice.
        known: deduced
  guests.ddr.next-reel:
    statement: A Write to a unit with no reel gets intervention required without device end, and device end comes once a reel is mounted.
    evidence: inferred
    basis: Seen while DDR of VM/370 Release 6 ran.
    on3420: inferred
    kind: status
    witnesses:
      - program: ddr
        effect: It does not wait for the next reel, or waits for ever.
        known: deduced
  guests.ddr.protected:
    statement: A Write chained from No-Operation on a protected reel leaves both command reject and file protected in the sense data, with none of bits 0.1 to 0.3, and the same program works once that reel has been unloaded and one with a ring mounted.
    evidence: inferred
    basis: Seen while DDR of VM/370 Release 6 ran.
    on3420: inferred
    kind: sense
    witnesses:
      - program: ddr
        effect: It reports a permanent error instead of asking for the ring.
        known: deduced
  guests.ddr.retry:
    statement: DDR's repositioning chains, which end in No-Operation, bring the tape back in front of the block that failed, or stop with unit check at load point.
    evidence: inferred
    basis: Read in the object deck of DDR, VM/370 Release 6.
    on3420: inferred
    impact: data
    witnesses:
      - program: ddr
        effect: It retries on the wrong block, so the disk or the dump gains or loses a track.
        known: deduced
  guests.ddr.tape-mark-retry:
    statement: The backspace in DDR's retry of Write Tape Mark ends its chain with unit exception and its own CCW address. The rest of the chain, and the Write Tape Mark again, then leave one mark after the trailer.
    evidence: inferred
    basis: Read in the object deck of DDR, VM/370 Release 6. Once it has begun a trailer, it answers unit exception by going on at the next CCW.
    on3420: inferred
    impact: data
    witnesses:
      - program: ddr
        effect: It erases the trailer of the dump, or leaves the mark that failed in front of the good one.
        known: deduced
  guests.ddr.cleaner-at-load-point:
    statement: In DDR's chain for the tape cleaner, the backspace that meets load point is the first with no block behind it. A forward space for each backspace up to that one leaves the tape beyond the block that failed.
    evidence: inferred
    basis: The chains are read in the object deck of DDR, VM/370 Release 6. That the failing backspace passes no block is what IEHINITT and MVS's own cleaner sequence count on.
    on3420: inferred
    impact: detail
    witnessDiffers: DDR counts the failing backspace as a block passed. So in the first four blocks of a reel it would, as we read it, go on from its fourth retry with the block after the one that failed. No device is held to what DDR expects here.
