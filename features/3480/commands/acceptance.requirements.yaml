section: Figure 1, 3480 Commands
kind: command
impact: detail
requirements:
  3480.not-ready.refused:
    statement:
      A drive that is not ready answers with unit check to the reads, the four spacing commands, Write, Write Tape
      Mark, Erase Gap, Data Security Erase, Locate Block, Rewind, Rewind Unload, Synchronize and No-Operation.
    evidence: manual
    section: Chapter 1, Unit Check under each command; Status Byte, Bit 6
    impact: data
    witnesses:
      - program: linux
        effect: A read or write on an empty drive is not answered with "no medium".
        known: deduced
  3480.not-ready.performed:
    statement: Assign, Unassign, Control Access, Load Display, Mode Set, Read Block ID, Read Buffer, Read Buffered Log,
      Sense, Sense ID, Suspend Multipath Reconnection and both path group commands need no ready drive.
    evidence: manual
    section: Figure 1, Note 3
  3480.not-ready.write-immediate:
    statement: Set Tape-Write-Immediate gets unit check from a drive that is not ready or not online.
    evidence: disputed
    section: Set Tape-Write-Immediate (C3)
    basis: The command's own page says so, while Note 3 of Figure 1 has it complete on such a drive.
  3480.offline.refused:
    statement: A drive that is not online answers with unit check and ERPA 46 to the commands that need it ready, and to
      Assign and Load Display.
    evidence: manual
    section: Figure 1, Note 3; Assign (B7); Figure 5
    impact: data
  3480.offline.performed:
    statement:
      Sense, Sense ID, Read Block ID, Read Buffer, Read Buffered Log, Mode Set, Unassign, Control Access, Suspend
      Multipath Reconnection and both path group commands are performed on a drive that is not online.
    evidence: manual
    section: Figure 1, Note 3
  3480.offline.not-installed:
    statement:
      Set Path Group ID and Suspend Multipath Reconnection are performed for an address without a drive; Assign is
      refused there with ERPA 46.
    evidence: manual
    section: Assign (B7); Set Path Group ID (AF); Suspend Multipath Reconnection (5B)
  3480.elsewhere.refused:
    statement:
      On a path that lacks the assignment of an assigned drive, a command gets unit check, assigned elsewhere and
      ERPA 45, and is not performed.
    evidence: manual
    section: Chapter 1, Unit Check under each command; Sense Byte 0, Bit 7
    impact: data
  3480.elsewhere.no-operation:
    statement: No-Operation and the mode sets of reel drives are refused on a drive that is assigned elsewhere.
    evidence: disputed
    section: Control Access (E3)
    basis: Control Access names the only five commands that pass, but the page of No-Operation has no such cause of unit
      check.
  3480.elsewhere.bypassed:
    statement: Sense, Sense ID, both path group commands and Control Access are performed on a drive that is assigned elsewhere.
    evidence: manual
    section: Control Access (E3)
  3480.supervisor.inhibited:
    statement:
      After a Mode Set with bit 3 on, Assign, Control Access, Load Display, Mode Set and Unassign in the same chain
      get command reject.
    evidence: manual
    section: Figure 1, Note 1; Mode Set (DB)
  3480.supervisor.suspend:
    statement: After a Mode Set with bit 3 on, Suspend Multipath Reconnection in the same chain gets command reject.
    evidence: disputed
    section: Figure 1, Note 1
    basis: Figure 1 and the index say so; the command's own page does not.
  3480.supervisor.others:
    statement: Mode Set bit 3 inhibits only the supervisor commands, and not Set Tape-Write-Immediate.
    evidence: manual
    section: Figure 1, Note 1; Set Tape-Write-Immediate (C3)
  3480.supervisor.allowed:
    statement: Supervisor commands are performed after a Mode Set with bit 3 off, and in the next channel program.
    evidence: manual
    section: Mode Set (DB)
  3480.argument.short:
    statement:
      Command reject answers an argument of fewer than 11 bytes to Assign, 12 to Control Access and Set Path Group
      ID, 17 to Load Display or 4 to Locate Block.
    evidence: manual
    section: Chapter 1, Unit Check under each command
  3480.argument.exact:
    statement:
      Assign and Unassign take exactly 11 bytes, Control Access and Set Path Group ID 12, Load Display 17, Locate Block
      4 and Mode Set 1.
    evidence: manual
    section: Chapter 1, Argument under each command
  3480.argument.long:
    statement:
      Assign, Control Access, Load Display, Locate Block and Set Path Group ID take only the first bytes of an argument
      that is too long, so that the channel reports incorrect length unless SLI is on.
    evidence: manual
    section: Chapter 1, Notes under each command
  3480.argument.short-unassign:
    statement: Unassign with fewer than 11 bytes gets command reject.
    evidence: inferred
    section: Unassign (C7)
    basis: The page gives the length and no rule for a shorter argument; Assign has this one.
  3480.command.invalid:
    statement: A command code that is neither in Figure 1 nor a mode set of the reel drives gets unit check and command reject.
    evidence: manual
    section: Sense Byte 0, Bit 0
  3480.command.zero:
    statement: Command code 00 in a CCW is a program check.
    evidence: manual
    section: Test I/O (00)
  3480.command.file-protected:
    statement:
      Write, Write Tape Mark and Erase Gap on a protected cartridge get unit check and command reject, and change
      nothing. Data Security Erase fails with the Erase Gap before it.
    evidence: manual
    section: Sense Byte 0, Bit 0
    impact: data
    witnesses:
      - program: linux
        effect: A write to a protected cartridge is not refused with "permission denied".
        known: deduced
  3480.command.leaves-position:
    statement: A command that is not one of tape motion, or that is rejected, leaves the tape where the host has put it.
    evidence: manual
    section: Chapter 1, the description of each command
    impact: data
  3480.drives.independent:
    statement: A command acts on the addressed drive, and leaves the tape and position of every other drive alone.
    evidence: manual
    section: Chapter 1, the description of each command
    impact: data
  3480.command.chained-no-operation:
    statement:
      Unit check or unit exception at the device end of a command ends the channel program there, before a No-Operation
      that is chained to it.
    evidence: manual
    section: Chapter 1, Chaining and Special Requirements
  3480.command.chain-waits:
    statement:
      A command chained to one that disconnects from the channel is begun only after its device end, so that the
      channel program presents no channel end before then.
    evidence: manual
    section: Chapter 1, Chaining and Special Requirements
  3480.command.operating-systems:
    statement: Only MVS uses Load Display, and MVS waits for the device end of a Write; control programs chain Sense to
      Rewind Unload, issue Sense after unit check, synchronize before a close or checkpoint, count the buffered
      blocks by Read Block ID before Read Buffer, and expect a deferred unit check after IPL.
    evidence: manual
    section: Figure 1, Note 4; Read Buffer (12); Rewind Unload (0F); Sense (04); Synchronize (43); Write (01); System Reset
    untestable: 'No scenario could show it: it tells what operating systems do, and asks nothing of the subsystem.'
