section: Action VI
kind: command
impact: detail
requirements:
  3410.loop-write-to-read.accepted:
    statement: Loop Write-to-Read (8B) takes a block from the channel, and neither moves the tape nor records on it.
    evidence: inferred
    basis: Action VI uses the command, but Figure 2 omits it. The code and effect are those of ET 050-0, Chapter 4.
  3410.set-diagnose.accepted:
    statement: Set Diagnose (4B) takes data from the channel, and gives word count zero if it is halted or refused first.
    evidence: inferred
    basis: Sense byte 0, bit 6 names the command, but Figure 2 omits it. The code is that of ET 050-0, Chapter 4.
    section: Sense Byte 0, Bit 6
