# The faults of emulators that have been read against the manuals; schemas/known-causes.schema.json has the fields.
# A report gives these words to a failure that has one of a cause's requirements and one of its symptoms.
# "npm run regenerate" records the symptoms, and makes the table in docs/hercules.md from this file.

Hercules:
  - title: A Write of 65,536 bytes or more is lost
    section: 'Write; STC: Chapter 4, Burst Commands'
    manual: A data-chained Write that ends without unit check has recorded all its bytes, as one block.
    does: A Write of 65,536 bytes ends normally, and reads back as a tape mark. A longer one gets program check, and no unit check.
    requirements: [3410.boundaries.beyond-one-count, stc.write.beyond-one-count, 3480.write.65536-bytes]
    symptoms: ['02: status 0D40']

  - title: A short or data-chained Read Backward stores the wrong bytes
    section: 'Read Backward; STC: Chapter 4, Burst Commands'
    manual: Read Backward (0C) delivers a block from its end. A count shorter than the block gets its last bytes, in the order in which they were written, and data chaining goes on downward with the bytes before those.
    does: It reports no error, and stores zeros, bytes of an earlier block or bytes from the wrong part of this one.
    requirements:
      [
        3410.read-backward.last-byte-first,
        stc.read-backward.short-count,
        3480.read.backward-short-count,
        guests.data-chaining.backward,
      ]
    symptoms:
      [
        '0C: data 100 bytes, wrong at 0',
        '0C: data 20 bytes, wrong at 0',
        '0C: data 299 bytes, wrong at 298',
        '0C: data 30 bytes, wrong at 0',
        '0C: data 300 bytes, wrong at 1',
        '0C: data 32768 bytes, wrong at 25536',
        '0C: data 39999 bytes, wrong at 39998',
        "0C: data X'00'",
        "0C: data X'00000000000000000000'",
        "0C: data X'769DB484166A66245654'",
        "0C: data X'B9E500679AA17B85F42A'",
        '0C: wrong data',
      ]

  - title: Read Backward fails with indirect data addressing
    section: Principles of Operation (GA22-7000-4), Channel Indirect Data Addressing
    manual: Read Backward stores downward from each IDAW's address to the start of that 2K block, and goes on at the next IDAW's.
    does: It ends with channel data check or program check.
    requirements: [guests.indirect.backward]
    symptoms: ['0C: data 1000 bytes, wrong at 0', '0C: status 0C08', '0C: status 0C20']

  - title: Rewind Unload ends with one status, so DDR never finishes
    section: '3410: Status Byte, Bits 2, 4, 5 and 6. STC: Chapter 4, Motion Control Commands'
    manual: Rewind Unload (0F) presents channel end alone, as status 08, also when it is the last command of a chain. Control unit end, device end and unit check follow in a second interruption, as status 26.
    does: On the 3410 and 3420, Rewind Unload presents its channel end with the rest of its status, as 2E.
    requirements: [guests.ddr.unload, stc.ending.rewind-unload, 3410.ending.rewind-unload]
    symptoms: ['0F: status 2E00']

  - title: A pending device end does not make a unit busy
    section: 'Status Byte, Bit 3; STC: Table 4, Bit 3'
    manual: A command to a unit whose device end is pending gets busy, and is not carried out.
    does: After a mount, 3.13 carries the command out, and Hyperion stores device end without busy.
    requirements: [3410.busy.pending-device-end, stc.busy.pending, 3480.busy.pending]
    symptoms: ['02: cc 0', '02: status 0400', '02: status 0400 0C00']

  - title: A mount wipes the path group ID
    section: Sense Path Group ID; Set Path Group ID, Note 3
    manual: The ID lasts until a system or power-on reset, whatever cartridges come and go.
    does: After devinit, Sense Path Group ID gives grouping status 00 and no ID.
    requirements: [3480.path-group.kept]
    symptoms: ["34: data X'0000000000000000000000' at 1"]

  - title: Backspace Block stops inside a long block that was just written
    section: 'Backspace Block; Read Backward; STC: Chapter 4'
    manual: Backspace Block (27) and Read Backward (0C) move the tape back past one whole block, of any length.
    does: Hyperion goes back over only the last piece of a block of more than 65,535 bytes, so the next Read brings its end alone.
    requirements: [3410.space.long-block, stc.space.long-block, 3480.space.long-block]
    symptoms:
      [
        '02: status 0E40',
        '0C: record 1: data 70000 bytes, wrong at 0',
        '0C: status 0E00',
        '27: record 1: data 65536 bytes, wrong at 0',
        '27: record 1: data 70000 bytes, wrong at 0',
      ]

  - title: Backspace File over a long block spoils the block ID
    section: '3480: Read Block ID'
    manual: The logical position in a block ID counts blocks and tape marks from zero, whatever their length.
    does: Going backward, Hyperion counts each piece of a block of more than 65,535 bytes. The position is then too low.
    requirements: [3480.block-id.logical]
    symptoms: ["22: data X'000000' at 1"]

  - title: With HET images, Backspace File over a long block misses the tape mark
    section: Backspace File
    manual: Backspace File (2F) stops on the load point side of the first tape mark that it meets.
    does: If it passes a block of more than 65,535 bytes, Hyperion goes on to load point and gives unit check.
    requirements: [3410.backspace-file.past-the-mark, stc.space.file, 3480.space.back-file-stop]
    symptoms: ['2F: status 0E00']

  - title: A Write after a long block overwrites the end of that block
    section: 'Write; STC: Chapter 4, Burst Commands'
    manual: A Write records in the gap where the tape stands, and leaves the block before it whole.
    does: After Hyperion has spaced over a block of more than 65,535 bytes, a Write replaces all but the first 65,535. The two then read back as one block, with no error.
    requirements: [3410.write.after-long-block, stc.write.after-long-block, 3480.write.after-long-block]
    symptoms: ['01: record 1: data 70000 bytes, wrong at 65535', '01: record 2: data 70000 bytes, wrong at 65535']

  - title: Synchronize is rejected on a protected cartridge
    section: Synchronize, Unit Check; Sense Byte 0, Bit 0
    manual: Only Write, Write Tape Mark, Erase Gap and Data Security Erase are rejected there.
    does: Unit check.
    requirements: [3480.synchronize.protected]
    symptoms: ['43: status 0E00']

  - title: Unassign wipes the path group ID
    section: Unassign; Sense Path Group ID
    manual: Unassign ends the assignment. The path keeps its ID and its group.
    does: Sense Path Group ID then gives grouping status 00 and no ID.
    requirements: [3480.unassign.keeps-path-group]
    symptoms: ["34: data X'0000000000000000000000' at 1"]

  - title: Channel end and device end come together
    section: "3410: Status Byte, Bits 4 and 5. STC: Table 4. 3480: each command's Initial and Ending Status"
    manual: A motion command gives channel end when it is accepted, and device end when it is done. So do the 3480's Load Display, Locate Block, Mode Set and immediate Write.
    does: It presents one status with both, when the command is done.
    requirements:
      [
        3410.ending.control,
        stc.ending.motion,
        3480.sequence.motion,
        3480.sequence.argument,
        3480.write-immediate.status,
        3480.sequence.rewind-unload,
      ]
    symptoms:
      [
        '01: status 0C00',
        '07: status 0C00',
        '0F: status 0E00',
        '17: status 0C00',
        '1F: status 0C00',
        '27: status 0C00',
        '2F: status 0C00',
        '37: status 0C00',
        '3F: status 0C00',
        '4F: status 0C00',
        '5B: status 0C00',
        '97: status 0C00',
        '9F: status 0C00',
        'C3: status 0C00',
        'DB: status 0C00',
      ]

  - title: A protected write ends as if it had started
    section: '3410: Unit Status Byte, Note 2'
    manual: A command that is rejected at its start gets unit check, without channel end or device end.
    does: Write, Write Tape Mark and Erase Gap on a protected tape get all three.
    requirements: [3410.ending.rejected-at-initiation, stc.ending.not-started, 3480.sequence.not-started]
    symptoms: ['01: status 0E00', '17: status 0E00', '1F: status 0E00']

  - title: No command ends in its initial status
    section: '3480: No-Operation. STC: Chapter 4, Non-Motion Control Commands'
    manual: No-Operation and the reel mode sets give channel end and device end as initial status, so Start I/O sets condition code 1. Advice on the reel devices.
    does: Start I/O sets condition code 0, and the status comes by interruption.
    requirements: [3410.ending.immediate, stc.ending.non-motion, 3480.sequence.no-operation]
    symptoms: ['03: cc 0', 'C3: cc 0']

  - title: Test I/O misses a unit that is not ready
    section: '3480: Test I/O. 3410: Status Byte, Bit 6'
    manual: Test I/O to such a unit stores unit check. Advice on the reel devices.
    does: Test I/O sets condition code 0, and stores no status.
    requirements: [3410.unit-check.test-io, 3480.test-io.not-ready, stc.unit-check.test-io]
    symptoms: [status none]

  - title: Error bits outlive the next command
    section: '3410: Sense Data; Figure 2. STC: Chapter 6. 3480: Chapter 3'
    manual: Any command but Sense, No-Operation and Test I/O resets the error bits of the sense data.
    does: Command reject is still on after a good Read, Rewind or Mode Set.
    requirements:
      [3410.sense.last-operation, 3410.mode-set.resets-sense, stc.sense.reset-by-commands, 3480.sense.next-command]
    symptoms:
      [
        '01: sense 0.0 = 1',
        '02: sense 0.0 = 1',
        '07: sense 0.0 = 1',
        '17: sense 0.0 = 1',
        '1F: sense 0.0 = 1',
        '2B: sense 0.0 = 1',
        '37: sense 0.0 = 1',
        '3F: sense 0.0 = 1',
        '93: sense 0.0 = 1',
        'C3: sense 0.0 = 1',
        'CB: sense 0.0 = 1',
        'E4: sense 0.0 = 1',
      ]

  - title: Write status is never set
    section: Sense Byte 1, Bit 5
    manual: Sense bit 1.5 is on after a write or erase, until a read-type command.
    does: The bit stays off after Write, Write Tape Mark and Erase Gap.
    requirements: [3410.sense1.write-status, stc.sense1.write-status, 3480.sense1.write-status]
    symptoms: ['01: sense 1.5 = 0', '17: sense 1.5 = 0', '1F: sense 1.5 = 0']

  - title: Erase Gap does nothing
    section: '3410: Erase Gap. STC: Chapter 4, Motion Control Commands. 3480: Sense Byte 1, Bit 4; Status Byte, Bit 7'
    manual: Erase Gap (17) erases a length of tape, so a block just ahead is gone. Cutting the image short at the head will do. On tape that has length, it also leaves load point.
    does: It ends normally. The block ahead can still be read, and the tape does not move.
    requirements: [3410.erase-gap.erases, stc.erase-gap.erases, 3480.sense1.beginning-of-tape, 3480.end-of-tape.lengths]
    symptoms: ['02: data B', '02: data X', '02: data Y', '17: sense 1.4 = 1', '17: status 0C00']

  - title: Data Security Erase does nothing
    section: 'Data Security Erase; STC: Chapter 4, Motion Control Commands'
    manual: Data Security Erase (97) erases every block ahead, and keeps those behind. Cutting the image short at the head will do.
    does: It ends normally, and the blocks ahead can still be read.
    requirements: [3410.data-security-erase.erases, stc.data-security-erase.erases, 3480.data-security-erase.destroys]
    symptoms: ['02: data B', '02: status 0C00']

  - title: Request Track-in-Error is rejected
    section: Request Track-in-Error
    manual: Command 1B takes one byte and ends normally, in every recording mode.
    does: It gets unit check with command reject.
    requirements: [3410.request-tie.takes-a-byte, stc.request-tie.takes-a-byte]
    symptoms: ['1B: status 0200']

  - title: Loop Write-to-Read and Set Diagnose are rejected
    section: 'STC: Chapter 4, Burst Commands. 3410: Action VI; Sense Byte 0, Bit 6'
    manual: Commands 8B and 4B take data and leave the tape alone.
    does: They get unit check with command reject.
    requirements: [3410.loop-write-to-read.accepted, 3410.set-diagnose.accepted, stc.loop.no-motion]
    symptoms: ['4B: status 0200', '8B: status 0200']

  - title: Sense Reserve and Sense Release need no switch
    section: 'STC: Table 5, Byte 0, Bit 0'
    manual: Without the Two-Channel Switch, commands F4 and D4 get command reject.
    does: A 3420 accepts them, though its bit 17.0 denies the switch.
    requirements: [stc.sense0.reject-no-switch]
    symptoms: ['D4: status 0C00', 'F4: status 0C00']

  - title: Sense clears the error bits
    section: 'STC: Chapter 6'
    manual: A second Sense returns the error bits again.
    does: A second Sense has no error bits.
    requirements: [3410.sense.kept, stc.sense.kept]
    symptoms: ['04: sense 0.0 = 0']

  - title: Track in error is 00
    section: Sense Byte 2
    manual: With no track in error, sense byte 2 is 03.
    does: Sense byte 2 is 00 after a good read or write.
    requirements: [3410.sense2.pe-no-track, guests.erep.no-track]
    symptoms: ['01: sense 2 = 0', '02: sense 2 = 0', '0C: sense 2 = 0']

  - title: The density is never shown
    section: 'Sense Byte 3, Bit 5; 3410: Byte 6, Bit 3; Mode Set 2'
    manual: Sense bit 3.5 is on at 1600 bpi. On a 3410, bit 6.3 is on after Mode Set 2 (CB) and a write from load point.
    does: Sense bit 3.5 stays off. So does bit 6.3 of the 3410, though its bit 6.2 claims dual density.
    requirements: [3410.sense3.1600-bpi, 3410.sense6.alternate-density, stc.sense3.1600]
    symptoms: ['01: sense 3.5 = 0', '01: sense 6.3 = 0', '37: sense 3.5 = 0']

  - title: Backward status is never set
    section: Sense Byte 3, Bit 6
    manual: Sense bit 3.6 is on after a backward command, until a forward one.
    does: The bit is always off.
    requirements: [3410.sense3.backward, stc.sense3.backward]
    symptoms: ['0C: sense 3.6 = 0', '27: sense 3.6 = 0', '2F: sense 3.6 = 0']

  - title: Tape indicate is in the wrong bit
    section: Sense Byte 4, Bits 1 and 2
    manual: Past the end-of-tape marker, sense byte 4 is 20, tape indicate.
    does: Sense byte 4 is 40, tape unit reject.
    requirements:
      [
        3410.sense4.tape-indicate,
        3410.sense4.tape-unit-reject-only-on-failure,
        3410.sense0.equipment-check,
        stc.sense4.tape-indicate,
        stc.sense4.reject-only-on-failure,
      ]
    symptoms:
      [
        '01: sense 4.1 = 1',
        '01: sense 4.2 = 0',
        '02: sense 4.2 = 0',
        '17: sense 4.2 = 0',
        '1F: sense 4.2 = 0',
        '37: sense 4.2 = 0',
        '3F: sense 4.2 = 0',
        '97: sense 4.2 = 0',
        dumps:3410:3410.sense0.equipment-check,
      ]

  - title: Rewind Unload does not set ready reset
    section: Sense Byte 7, Bit 3
    manual: On a 3410, Rewind Unload sets sense bit 7.3.
    does: The bit stays off.
    requirements: [3410.sense7.ready-reset-by-unload]
    symptoms: ['0F: sense 7.3 = 0']

  - title: Reading past the last record gives column checks
    section: Sense Byte 4, Bits 1 and 6; Byte 7
    manual: On a 3410, sense bits 7.1 and 7.2 set bit 4.6. As advice, a tape that runs off its reel drops ready and sets bit 4.1.
    does: It sets bits 7.1 and 7.2 without 4.6 or 4.1, and the unit stays ready.
    requirements: [3410.write.end-of-reel, 3410.sense4.tape-unit-check]
    symptoms: ['02: sense 4.1 = 0', '3F: sense 4.1 = 0', dumps:3410:3410.sense4.tape-unit-check]

  - title: Sense has 24 bytes
    section: Sense
    manual: The 3480 transfers 32 sense bytes.
    does: It transfers 24.
    requirements: [3480.sense.length]
    symptoms: ['04: transferred 24', dumps:3480:3480.sense.length]

  - title: Sense has no block position
    section: Sense Bytes 4 to 6
    manual: Sense bytes 4 to 6 of the 3480 hold the logical position of the next block.
    does: They are zeros.
    requirements: [3480.sense4.block-position]
    symptoms: ['02: sense 4.4-6.7 = 0', '04: sense 4.4-6.7 = 0']

  - title: There is no buffered log
    section: Read Buffered Log; Chapter 3; Figure 5
    manual: Read Buffered Log (24) sends format 21, with ERPA 2B, the present state in bytes 0 to 6, and counts of bytes and blocks.
    does: It sends zeros, or the last sense data in format 20.
    requirements: [3480.log.read-buffered-log]
    symptoms: ['24: sense 7 = 0']

  - title: There is no read-ahead
    section: Read; Read Block ID
    manual: The second block ID of Read Block ID shows how far the buffer has read ahead.
    does: The second block ID equals the first.
    requirements: [3480.buffer.read-ahead]
    symptoms: ['02: 3', '02: 4', '0C: 36', '0C: 6']

  - title: The 3480 fails on blocks above 65,535 bytes
    section: Write; Read; Read Backward
    manual: Every model writes and reads a block of 102,417 bytes, by data chaining, forward and backward.
    does: On 3.13, Write gets program check and Read unit check. On Hyperion, Read Backward gets channel data check and stores nothing.
    requirements: [3480.write.large-block, 3480.read.large-block]
    symptoms: ['01: status 0020', '02: status 0E40', '0C: status 0C08']

  - title: Read Backward stores data at a tape mark
    section: '3480: Read Backward, Note 1'
    manual: Read Backward (0C) over a tape mark gives unit exception, and stores nothing.
    does: It overwrites the input area with old data.
    requirements:
      [3480.read.backward-tape-mark, 3410.unit-exception.tape-mark-no-data, stc.read.tape-mark-stores-nothing]
    symptoms: ['0C: data 100 bytes, wrong at 0', '0C: stray bytes']

  - title: Read Buffer ends with no status
    section: Read Buffer
    manual: With nothing to retrieve, Read Buffer (12) ends with channel end and device end.
    does: Its unit status is 00.
    requirements: [3480.read-buffer.empty]
    symptoms: ['12: status 0000']

  - title: Read Buffer and Read Block ID need a ready drive
    section: Figure 1, Note 3
    manual: Both are performed on an empty drive.
    does: On an empty drive they get unit check.
    requirements: [3480.not-ready.performed]
    symptoms: ['12: status 0200', '22: status 0200']

  - title: A blank cartridge gives ERPA 31
    section: Figure 5
    manual: A void at the beginning of tape is ERPA 2E, with not capable.
    does: A Read on a blank cartridge gives ERPA 31 and data check.
    requirements: [3480.erpa.2e-void-at-beginning]
    symptoms: ['02: sense 3 = 49']

  - title: Forward motion resumes at the physical end
    section: Status Byte, Bit 6
    manual: From the physical end of a cartridge, a forward command gets unit check until the tape has been moved back to the logical end.
    does: One Backspace Block is enough.
    requirements: [3480.end-of-tape.physical]
    symptoms: ['02: status 0C00', '3F: status 0C00']

  - title: A mount gives device end alone
    section: Status Byte, Bits 0 and 7
    manual: A 3480 that becomes ready presents attention, device end and unit exception, as status 85.
    does: It presents device end alone, as status 04.
    requirements: [3480.ready.inserted]
    symptoms: [status 0400]

  - title: A failed Locate Block does not set its sense bit
    section: Locate Block; Sense Byte 1, Bit 0
    manual: Sense bit 1.0 is set when the block is not found.
    does: The bit stays off.
    requirements: [3480.sense1.locate-failed]
    symptoms: ['4F: sense 1.0 = 0']

  - title: The tape can move backward after a Locate Block to the end of the data
    section: Locate Block, Unit Check
    manual: A read-type command then gets unit check. As advice, that goes for Read Backward and the backspaces too.
    does: They are performed.
    requirements: [3480.locate.backward-after-append]
    symptoms: ['0C: status 0C00', '27: status 0C00', '2F: status 0C00']

  - title: Read Block ID fails after a failed Locate Block
    section: Locate Block, Note 2
    manual: After a Locate Block that failed, Read Block ID tells where the tape is.
    does: It gets unit check.
    requirements: [3480.locate.position-after-failure]
    symptoms: ['22: status 0E40']

  - title: A short Locate Block gives unit check alone
    section: Locate Block, Ending Status
    manual: Locate Block with too short an argument ends with channel end, device end and unit check together.
    does: It presents unit check alone.
    requirements: [3480.sequence.argument-error]
    symptoms: ['4F: status 0200']

  - title: A long argument is taken whole
    section: The notes under Assign, Control Access, Load Display, Locate Block and Set Path Group ID
    manual: The bytes beyond the argument are left, which gives incorrect length unless SLI is on.
    does: The residual count is 0, and there is no incorrect length.
    requirements: [3480.argument.long]
    symptoms: ['4F: status 0C00', '9F: status 0C00', 'AF: status 0C00', 'B7: status 0C00', 'E3: status 0C00']

  - title: Synchronize gives no incorrect length
    section: Synchronize, Note
    manual: Synchronize (43) is no immediate command, so its unused count gives incorrect length unless SLI is on.
    does: It ends without incorrect length.
    requirements: [3480.synchronize.incorrect-length]
    symptoms: ['43: status 0C00']

  - title: Load Display does not check its argument
    section: Load Display, Unit Check
    manual: Fewer than 17 bytes get command reject. Bit 7 without a loader gets unit check.
    does: It ends normally in both cases.
    requirements: [3480.argument.short, 3480.loader.absent]
    symptoms: ['9F: status 0C00']

  - title: Mode Set does not check its argument
    section: Mode Set
    manual: A one in bit 0 or 1, the tape format, gets command reject.
    does: It ends normally.
    requirements: [3480.mode-set.tape-format]
    symptoms: ['DB: status 0C00']

  - title: Suspend Multipath Reconnection is not inhibited
    section: Figure 1, Note 1
    manual: Mode Set bit 3 inhibits command 5B, though the manual is at odds with itself.
    does: The command is performed.
    requirements: [3480.supervisor.suspend]
    symptoms: ['5B: status 0C00']

  - title: Set Path Group ID does not check its argument
    section: Set Path Group ID
    manual: Group code 11 and an ID of zeros get unit check; as advice, so do bits 3 to 7.
    does: It ends normally.
    requirements: [3480.path-group.reserved-code, 3480.path-group.zero-id, 3480.path-group.reserved-bits]
    symptoms: ['AF: status 0C00']

  - title: A command may follow a path group command
    section: Figure 1, Note 2
    manual: A command chained to Set or Sense Path Group ID gets command reject.
    does: It is performed.
    requirements: [3480.path-group.nothing-after]
    symptoms: ['02: status 0C00', '03: status 0C00']

  - title: The path group ID is kept with the drive
    section: Sense Path Group ID; Set Path Group ID
    manual: The ID belongs to the path. Another drive, or this one after disband or resign, gives it with grouping status 10. The only path keeps its assignment on resigning.
    does: Sense Path Group ID then gives grouping status 00 and no ID. Resigning clears the assignment too.
    requirements:
      [
        3480.path-group.per-drive,
        3480.path-group.disband,
        3480.path-group.resign-assignment,
        3480.path-group.one-id,
        3480.path-group.resign,
      ]
    symptoms: ["34: B'00'", "AF: B'00'"]

  - title: One path can have a different path group ID for each drive
    section: Set Path Group ID, Path Group ID Bytes
    manual: The ID must be the same for every drive on a path. As advice, a different one gets command reject.
    does: Set Path Group ID to a second drive ends normally with another ID.
    requirements: [3480.path-group.other-id]
    symptoms: ['AF: status 0C00']

  - title: Unassign does not check the assignment
    section: Unassign, Unit Check
    manual: Unassign gets command reject, unless the drive is assigned to this path and to the group named.
    does: It ends normally.
    requirements: [3480.unassign.not-assigned, 3480.unassign.group-not-assigned]
    symptoms: ['C7: status 0C00']

  - title: System reset leaves grouping and assignment
    section: System Reset
    manual: System reset clears the path group ID, the grouping and the assignment.
    does: Only the ID is cleared.
    requirements: [3480.system-reset.path, 3480.system-reset.assignment]
    symptoms: ["34: data X'C00000000000000000000000'", B'11']

  - title: With HET images, Backspace File does not move inside the first file
    section: Backspace File
    manual: With no tape mark behind it, Backspace File takes the tape to load point.
    does: It gets unit check, and the tape stays where it was.
    requirements:
      [
        3410.backspace-file.stops-at-load-point,
        stc.space.file-to-load-point,
        3480.erpa.39-backward-at-bot,
        3480.space.back-file-to-beginning,
        guests.ddr.restore,
        guests.mvs.at-load-point,
      ]
    symptoms: ['04: sense 1.4 = 0', '2F: record 1: tape mark', '2F: sense 1.4 = 0', '37: status 0E00']

  - title: With HET images, going backward misses a tape mark that is the first record
    section: 'Backspace Block; Backspace File; Read Backward; Status Byte, Bit 7'
    manual: Read Backward (0C) and Backspace Block (27) present unit exception at a tape mark, and Backspace File (2F) stops there without an error.
    does: If the tape begins with the mark, Read Backward and Backspace Block end without unit exception. On Hyperion, Backspace File gets unit check too.
    requirements:
      [
        3410.unit-exception.tape-mark,
        stc.unit-exception.tape-mark,
        3480.read.tape-mark,
        3480.space.block-tape-mark,
        3410.backspace-file.past-the-mark,
        3480.space.back-file,
        stc.space.file,
      ]
    symptoms: ['0C: status 0C00']

  - title: With HET images, reading past the last record gives ERPA 38
    section: '3480: Figure 5'
    manual: The 3480 gives ERPA 31, tape void, with data check.
    does: It gives ERPA 38, physical end of tape, with equipment check.
    requirements: [3480.erpa.31-tape-void]
    symptoms: ['02: sense 3 = 56']

