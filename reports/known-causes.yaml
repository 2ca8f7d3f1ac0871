# The faults of emulators that have been read against the manuals; schemas/known-causes.schema.json has the fields.
# A report gives these words to a failure that has one of a cause's requirements and one of its symptoms.
# "npm run regenerate" records the symptoms, and makes the table in docs/hercules.md from this file.

Hercules:
  - title: Channel end and device end come together
    section: "3410: Status Byte, Bits 4 and 5. STC: Table 4. 3480: each command's Initial and Ending Status"
    manual: A motion command gives channel end when it is accepted, and device end when it is done. So do the 3480's Load Display, Locate Block, Mode Set and immediate Write.
    does: One status, when the command is done.
    requirements:
      - 3410.ending.control
      - stc.ending.motion
      - 3480.sequence.motion
      - 3480.sequence.argument
      - 3480.write-immediate.status

  - title: No control unit end with a late unit check or unit exception
    section: 'Status Byte, Bit 2; STC: Table 4, Bit 2'
    manual: A device end that follows channel end and brings either of these brings control unit end too.
    does: One status, without control unit end.
    requirements:
      - 3410.ending.control-unit-end
      - stc.ending.control-unit-end
      - 3480.sequence.control-unit-end
      - 3480.end-of-tape.status

  - title: A protected write ends as if it had started
    section: '3410: Unit Status Byte, Note 2'
    manual: A command that is rejected at its start gets unit check, without channel end or device end. Advice on the 3420 and 3480.
    does: Write, Write Tape Mark and Erase Gap on a protected tape get all three.
    requirements:
      - 3410.ending.not-started
      - stc.ending.not-started
      - 3480.sequence.not-started

  - title: No command ends in its initial status
    section: '3480: No-Operation. STC: Chapter 4, Non-Motion Control Commands'
    manual: No-Operation and the reel mode sets give channel end and device end as initial status, so Start I/O sets condition code 1. Advice on the reel devices.
    does: Condition code 0, then an interruption.
    requirements:
      - 3410.ending.immediate
      - stc.ending.non-motion
      - 3480.sequence.no-operation

  - title: Test I/O misses a unit that is not ready
    section: '3480: Test I/O. 3410: Status Byte, Bit 6'
    manual: It stores unit check. Advice on the 3410.
    does: Condition code 0.
    requirements:
      - 3410.unit-check.test-io
      - 3480.test-io.not-ready

  - title: Error bits outlive the next command
    section: '3410: Sense Data; Figure 2. STC: Chapter 6. 3480: Chapter 3'
    manual: Any command but Sense, No-Operation and Test I/O resets them. Advice on the 3420.
    does: Command reject is still on after a good Read, Rewind or Mode Set.
    requirements:
      - 3410.sense.last-operation
      - 3410.mode-set.resets-sense
      - stc.sense.reset-by-commands
      - 3480.sense.next-command

  - title: Sense on a drive that never had a tape is all zeros
    section: 'Sense Bytes 0 and 1; 3410: Byte 5; 3480: Bytes 2 and 7'
    manual: 'The bits that show a state are always valid: on a 3410, 0.1, 1.2 and 5.1; on a 3480, 1.1, the adapter and the format.'
    does: Zeros, until a command has failed on the drive.
    requirements:
      - 3410.sense1.not-ready
      - 3410.sense0.intervention-not-ready
      - 3410.sense5.new-subsystem
      - 3480.sense1.online
      - 3480.sense2.adapter
      - 3480.sense7.format

  - title: Write status is never set
    section: Sense Byte 1, Bit 5
    manual: On after a write or erase, until a read-type command; on a 3410, also while the unit is not ready.
    does: Off in these cases.
    requirements:
      - 3410.sense1.write-status
      - 3410.sense1.write-status-not-ready
      - stc.sense1.write-status
      - 3480.sense1.write-status

  - title: Erase Gap does nothing
    section: '3410: Erase Gap. 3480: Status Byte, Bit 7'
    manual: It erases a length of tape, and so leaves load point. As advice, on a 3480 it reaches the end of the tape and its unit exception.
    does: The block ahead can still be read, load point stays on, and the end never comes.
    requirements:
      - 3410.erase-gap.erases
      - 3410.sense1.load-point
      - 3480.end-of-tape.logical

  - title: Data Security Erase does nothing
    section: 'Data Security Erase; STC: Table 4, Bit 5'
    manual: It erases as far as the end-of-tape marker; on a 3480, to the physical end.
    does: The tape stays where it was, and the blocks beyond can still be read.
    requirements:
      - 3410.data-security-erase.to-the-marker
      - stc.data-security-erase.to-the-marker
      - 3480.data-security-erase.destroys
      - 3480.data-security-erase.position

  - title: The channel accepts a count of zero
    section: '3480: Synchronize, Note'
    manual: A System/370 channel does not permit it. The scenarios are of host recovery, and decide no certificate.
    does: A normal end, with no program check.
    requirements:
      - 3410.erp.program-errors
      - 3410.erp.unlisted-conditions

  - title: Request Track-in-Error is rejected
    section: Request Track-in-Error
    manual: Command 1B takes one byte and ends normally, in every recording mode.
    does: Command reject.
    requirements:
      - 3410.request-tie.takes-a-byte
      - 3410.request-tie.no-effect-in-pe
      - stc.request-tie.takes-a-byte

  - title: Loop Write-to-Read and Set Diagnose are rejected
    section: 'STC: Chapter 4, Burst Commands. 3410: Action VI; Sense Byte 0, Bit 6'
    manual: Commands 8B and 4B take data and leave the tape alone. Advice.
    does: Command reject.
    requirements:
      - 3410.loop-write-to-read.accepted
      - 3410.set-diagnose.accepted
      - stc.loop.no-motion
      - stc.sense4.lwr

  - title: Sense Reserve and Sense Release need no switch
    section: 'STC: Table 5, Byte 0, Bit 0'
    manual: Without the Two-Channel Switch they get command reject. Advice.
    does: A 3420 accepts them, though its bit 17.0 denies the switch.
    requirements:
      - stc.sense0.reject-no-switch

  - title: Sense clears the error bits
    section: 'STC: Chapter 6'
    manual: A second Sense returns them again. Advice.
    does: The second has no error bits.
    requirements:
      - 3410.sense.kept
      - stc.sense.kept

  - title: Track in error is 00
    section: Sense Byte 2
    manual: With no track in error the byte is 03.
    does: '00.'
    requirements:
      - 3410.sense2.pe-no-track
      - 3410.sense2.nrzi-no-track

  - title: The density is never shown
    section: 'Sense Byte 3, Bit 5; 3410: Byte 6, Bit 3; Mode Set 2'
    manual: Bit 3.5 is on at 1600 bpi. On a 3410, bit 6.3 is on after Mode Set 2 (CB) and a write from load point.
    does: Both stay off, though bit 6.2 claims dual density.
    requirements:
      - 3410.sense3.1600-bpi
      - 3410.sense6.alternate-density
      - 3410.dual-density.write
      - stc.sense3.1600

  - title: Backward status is never set
    section: Sense Byte 3, Bit 6
    manual: On after a backward command, until a forward one.
    does: Always off.
    requirements:
      - 3410.sense3.backward
      - stc.sense3.backward

  - title: Tape indicate is in the wrong bit
    section: Sense Byte 4, Bits 1 and 2
    manual: Past the end-of-tape marker, byte 4 is 20.
    does: It is 40, tape unit reject.
    requirements:
      - 3410.sense4.tape-indicate
      - 3410.sense4.tape-unit-reject-only-on-failure
      - 3410.sense0.equipment-check
      - stc.sense4.tape-indicate

  - title: Rewind Unload does not set ready reset
    section: Sense Byte 7, Bit 3; Byte 4, Bit 6
    manual: It sets bit 7.3, and so bit 4.6.
    does: Neither.
    requirements:
      - 3410.sense7.ready-reset-by-unload
      - 3410.sense4.tape-unit-check

  - title: Reading past the last record gives column checks
    section: Sense Byte 4, Bits 1 and 6; Byte 7
    manual: Bits 7.1 and 7.2 set bit 4.6. As advice, a tape that runs off its reel drops ready and sets bit 4.1.
    does: Bits 7.1 and 7.2 without 4.6 or 4.1, and the unit stays ready.
    requirements:
      - 3410.write.end-of-reel
      - 3410.sense4.tape-unit-check

  - title: Command reject sets an unused bit
    section: Sense Byte 4, Bit 7
    manual: The bit is not used on a 3410. Advice.
    does: Bit 4.7 comes on.
    requirements:
      - 3410.sense.unused-bits

  - title: Sense has 24 bytes
    section: Sense
    manual: It transfers 32.
    does: '24.'
    requirements:
      - 3480.sense.length

  - title: The model is not A11 or A22
    section: Sense ID; Sense Byte 19
    manual: Sense ID has 11 or 22 in bytes 3 and 6. Sense byte 19 is 01 or 02.
    does: 31, and 00.
    requirements:
      - 3480.sense-id.models
      - 3480.format20.drive-model

  - title: Sense has no block position
    section: Sense Bytes 4 to 6
    manual: They hold the logical position of the next block.
    does: Zeros.
    requirements:
      - 3480.sense4.block-position

  - title: There is no buffered log
    section: Read Buffered Log; Chapter 3; Figure 5
    manual: Read Buffered Log sends format 21, with ERPA 2B, the present state in bytes 0 to 6, and counts of bytes and blocks. A full counter brings ERPA 2A.
    does: Zeros, or the last sense data in format 20. Nothing is counted.
    requirements:
      - 3480.log.read-buffered-log
      - 3480.erpa.2b-log-present
      - 3480.log.bytes
      - 3480.log.blocks
      - 3480.log.block-maximum

  - title: Rewind Unload gives format 22
    section: Chapter 3
    manual: The Sense that follows has format 21.
    does: Byte 7 is 22.
    requirements:
      - 3480.log.rewind-unload

  - title: There is no read-ahead
    section: Read; Read Block ID
    manual: The second block ID shows how far the buffer has read ahead.
    does: It equals the first.
    requirements:
      - 3480.buffer.read-ahead

  - title: Blocks above 65,535 bytes fail
    section: Write; Read; Read Backward
    manual: Every model takes 102,417 bytes, by data chaining.
    does: Write gets program check, and Read unit check.
    requirements:
      - 3480.write.large-block
      - 3480.read.large-block

  - title: There is no tape synchronous mode
    section: Read; Write; Sense Byte 2, Bit 6
    manual: A block too large for the buffer is transferred, and sets bit 2.6.
    does: The bit stays off.
    requirements:
      - 3480.synchronous.begins

  - title: Read Backward stores data at a tape mark
    section: Read Backward, Note 1
    manual: Unit exception, and no data.
    does: The area is overwritten with old data.
    requirements:
      - 3480.read.tape-mark

  - title: Read Buffer ends with no status
    section: Read Buffer
    manual: With nothing to retrieve, channel end and device end.
    does: Unit status 00.
    requirements:
      - 3480.read-buffer.empty
      - 3480.sequence.burst

  - title: Read Buffer and Read Block ID need a ready drive
    section: Figure 1, Note 3
    manual: Both are performed on an empty drive.
    does: Unit check.
    requirements:
      - 3480.not-ready.performed

  - title: A blank cartridge gives ERPA 31
    section: Figure 5
    manual: A void at the beginning of tape is ERPA 2E, with not capable.
    does: ERPA 31 and data check.
    requirements:
      - 3480.erpa.2e-void-at-beginning

  - title: Forward motion resumes at the physical end
    section: Status Byte, Bit 6
    manual: It gets unit check until the tape has been moved back to the logical end.
    does: One Backspace Block is enough.
    requirements:
      - 3480.end-of-tape.physical

  - title: A mount gives device end alone
    section: Status Byte, Bits 0 and 7
    manual: Attention, device end and unit exception.
    does: Device end.
    requirements:
      - 3480.ready.inserted

  - title: A failed Locate Block does not set its sense bit
    section: Locate Block; Sense Byte 1, Bit 0
    manual: Bit 1.0 is set when the block is not found, and by a read after locating to the end of the data.
    does: It stays off.
    requirements:
      - 3480.locate.not-found
      - 3480.locate.read-after-append

  - title: Read Block ID fails after a failed Locate Block
    section: Locate Block, Note 2
    manual: It tells where the tape is.
    does: Unit check.
    requirements:
      - 3480.locate.position-after-failure

  - title: Locate Block ignores its reserved bits
    section: Locate Block
    manual: Bit 0 and bits 8 to 11 are zero. As advice, ones get command reject.
    does: No command reject.
    requirements:
      - 3480.locate.reserved-bits

  - title: A short Locate Block gives unit check alone
    section: Locate Block, Ending Status
    manual: Channel end, device end and unit check together.
    does: Unit check.
    requirements:
      - 3480.sequence.argument-error

  - title: A long argument is taken whole
    section: The notes under Assign, Control Access, Load Display, Locate Block and Set Path Group ID
    manual: The bytes beyond the argument are left, which gives incorrect length unless SLI is on.
    does: Residual count 0, and no incorrect length.
    requirements:
      - 3480.argument.long

  - title: Synchronize gives no incorrect length
    section: Synchronize, Note
    manual: It is no immediate command, so its unused count gives incorrect length unless SLI is on.
    does: None.
    requirements:
      - 3480.synchronize.incorrect-length

  - title: Load Display does not check its argument
    section: Load Display, Unit Check
    manual: Fewer than 17 bytes get command reject. Bit 7 without a loader gets unit check.
    does: A normal end.
    requirements:
      - 3480.argument.short
      - 3480.loader.absent

  - title: Mode Set does not check its argument
    section: Mode Set
    manual: A one in bit 0, 1, 4, 5 or 6 gets command reject.
    does: A normal end.
    requirements:
      - 3480.mode-set.tape-format
      - 3480.mode-set.reserved-bits

  - title: Suspend Multipath Reconnection is not inhibited
    section: Figure 1, Note 1
    manual: Mode Set bit 3 inhibits it. Advice, since the manual is at odds with itself.
    does: It is performed.
    requirements:
      - 3480.supervisor.suspend

  - title: Set Path Group ID does not check its argument
    section: Set Path Group ID
    manual: Bit 0, group code 11 and an ID of zeros get unit check; as advice, so do bits 3 to 7.
    does: A normal end.
    requirements:
      - 3480.path-group.multipath-mode
      - 3480.path-group.reserved-code
      - 3480.path-group.zero-id
      - 3480.path-group.reserved-bits

  - title: A command may follow a path group command
    section: Figure 1, Note 2
    manual: A command chained to Set or Sense Path Group ID gets command reject.
    does: It is performed.
    requirements:
      - 3480.path-group.nothing-after

  - title: The path group ID is kept with the drive
    section: Sense Path Group ID; Set Path Group ID
    manual: The ID belongs to the path. Another drive, or this one after disband or resign, gives it with grouping status 10. The only path keeps its assignment on resigning.
    does: Status 00 and no ID; resign clears the assignment too.
    requirements:
      - 3480.path-group.per-drive
      - 3480.path-group.disband
      - 3480.path-group.resign-assignment

  - title: Unassign does not check the assignment
    section: Unassign, Unit Check
    manual: Command reject, unless the drive is assigned to this path and to the group named.
    does: A normal end.
    requirements:
      - 3480.unassign.not-assigned
      - 3480.unassign.group-not-assigned

  - title: Generalized unassign does nothing
    section: Control Access
    manual: Mode 40 clears the assignment.
    does: A normal end, and the drive stays assigned.
    requirements:
      - 3480.control-access.generalized-unassign

  - title: Forced error logging is rejected
    section: Control Access
    manual: Modes 01 and 02 turn it on and off.
    does: Unit check.
    requirements:
      - 3480.control-access.logging-argument

  - title: System reset leaves grouping and assignment
    section: System Reset
    manual: It clears the ID, the grouping and the assignment.
    does: Only the ID is cleared.
    requirements:
      - 3480.system-reset.path
      - 3480.system-reset.assignment

  - title: Backspace File does not move inside the first file
    section: Backspace File
    manual: With no tape mark behind it, the tape goes to load point.
    does: Unit check, and the tape stays where it was.
    requirements:
      - 3410.backspace-file.stops-at-load-point
      - stc.space.file-to-load-point
      - 3480.erpa.39-backward-at-bot

  - title: Reading past the last record gives ERPA 38
    section: '3480: Figure 5'
    manual: ERPA 31, tape void, with data check.
    does: ERPA 38, physical end of tape, with equipment check.
    requirements:
      - 3480.erpa.31-tape-void
