section: Chapter 4, Burst Commands
kind: command
impact: detail
requirements:
  stc.write.block:
    statement: Write (01) records the channel's data as a block.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: iehinitt
        effect: It reads each label back, finds other bytes, and reports that the tape cannot be labelled.
        known: deduced
  stc.write.readback:
    statement: All of a GCR block is read back and checked as it is written.
    evidence: manual
    section: Chapter 1, General
    impact: data
    on3420: inferred
  stc.read.block:
    statement: Read Forward (02) passes the next block to the channel, and stops in the gap after it.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: dmprs
        effect: It restores the wrong bytes to the disk.
        known: deduced
  stc.read.short-count:
    statement: Read Forward (02) with a count shorter than the block delivers the first bytes of the block, and goes on to the gap.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: sadmp
        effect: It reads 4 bytes of the first block to recognize a labelled reel, and overwrites such a reel.
        known: deduced
  stc.read-backward.block:
    statement: Read Backward (0C) passes the block behind the head to the channel, and stops in the gap before it.
    evidence: manual
    on3420: manual
    impact: data
  stc.read-backward.short-count:
    statement: Read Backward (0C) with a count shorter than the block delivers the last bytes of the block, and goes on to the gap.
    evidence: manual
    on3420: manual
    impact: data
  stc.burst.holds-channel:
    statement: A command that transfers data has the channel to itself until it ends.
    evidence: manual
  stc.burst.takes-time:
    statement: A burst command that moves no tape still has the channel when the next Start I/O follows at once.
    evidence: inferred
    basis: The manual has all burst commands keep the channel, but gives a time only for those that move tape.
  stc.request-tie.takes-a-byte:
    statement: Request Track-in-Error (1B) takes one byte from the channel.
    evidence: manual
    on3420: manual
    impact: software
    witnesses:
      - program: mvs-erp
        effect: It sends the command before each reread. A command reject makes the first read data check permanent.
        known: deduced
      - program: dmprs
        effect: It chains each reread from the command, so it never rereads.
        known: deduced
  stc.request-tie.no-second-byte:
    statement: Request Track-in-Error (1B) takes no more than one byte, whatever its count.
    evidence: manual
    on3420: manual
    impact: detail
  stc.request-tie.corrects:
    statement: After a nine-track NRZI read, Request Track-in-Error with sense byte 2 prepares a read that corrects the track.
    evidence: manual
    on3420: manual
    impact: data
  stc.request-tie.no-operation:
    statement: After a PE or GCR operation, Request Track-in-Error makes no difference.
    evidence: manual
    on3420: manual
    impact: data
    witnesses:
      - program: dmprs
        effect: It chains each reread from Request Track-in-Error, in every mode, so the reread fails.
        known: deduced