SIMH ibm360:
  - title: A Write to a protected tape ends normally
    section: 'STC: Table 5, Byte 0, Bit 0'
    manual: A write-type command to a file-protected unit gets unit check, with command reject.
    does: Write (01) records nothing, and ends without unit check, so the program believes that its data is on the tape.
    requirements: [stc.sense0.reject-protected]
    symptoms: ['01: status 0C00']

  - title: Backspace Block gives no unit exception at a tape mark
    section: 'STC: Table 4, Bit 7'
    manual: Unit exception is presented when a read or a block-spacing command meets a tape mark.
    does: Backspace Block (27) passes the mark, and ends normally.
    requirements: [stc.unit-exception.tape-mark]
    symptoms: ['27: status 0800 0400', '27: status 0C00']

  - title: A chain goes on after unit check at device end
    section: 'System/370 Principles of Operation (GA22-7000-4), page 236; MVS and DDR, Error Recovery'
    manual: Unit check that comes with device end breaks a chain, and the CSW names the command that ran.
    does: After a backspace has met load point, the chained commands are carried out, a Write too, and no unit check is presented.
    requirements:
      [guests.ddr.cleaner-at-load-point, guests.channel.chain-stops, guests.ddr.retry, guests.mvs.at-load-point]
    symptoms:
      [
        '01: ccw 2',
        '01: record 1: data B',
        '01: status 0C00',
        '03: record 1: data 5',
        '03: sense 1.4 = 0',
        '03: status 0C00',
      ]

  - title: A block of more than 65,536 bytes is lost
    section: 'STC: Chapter 4, Burst Commands'
    manual: A data-chained Write that ends without unit check has recorded all its bytes, as one block.
    does: A Write of 70,000 bytes ends normally, and a Read then transfers nothing.
    requirements: [stc.write.beyond-one-count]
    symptoms: ['02: data none', '02: status 0C40']

  - title: Data Security Erase is taken for Erase Gap
    section: 'STC: Chapter 4, Motion Control Commands; Table 5, Byte 0, Bit 0'
    manual: Data Security Erase (97) erases to the end-of-tape marker, and is rejected unless it is chained from Erase Gap.
    does: It is accepted alone, and the blocks beyond can still be read.
    requirements: [stc.data-security-erase.erases, stc.sense0.reject-unchained-erase]
    symptoms: ['02: data B', '97: status 0800 0400', '97: status 0C00']

  - title: Read Backward never turns to its second IDAW
    section: 'System/370 Principles of Operation (GA22-7000-4), page 217'
    manual: At the start of a 2K block, Read Backward goes on at the next IDAW, which names the last byte of another.
    does: The bytes beyond the boundary are not stored where the next IDAW says, and the command ends normally.
    requirements: [guests.indirect.backward]
    symptoms: ['0C: data 1 bytes, wrong at 0', '0C: data 48 bytes, wrong at 0']

  - title: A misplaced IDAW is not refused
    section: 'System/370 Principles of Operation (GA22-7000-4), page 217'
    manual: A second IDAW must name the edge of a 2K block. That any other gives program check is inferred, so this is advice.
    does: The command ends normally.
    requirements: [guests.indirect.misplaced]
    symptoms: ['02: status 0C00', '0C: status 0C00']

  - title: Rewind Unload ends without unit check
    section: 'DDR, Dump and Restore; STC: Table 4, Bit 6'
    manual: Rewind Unload (0F) presents channel end, and then control unit end, device end and unit check.
    does: Device end comes without the other two.
    requirements: [guests.ddr.unload]
    symptoms: ['0F: status 0800 0400', '0F: status 0C00']

  - title: Sense gets unit check on a unit with no tape
    section: 'STC: Chapter 6, Sense Byte Data'
    manual: Sense (04) is carried out whether or not the unit is ready.
    does: It is refused with unit check, so a program cannot learn that intervention is required.
    requirements: [stc.sense.not-ready]
    symptoms: ['04: status 0E00']

  - title: Undefined command codes are carried out
    section: 'STC: Table 5, Byte 0, Bit 0'
    manual: A code that the control does not know gets unit check, with command reject.
    does: Many are taken for the defined command that has the same low-order bits.
    requirements: [stc.sense0.reject-invalid]
    symptoms:
      [
        '12: sense 0.0 = 0',
        '12: status 0C00',
        '22: sense 0.0 = 0',
        '22: status 0C00',
        '9F: sense 0.0 = 0',
        '9F: status 0800 0400',
        'AF: sense 0.0 = 0',
        'B7: sense 0.0 = 0',
        'B7: status 0800 0400',
        'C7: sense 0.0 = 0',
        'C7: status 0800 0400',
        'FF: sense 0.0 = 0',
      ]

  - title: Request Track-in-Error and Loop Write-to-Read take no data
    section: 'STC: Chapter 4, Burst Commands'
    manual: Request Track-in-Error (1B) takes one byte from the channel, and Loop Write-to-Read (8B) a block.
    does: Both end at once, like a Mode Set.
    requirements: [stc.request-tie.takes-a-byte, stc.loop.no-motion]
    symptoms: ['1B: transferred 0', '8B: transferred 0']

  - title: A rejected motion command gets channel end first
    section: 'STC: Table 4, Bits 4 to 6'
    manual: A command that is rejected gets unit check in its initial status, and no channel end or device end.
    does: On a protected tape, channel end comes first, and then device end with unit check.
    requirements: [stc.ending.not-started]
    symptoms: ['17: status 0800 0600', '1F: status 0800 0600', '97: status 0800 0600']

  - title: The sense bits for write status, backward and new subsystem are never on
    section: 'STC: Table 5, Bytes 1, 3 and 5'
    manual: Bit 1.5 is on after a write-type command, bit 3.6 after a backward one, and bit 5.1 always.
    does: All three are always off.
    requirements: [stc.sense1.write-status, stc.sense3.backward, stc.sense5.new-subsystem]
    symptoms:
      [
        '01: sense 1.5 = 0',
        '0C: sense 3.6 = 0',
        '17: sense 1.5 = 0',
        '1F: sense 1.5 = 0',
        '27: sense 3.6 = 0',
        '2F: sense 3.6 = 0',
        dumps:3420:stc.sense5.new-subsystem,
        sense 5.1 = 0,
      ]
