@3480 @faults @sequencing
Feature: Deferred unit check
  What goes wrong between commands is reported to a later command, unless that command is one of those exempt.

  Rule: A buffered block could not be written

    Background:
      Given a 3480 with a blank cartridge
      And path A has assigned the drive
      And the subsystem suffers a dirty write head
      And the host has issued Write (01) with block A
      And the host waits

    @3480.deferred.all-others @3480.deferred.later-command
    Scenario Outline: <command> gets the deferred unit check for a failed buffered write
      When the host issues <command>
      Then unit check is presented
      # @3480.deferred.later-command
      And sense bit 0.6 (unit check timing) is on
      And sense byte 3 (ERPA code) is X'25'

      Examples:
        | code | command                             |
        | 01   | Write (01)                          |
        | 02   | Read (02)                           |
        | 03   | No-Operation (03)                   |
        | 07   | Rewind (07)                         |
        | 0C   | Read Backward (0C)                  |
        | 0F   | Rewind Unload (0F)                  |
        | 12   | Read Buffer (12)                    |
        | 17   | Erase Gap (17)                      |
        | 1F   | Write Tape Mark (1F)                |
        | 22   | Read Block ID (22)                  |
        | 27   | Backspace Block (27)                |
        | 2F   | Backspace File (2F)                 |
        | 37   | Forward Space Block (37)            |
        | 3F   | Forward Space File (3F)             |
        | 43   | Synchronize (43)                    |
        | 4F   | Locate Block (4F) with X'01000000'  |
        | 5B   | Suspend Multipath Reconnection (5B) |
        | C7   | Unassign (C7) with 11 zero bytes    |
        | CB   | Mode Set 2 (CB)                     |

    @3480.deferred.exempt
    Scenario Outline: <command> leaves a deferred unit check for the next command
      When the host issues <command>
      Then the command ends normally
      When the host issues Synchronize (43)
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'25'

      Examples:
        | code | command                                            |
        | 04   | Sense (04)                                         |
        | 24   | Read Buffered Log (24)                             |
        | 34   | Sense Path Group ID (34)                           |
        | 9F   | Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2' |
        | AF   | Set Path Group ID (AF) with X'00' + C'FIRST GROUP' |
        | B7   | Assign (B7) with 11 zero bytes                     |
        | C3   | Set Tape-Write-Immediate (C3)                      |
        | DB   | Mode Set (DB) with X'00'                           |
        | E3   | Control Access (E3) with X'00' + C'OPEN SESAME'    |
        | E4   | Sense ID (E4)                                      |

  Rule: Other occasions

    @3480.deferred.later-command @case:same-program
    Scenario: A Write after Set Tape-Write-Immediate gets the deferred unit check for an earlier Write of its program
      Given a 3480 with a blank cartridge
      And the subsystem suffers a dirty write head
      When the host issues Write (01) with block A, chained to Set Tape-Write-Immediate (C3), chained to Write (01)
      Then unit check is presented
      And incorrect length may be presented
      And sense bit 0.6 (unit check timing) is on
      When the host issues Read Buffer (12) for 100 bytes
      Then the data read is block A

    @3480.deferred.large-block
    Scenario: A Write too large for the buffer gets the deferred unit check for the block before it
      Given a 3480 with a blank cartridge
      And the subsystem suffers a dirty write head
      When the host issues Write (01) with block A, chained to Write (01) with block B (250,000 bytes)
      Then unit check is presented
      And incorrect length may be presented
      And sense bit 0.6 (unit check timing) is on
      When the host issues Read Buffer (12) for 100 bytes
      Then the data read is block A

    @3480.deferred.hardware
    Scenario: A hardware failure while the buffer is emptied gives the next command a deferred unit check
      Given a 3480 with a blank cartridge
      And the host has left A in the buffer
      And the subsystem suffers a drive adapter error
      When the host waits
      And the host issues Write (01)
      Then unit check is presented
      And sense bit 0.6 (unit check timing) is on
      And sense bit 0.3 (equipment check) is on

    @3480.deferred.log-overflow
    Scenario Outline: <command> gets the deferred unit check for a full buffered log
      Given this subsystem:
        """
        settings: { errorCountThreshold: 1 }
        """
      And a cartridge holding A, tape mark is mounted
      And the subsystem suffers a dirty read head once
      When the host issues Read (02), chained to <command>
      Then unit check is presented
      And sense byte 3 (ERPA code) is X'2A'

      Examples:
        | code | command                       |
        | C3   | Set Tape-Write-Immediate (C3) |
        | DB   | Mode Set (DB) with X'00'      |
        | E4   | Sense ID (E4)                 |

    @3480.deferred.exempt @case:full-log
    Scenario Outline: <command> does not get the deferred unit check for a full buffered log
      Given this subsystem:
        """
        settings: { errorCountThreshold: 1 }
        """
      And a cartridge holding A, tape mark is mounted
      And the subsystem suffers a dirty read head once
      And the host has issued Read (02)
      When the host issues <command>
      Then the command ends normally

      Examples:
        | code | command                                               |
        | 04   | Sense (04)                                            |
        | 24   | Read Buffered Log (24)                                |
        | 34   | Sense Path Group ID (34)                              |
        | 9F   | Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'    |
        | AF   | Set Path Group ID (AF) with X'00' + C'FIRST GROUP'    |
        | B7   | Assign (B7) with 11 zero bytes                        |
        | E3   | Control Access (E3) with X'02 02 0200' + 8 zero bytes |

    @3480.deferred.owner @multipath @operator
    Scenario: A host without the assignment does not get the drive's deferred unit check
      Given a 3480 with a blank cartridge
      And path A has assigned the drive
      And the operator has pressed Rewind Unload
      When path B issues Unassign (C7) with 11 zero bytes
      Then unit check is presented
      And sense bit 0.6 (unit check timing) is off
      When path A issues Read Block ID (22)
      Then unit check is presented
      And sense bit 0.6 (unit check timing) is on
