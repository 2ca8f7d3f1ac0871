section: Synchronize (43)
kind: command
impact: detail
requirements:
  3480.synchronize.writes:
    statement: Synchronize ends only when all buffered blocks are on tape, and the tape stands ready for the next.
    evidence: manual
    impact: data
  3480.synchronize.incorrect-length:
    statement: Synchronize transfers nothing but is no immediate command, so that it gives incorrect length unless SLI is on.
    evidence: manual
  3480.synchronize.protected:
    statement: Synchronize is performed on a protected cartridge, which rejects only the four commands that write or erase.
    evidence: manual
    section: Synchronize (43), Unit Check; Sense Byte 0, Bit 0
  3480.synchronize.implicit:
    statement: Write Tape Mark, Erase Gap, Locate Block, both rewinds, the spacing commands, a read after a write, and
      either way of asking for tape-write-immediate synchronize first.
    evidence: manual
    section: Synchronize (43); Mode Set (DB), Note 4; Set Tape-Write-Immediate (C3)
    impact: data
