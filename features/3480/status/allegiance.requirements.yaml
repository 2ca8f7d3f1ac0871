section: Status Byte, Bit 6
kind: status
impact: detail
requirements:
  3480.allegiance.busy:
    statement: After unit check the drive is busy to other paths, those of the same group too.
    evidence: manual
    section: Status Byte, Bit 6; Sense (04); Set Path Group ID (AF)
  3480.allegiance.ends:
    statement:
      A contingent allegiance ends with a command on its path, even one that does nothing, but not with No-Operation or
      Test I/O.
    evidence: manual
    section: Status Byte, Bit 6; No-Operation (NOP) (03); Mode Set (DB), Note 2
  3480.allegiance.extended:
    statement:
      After a permanent error in a buffered write, the drive responds only to the group that wrote, and gives it
      assignment status 01.
    evidence: manual
    section: Glossary, extended contingent allegiance; Sense Path Group ID (34)
    impact: data
  3480.allegiance.extended-busy:
    statement: During an extended contingent allegiance, other paths find the drive busy.
    evidence: inferred
    section: Glossary, extended contingent allegiance
    basis: No status is named; busy is that of ordinary contingent allegiance.
  3480.allegiance.extended-ends:
    statement:
      An extended contingent allegiance lasts until the group has retrieved the unwritten blocks, or issues a motion
      command.
    evidence: manual
    section: Glossary, extended contingent allegiance
  3480.allegiance.abandoned-blocks:
    statement: After a permanent error in a buffered write, a motion command discards the unwritten blocks.
    evidence: inferred
    section: Glossary, extended contingent allegiance
    basis: It ends the allegiance that protects them, and recovery must retrieve them before it moves the tape.
