@3480
Feature: Linux's 3480 driver
  IBM's driver (drivers/s390/char) begins most channel programs with Mode Set and ends them with No-Operation. Its
  control commands have a count of zero, which a System/370 channel forbids, so here they have a count of 1 and SLI.
  Its Mode Set byte is 00 unless compaction is asked for, which Models A11 and A22 do not have. It pays no heed to
  incorrect length, and judges a unit check by sense bytes 0 to 3.

  Rule: Setting the drive online and offline

    @3480.assign.accepted @3480.sense0.intervention-required @3480.sense1.file-protect @case:linux
    Scenario Outline: Linux sets a drive with a <kind> cartridge online by Assign, and senses its state
      Given a 3480 with a <kind> cartridge
      When the host issues Assign (B7) with 11 zero bytes without SLI, chained to No-Operation (03)
      Then incorrect length may be presented
      And the program ends normally
      When the host issues Sense (04) for 32 bytes without SLI
      Then incorrect length may be presented
      # @3480.sense0.intervention-required
      And sense bit 0.1 (intervention required) is off
      # @3480.sense1.file-protect
      And sense bit 1.6 (file protect) is <state>

      Examples:
        | kind      | state |
        | blank     | off   |
        | protected | on    |

    @3480.erpa.43-intervention-required @3480.sense1.online @case:linux
    Scenario Outline: Linux excuses the No-Operation after <name> on an empty drive, if it fails with ERPA 43
      Given a 3480 with no cartridge
      And the host has assigned the drive
      And the host has issued <command> without SLI, chained to No-Operation (03)
      And incorrect length may be presented
      And unit check is presented
      Then sense byte 3 (ERPA code) is X'43'
      # @3480.sense1.online
      And sense bit 1.1 (drive online) is on

      Examples:
        | name         | command                                            |
        | Assign       | Assign (B7) with 11 zero bytes                     |
        | Unassign     | Unassign (C7) with 11 zero bytes                   |
        | Load Display | Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2' |
        | Mode Set     | Mode Set (DB) with X'00'                           |

    @3480.sense0.intervention-required @case:linux
    Scenario: Linux sets an empty drive online, and senses that it is empty
      Given a 3480 with no cartridge
      And the host has issued Assign (B7) with 11 zero bytes without SLI, chained to No-Operation (03)
      And unit check and incorrect length may be presented
      And the host has issued Sense (04)
      When the host issues Sense (04) for 32 bytes without SLI
      Then incorrect length may be presented
      And sense bit 0.1 (intervention required) is on

    @3480.unassign.accepted @case:linux
    Scenario: Linux sets the drive offline with Unassign
      Given a 3480 with a cartridge holding A
      And the host has assigned the drive
      When the host issues Unassign (C7) with 11 zero bytes without SLI, chained to No-Operation (03)
      Then incorrect length may be presented
      And the program ends normally

    @3480.ready.inserted @case:linux @sequencing @plain
    Scenario: Linux's wait for a cartridge is ended by exactly attention, device end and unit exception
      Given a 3480 with no cartridge
      And the host has issued Assign (B7) with 11 zero bytes without SLI, chained to No-Operation (03)
      And unit check and incorrect length may be presented
      And the host has issued Sense (04)
      When a cartridge holding A is mounted
      Then the status sequence is attention with device end and unit exception

    @3480.display.accepted @case:linux
    Scenario: Linux shows a message with Load Display
      Given a 3480 with a cartridge holding A
      When the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2' without SLI, chained to No-Operation (03)
      Then incorrect length may be presented
      And the program ends normally

    # Here incorrect length does matter: it would break the chain before the command that Linux wants.
    @3480.mode-set.default @case:linux @vouches-for:DB
    Scenario: Linux chains from a Mode Set of one byte without SLI
      Given a 3480 with a cartridge holding A
      When the host issues Mode Set (DB) with X'00' without SLI, chained to No-Operation (03)
      Then the program ends normally

  Rule: Reading and positioning

    Background:
      Given a 3480 with a cartridge holding A, B, C, tape mark, D, tape mark, tape mark

    @3480.read.block @3480.read.residual-count @case:linux
    Scenario: Linux reads a block, and takes its length from the residual count
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Read (02) for 4,096 bytes without SLI
      Then incorrect length may be presented
      And the data read is block A
      # @3480.read.residual-count
      And the residual count is 4016

    @3480.read.tape-mark @case:linux
    Scenario: Linux reads the end of a file as no bytes
      Given the tape is positioned after C
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Read (02) for 4,096 bytes without SLI
      Then unit exception and incorrect length may be presented
      And the residual count is 4096
      And the next record is D

    @guests.linux.end-of-data
    Scenario: Linux knows the end of the recorded data by sense bytes 0 and 1
      Given the tape is positioned after tape mark 3
      And the host has issued Mode Set (DB) with X'00' without SLI, chained to Read (02) for 4,096 bytes without SLI
      And incorrect length may be presented
      And unit check is presented
      When the host issues Sense (04)
      Then byte 0 of the data read is X'08' or X'10' or X'12'
      And byte 1 of the data read is X'40' or X'0C'

    @3480.space.forward-block @case:linux
    Scenario: Linux spaces forward two blocks with one channel program
      When the host issues this channel program:
        | command                  | data  | flags  |
        | Mode Set (DB)            | X'00' | CC     |
        | Forward Space Block (37) |       | CC SLI |
        | Forward Space Block (37) |       | CC SLI |
        | No-Operation (03)        |       | SLI    |
      Then the program ends normally
      And the next record is C

    @3480.space.forward-block @case:linux-longest
    Scenario: Linux spaces forward 500 blocks, the most that it puts in one channel program
      Given a cartridge holding blocks 1 to 502, tape mark is mounted
      When the host issues Mode Set (DB) with X'00' without SLI, chained to 500 of Forward Space Block (37), chained to No-Operation (03)
      Then the program ends normally
      And the next record is 501

    @3480.space.back-block @case:linux-longest
    Scenario: Linux backspaces 500 blocks, the most that it puts in one channel program
      Given a cartridge holding blocks 1 to 502, tape mark is mounted
      And the host has issued Forward Space File (3F), chained to Backspace File (2F)
      When the host issues Mode Set (DB) with X'00' without SLI, chained to 500 of Backspace Block (27), chained to No-Operation (03)
      Then the program ends normally
      And the next record is 3

    @3480.space.block-tape-mark @case:linux
    Scenario: Linux's chain of backspaces stops at a tape mark
      Given the tape is positioned after D
      When the host issues this channel program:
        | command              | data  | flags  |
        | Mode Set (DB)        | X'00' | CC     |
        | Backspace Block (27) |       | CC SLI |
        | Backspace Block (27) |       | CC SLI |
        | Backspace Block (27) |       | CC SLI |
        | No-Operation (03)    |       | SLI    |
      Then device end and unit exception are presented
      And the next records are tape mark, D

    @3480.space.forward-file @case:linux
    Scenario: Linux spaces forward two files with one channel program
      Given a cartridge holding A, tape mark, B, tape mark, C is mounted
      When the host issues this channel program:
        | command                 | data  | flags  |
        | Mode Set (DB)           | X'00' | CC     |
        | Forward Space File (3F) |       | CC SLI |
        | Forward Space File (3F) |       | CC SLI |
        | No-Operation (03)       |       | SLI    |
      Then the program ends normally
      And the next record is C

    @3480.space.back-file-stop @case:linux
    Scenario: Linux goes back to the start of a file by Backspace File and Forward Space Block
      Given the tape is positioned after D
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Backspace File (2F), chained to No-Operation (03)
      Then unit exception may be presented
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Forward Space Block (37), chained to No-Operation (03)
      Then unit exception may be presented
      And the next record is D

    @3480.block-id.logical @case:linux
    Scenario: Linux takes its position from bits 10 to 31 of the first ID of Read Block ID
      Given the tape is positioned after D
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Read Block ID (22) for 8 bytes without SLI, chained to No-Operation (03)
      Then incorrect length may be presented
      And the program ends normally
      And byte 1 of the data read is X'00' or X'40' or X'80' or X'C0'
      And the data read has X'0005' at byte 2

    @3480.locate.wrong-reference @case:linux
    Scenario: Linux seeks to a block with the physical reference 1, wherever the block lies
      Given a cartridge holding blocks 1 to 1000, tape mark, X is mounted
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Locate Block (4F) with X'010003E9' without SLI, chained to No-Operation (03)
      Then the program ends normally
      And the next record is X

    @3480.locate.wrong-reference @case:linux-remembered
    Scenario: Linux seeks to a block with the physical reference of an earlier one
      Given a cartridge holding blocks 1 to 3000, tape mark, X is mounted
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Locate Block (4F) with X'02000BB9' without SLI, chained to No-Operation (03)
      Then the program ends normally
      And the next record is X

    @3480.rewind.to-beginning @case:linux
    Scenario: Linux rewinds the tape to its first block
      Given the tape is positioned after D
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Rewind (07), chained to No-Operation (03)
      Then the program ends normally
      And the next record is A

    @3480.erpa.2b-rewind-unload @3480.rewind-unload.unit-check @case:linux
    Scenario: Linux takes unit check with ERPA 2B or 52 for a successful unload
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Rewind Unload (0F), chained to No-Operation (03)
      # @3480.rewind-unload.unit-check
      Then unit check is presented
      When the host issues Sense (04)
      Then byte 3 of the data read is X'2B' or X'52'

    @3480.read.beyond-data @case:linux
    Scenario: Linux retensions the tape by spacing files until one fails
      When the host issues this channel program:
        | command                 | data  | flags  |
        | Mode Set (DB)           | X'00' | CC     |
        | Forward Space File (3F) |       | CC SLI |
        | No-Operation (03)       |       | CC SLI |
        | TIC to CCW 1            |       |        |
      Then unit check is presented
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Rewind (07), chained to No-Operation (03)
      Then the next record is A

    # On a writable cartridge sense bytes 0 and 1 are 08 40, which the driver takes for the end of the data before it
    # looks at the ERPA code. File protect in byte 1 lets it get as far as the opposite read.
    @3480.erpa.26-read-opposite @3480.sense0.data-check @case:linux @faults
    Scenario: Linux answers ERPA 26 with Read Backward and Forward Space Block, without moving the tape first
      Given a protected cartridge holding A, B, C, tape mark is mounted
      And the tape is damaged over block B when reading forward
      And the tape is positioned after A
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Read (02) for 80 bytes without SLI
      Then unit check is presented
      And incorrect length may be presented
      And sense byte 3 (ERPA code) is X'26'
      # @3480.sense0.data-check
      And sense bit 0.4 (data check) is on
      When the host issues this channel program:
        | command                  | data  | count | flags  |
        | Mode Set (DB)            | X'00' |       | CC     |
        | Read Backward (0C)       |       | 80    | CC     |
        | Forward Space Block (37) |       |       | CC SLI |
        | No-Operation (03)        |       |       | SLI    |
      Then the data read is block B
      And the next record is C

  Rule: Writing and erasing

    @3480.write.block @case:linux
    Scenario: Linux writes its largest block, of 65,535 bytes
      Given a 3480 with a blank cartridge
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Write (01) with block A (65,535 bytes) without SLI
      Then incorrect length may be presented
      And the residual count is 0
      And the tape begins with A

    @3480.write-tape-mark.separates @case:linux
    Scenario: Linux closes a file with two tape marks and a backspace, so that the next file replaces the second
      Given a 3480 with a blank cartridge
      And the host has issued Mode Set (DB) with X'00' without SLI, chained to Write (01) with block A without SLI
      And incorrect length may be presented
      When the host issues this channel program:
        | command              | data  | flags  |
        | Mode Set (DB)        | X'00' | CC     |
        | Write Tape Mark (1F) |       | CC SLI |
        | Write Tape Mark (1F) |       | CC SLI |
        | No-Operation (03)    |       | SLI    |
      And the host issues Mode Set (DB) with X'00' without SLI, chained to Backspace Block (27), chained to No-Operation (03)
      Then unit exception may be presented
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Write (01) with block B without SLI
      Then incorrect length may be presented
      And the tape begins with A, tape mark, B

    @3480.sense0.command-reject @3480.sense1.file-protect @3480.command.file-protected @case:linux
    Scenario: Linux knows a protected cartridge by command reject with file protect
      Given a 3480 with a protected cartridge holding A
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Write (01) with block B without SLI
      # @3480.command.file-protected
      Then unit check is presented
      And incorrect length may be presented
      And sense bit 0.0 (command reject) is on
      # @3480.sense1.file-protect
      And sense bit 1.6 (file protect) is on

    @3480.end-of-tape.beyond @case:linux
    Scenario: Linux ends a full volume by replacing the block that got unit exception with a tape mark
      Given a 3480 with a short blank cartridge
      And the tape has been written past the end-of-tape marker
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Write (01) with block A without SLI
      Then device end and unit exception are presented
      And incorrect length may be presented
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Backspace Block (27), chained to No-Operation (03)
      And the host issues Mode Set (DB) with X'00' without SLI, chained to Write Tape Mark (1F), chained to No-Operation (03)
      Then unit exception may be presented
      When the host issues Mode Set (DB) with X'00' without SLI, chained to Backspace Block (27), chained to No-Operation (03)
      Then unit exception may be presented
      When the host issues Backspace Block (27)
      Then the next records are FILLER, tape mark

    @3480.data-security-erase.destroys @case:linux
    Scenario: Linux erases the whole tape, after which no block can be read
      Given a 3480 with a cartridge holding A, B, tape mark
      When the host issues this channel program:
        | command                  | data  | flags  |
        | Mode Set (DB)            | X'00' | CC     |
        | Rewind (07)              |       | CC SLI |
        | Erase Gap (17)           |       | CC SLI |
        | Data Security Erase (97) |       | CC SLI |
        | Rewind (07)              |       | CC SLI |
        | No-Operation (03)        |       | SLI    |
      Then the program ends normally
      When the host issues Read (02)
      Then unit check is presented
