@3480
Feature: When a command is accepted
  Figure 1 and the page of each command say what the command needs: a drive that is ready, online and not assigned
  elsewhere, supervisor commands not inhibited, and an argument of the right length.

  @3480.not-ready.refused
  Scenario Outline: <command> gets unit check from an empty drive
    Given a 3480 with no cartridge
    When the host issues <command>
    Then unit check is presented
    And sense bit 0.1 (intervention required) is on

    Examples:
      | code | command                            |
      | 01   | Write (01)                         |
      | 02   | Read (02)                          |
      | 03   | No-Operation (03)                  |
      | 07   | Rewind (07)                        |
      | 0C   | Read Backward (0C)                 |
      | 0F   | Rewind Unload (0F)                 |
      | 17   | Erase Gap (17)                     |
      | 1F   | Write Tape Mark (1F)               |
      | 27   | Backspace Block (27)               |
      | 2F   | Backspace File (2F)                |
      | 37   | Forward Space Block (37)           |
      | 3F   | Forward Space File (3F)            |
      | 43   | Synchronize (43)                   |
      | 4F   | Locate Block (4F) with X'01000000' |
      | 97   | Data Security Erase (97)           |

  @3480.not-ready.performed
  Scenario Outline: <command> is performed on an empty drive
    Given a 3480 with no cartridge
    When the host issues <command>
    Then the program ends normally

    Examples:
      | code | command                                                                                    |
      | 04   | Sense (04)                                                                                 |
      | 12   | Read Buffer (12)                                                                           |
      | 22   | Read Block ID (22)                                                                         |
      | 24   | Read Buffered Log (24)                                                                     |
      | 34   | Sense Path Group ID (34)                                                                   |
      | 5B   | Suspend Multipath Reconnection (5B)                                                        |
      | 9F   | Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'                                         |
      | AF   | Set Path Group ID (AF) with X'00' + C'FIRST GROUP'                                         |
      | B7   | Assign (B7) with 11 zero bytes                                                             |
      | C7   | Assign (B7) with 11 zero bytes, chained to Unassign (C7) with 11 zero bytes                |
      | DB   | Mode Set (DB) with X'00'                                                                   |
      | E3   | Assign (B7) with 11 zero bytes, chained to Control Access (E3) with X'00' + C'OPEN SESAME' |
      | E4   | Sense ID (E4)                                                                              |

  @3480.not-ready.write-immediate
  Scenario: Set Tape-Write-Immediate gets unit check from an empty drive
    Given a 3480 with no cartridge
    When the host issues Set Tape-Write-Immediate (C3)
    Then unit check is presented
    And sense bit 0.1 (intervention required) is on

  @3480.not-ready.write-immediate @case:offline @operator
  Scenario: Set Tape-Write-Immediate gets unit check from a drive that is switched offline
    Given a 3480 with a blank cartridge
    And the operator has set Online Switch to Offline
    When the host issues Set Tape-Write-Immediate (C3)
    Then unit check is presented

  @3480.offline.refused @operator
  Scenario Outline: <command> gets ERPA 46 from a drive that is switched offline
    Given a 3480 with a cartridge holding A, B, tape mark
    And the tape is positioned after A
    And the operator has set Online Switch to Offline
    When the host issues <command>
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'46'

    Examples:
      | code | command                                             |
      | 01   | Write (01)                                          |
      | 02   | Read (02)                                           |
      | 03   | No-Operation (03)                                   |
      | 07   | Rewind (07)                                         |
      | 0C   | Read Backward (0C)                                  |
      | 0F   | Rewind Unload (0F)                                  |
      | 17   | Erase Gap (17)                                      |
      | 1F   | Write Tape Mark (1F)                                |
      | 27   | Backspace Block (27)                                |
      | 2F   | Backspace File (2F)                                 |
      | 37   | Forward Space Block (37)                            |
      | 3F   | Forward Space File (3F)                             |
      | 43   | Synchronize (43)                                    |
      | 4F   | Locate Block (4F) with X'01000000'                  |
      | 9F   | Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'  |
      | B7   | Assign (B7) with 11 zero bytes                      |
      | 97   | Erase Gap (17), chained to Data Security Erase (97) |

  @3480.offline.refused @case:no-power @operator
  Scenario: Assign gets ERPA 46 from a drive that has no power
    Given a 3480 with no cartridge
    And the operator has set Drive Power to Off
    When the host issues Assign (B7) with 11 zero bytes
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'46'

  @3480.offline.performed @operator
  Scenario Outline: <command> is performed on a drive that is switched offline
    Given a 3480 with a blank cartridge
    And the host has assigned the drive
    And the operator has set Online Switch to Offline
    When the host issues <command>
    Then the command ends normally

    Examples:
      | code | command                                            |
      | 04   | Sense (04)                                         |
      | 12   | Read Buffer (12)                                   |
      | 22   | Read Block ID (22)                                 |
      | 24   | Read Buffered Log (24)                             |
      | 34   | Sense Path Group ID (34)                           |
      | 5B   | Suspend Multipath Reconnection (5B)                |
      | AF   | Set Path Group ID (AF) with X'00' + C'FIRST GROUP' |
      | C7   | Unassign (C7) with 11 zero bytes                   |
      | DB   | Mode Set (DB) with X'00'                           |
      | E3   | Control Access (E3) with X'00' + C'OPEN SESAME'    |
      | E4   | Sense ID (E4)                                      |

  # An emulator need have no control unit apart from its drives, so an empty address is not Core.
  @3480.offline.not-installed @operator
  Scenario: An address without a drive accepts Set Path Group ID, but not Assign
    Given a 3480 with a blank cartridge
    When the host issues Set Path Group ID (AF) with X'00' + C'FIRST GROUP' to unit 1
    Then the command ends normally
    When the host issues Suspend Multipath Reconnection (5B) to unit 1
    Then the command ends normally
    When the host issues Assign (B7) with 11 zero bytes to unit 1
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'46'

  @3480.elsewhere.refused @multipath
  Scenario Outline: <command> is refused on a drive that is assigned to another host
    Given a 3480 with a cartridge holding A, B, tape mark
    And the tape is positioned after A
    And path A has assigned the drive
    When path B issues <command>
    Then unit check is presented
    And sense bit 0.7 (assigned elsewhere) is on
    And sense byte 3 (ERPA code) is X'45'
    When path A issues Read (02)
    Then the data read is block B
    And the drive refuses path B

    Examples:
      | code | command                                             |
      | 01   | Write (01)                                          |
      | 02   | Read (02)                                           |
      | 07   | Rewind (07)                                         |
      | 0C   | Read Backward (0C)                                  |
      | 0F   | Rewind Unload (0F)                                  |
      | 12   | Read Buffer (12)                                    |
      | 17   | Erase Gap (17)                                      |
      | 1F   | Write Tape Mark (1F)                                |
      | 22   | Read Block ID (22)                                  |
      | 24   | Read Buffered Log (24)                              |
      | 27   | Backspace Block (27)                                |
      | 2F   | Backspace File (2F)                                 |
      | 37   | Forward Space Block (37)                            |
      | 3F   | Forward Space File (3F)                             |
      | 43   | Synchronize (43)                                    |
      | 4F   | Locate Block (4F) with X'01000000'                  |
      | 5B   | Suspend Multipath Reconnection (5B)                 |
      | 97   | Erase Gap (17), chained to Data Security Erase (97) |
      | 9F   | Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'  |
      | B7   | Assign (B7) with 11 zero bytes                      |
      | C3   | Set Tape-Write-Immediate (C3)                       |
      | DB   | Mode Set (DB) with X'00'                            |

  @3480.elsewhere.no-operation @multipath
  Scenario Outline: <command> is refused on a drive that is assigned to another host
    Given a 3480 with a blank cartridge
    And path A has assigned the drive
    When path B issues <command>
    Then unit check is presented
    And sense bit 0.7 (assigned elsewhere) is on

    Examples:
      | command           |
      | No-Operation (03) |
      | Mode Set 2 (CB)   |

  @3480.elsewhere.bypassed @multipath
  Scenario Outline: <command> is performed on a drive that is assigned to another host
    Given a 3480 with a blank cartridge
    And path A has assigned the drive
    When path B issues <command>
    Then the command ends normally

    Examples:
      | code | command                                               |
      | 04   | Sense (04)                                            |
      | 34   | Sense Path Group ID (34)                              |
      | AF   | Set Path Group ID (AF) with X'00' + C'OTHER GROUP'    |
      | E3   | Control Access (E3) with X'02 02 0200' + 8 zero bytes |
      | E4   | Sense ID (E4)                                         |

  @3480.supervisor.inhibited
  Scenario Outline: Mode Set bit 3 makes <command> get command reject
    Given a 3480 with a blank cartridge
    And the host has assigned the drive
    When the host issues Mode Set (DB) with X'10', chained to No-Operation (03), chained to <command>
    Then unit check is presented
    And the program ends at CCW 3
    And sense bit 0.0 (command reject) is on

    Examples:
      | code | command                                            |
      | 9F   | Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2' |
      | B7   | Assign (B7) with 11 zero bytes                     |
      | C7   | Unassign (C7) with 11 zero bytes                   |
      | DB   | Mode Set (DB) with X'00'                           |
      | E3   | Control Access (E3) with X'00' + C'OPEN SESAME'    |

  @3480.supervisor.inhibited @case:not-performed @relies-on:assignment-status
  Scenario: An Assign that Mode Set bit 3 has inhibited does not assign the drive
    Given a 3480 with a blank cartridge
    When the host issues Mode Set (DB) with X'10', chained to Assign (B7) with 11 zero bytes
    Then unit check may be presented
    And the assignment status of the host is B'00'

  @3480.supervisor.suspend
  Scenario: Mode Set bit 3 makes Suspend Multipath Reconnection get command reject
    Given a 3480 with a blank cartridge
    When the host issues Mode Set (DB) with X'10', chained to Suspend Multipath Reconnection (5B)
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

  @3480.supervisor.others
  Scenario: Mode Set bit 3 does not inhibit Set Tape-Write-Immediate or Write
    Given a 3480 with a blank cartridge
    When the host issues Mode Set (DB) with X'10', chained to Set Tape-Write-Immediate (C3), chained to Write (01) with block A
    Then the program ends normally
    And the tape begins with A

  @3480.supervisor.allowed @case:bit-off
  Scenario: After a Mode Set with bit 3 off, Assign is performed
    Given a 3480 with a blank cartridge
    When the host issues Mode Set (DB) with X'21', chained to Assign (B7) with 11 zero bytes
    Then the program ends normally
    And the assignment status of the host is B'11'

  @3480.supervisor.allowed @case:next-program
  Scenario: Mode Set bit 3 inhibits nothing in the next channel program
    Given a 3480 with a blank cartridge
    And the host has issued Mode Set (DB) with X'10'
    When the host issues Assign (B7) with 11 zero bytes
    Then the command ends normally
    And the assignment status of the host is B'11'

  @3480.argument.short
  Scenario Outline: <command> gets command reject if its argument is one byte short
    Given a 3480 with a blank cartridge
    And the host has assigned the drive
    When the host issues <command> with <argument>
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | command                | argument                   |
      | Assign (B7)            | 10 zero bytes              |
      | Control Access (E3)    | X'00' + C'OPEN SESAM'      |
      | Set Path Group ID (AF) | X'00' + C'FIRST GROU'      |
      | Load Display (9F)      | X'00' + C'MESSAGE1MESSAGE' |
      | Locate Block (4F)      | X'010000'                  |

  @3480.argument.short-unassign
  Scenario: Unassign gets command reject if its argument is one byte short
    Given a 3480 with a blank cartridge
    And the host has assigned the drive
    When the host issues Unassign (C7) with 10 zero bytes
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

  @3480.argument.exact
  Scenario Outline: <command> takes an argument of length <length> without incorrect length
    Given a 3480 with a cartridge holding A
    And the host has assigned the drive
    When the host issues <command> with <argument> without SLI
    Then the command ends normally
    And <length> bytes are transferred

    Examples:
      | command                | argument                    | length |
      | Assign (B7)            | 11 zero bytes               | 11     |
      | Unassign (C7)          | 11 zero bytes               | 11     |
      | Control Access (E3)    | X'00' + C'OPEN SESAME'      | 12     |
      | Set Path Group ID (AF) | X'00' + C'FIRST GROUP'      | 12     |
      | Load Display (9F)      | X'00' + C'MESSAGE1MESSAGE2' | 17     |
      | Locate Block (4F)      | X'01000000'                 | 4      |
      | Mode Set (DB)          | X'00'                       | 1      |

  @3480.argument.long
  Scenario Outline: <command> leaves the bytes beyond its argument, which gives incorrect length
    Given a 3480 with a cartridge holding A
    And the host has assigned the drive
    When the host issues <command> with <argument> + X'FF FF' without SLI
    Then incorrect length is presented
    And the residual count is 2

    Examples:
      | command                | argument                    |
      | Assign (B7)            | 11 zero bytes               |
      | Control Access (E3)    | X'00' + C'OPEN SESAME'      |
      | Set Path Group ID (AF) | X'00' + C'FIRST GROUP'      |
      | Load Display (9F)      | X'00' + C'MESSAGE1MESSAGE2' |
      | Locate Block (4F)      | X'01000000'                 |

  @3480.argument.long @case:suppressed
  Scenario Outline: <command> with bytes beyond its argument ends normally if SLI is on
    Given a 3480 with a cartridge holding A
    And the host has assigned the drive
    When the host issues <command> with <argument> + X'FF FF'
    Then the command ends normally

    Examples:
      | command                | argument                    |
      | Assign (B7)            | 11 zero bytes               |
      | Control Access (E3)    | X'00' + C'OPEN SESAME'      |
      | Set Path Group ID (AF) | X'00' + C'FIRST GROUP'      |
      | Load Display (9F)      | X'00' + C'MESSAGE1MESSAGE2' |
      | Locate Block (4F)      | X'01000000'                 |

  @3480.command.invalid
  Scenario Outline: Command code <code> gets command reject
    Given a 3480 with a blank cartridge
    When the host issues Command (<code>)
    Then unit check is presented
    And sense bit 0.0 (command reject) is on

    Examples:
      | code |
      | 05   |
      | 1B   |
      | F4   |
      | 0B   |
      | 4B   |
      | 8B   |
      | D4   |

    @vouches-for:FF
    Examples: The code with which other scenarios bring about a unit check
      | code |
      | FF   |

  @3480.command.leaves-position
  Scenario Outline: <name> leaves the tape where it is, between two Reads
    Given a 3480 with a cartridge holding A, B, C
    And the host has issued Read (02)
    When the host issues <command>
    Then unit check may be presented
    And the next records are B, C

    Examples:
      | name                     | command                                            |
      | Sense                    | Sense (04)                                         |
      | Sense ID                 | Sense ID (E4)                                      |
      | Read Block ID            | Read Block ID (22)                                 |
      | Read Buffer              | Read Buffer (12)                                   |
      | Read Buffered Log        | Read Buffered Log (24)                             |
      | Sense Path Group ID      | Sense Path Group ID (34)                           |
      | Set Path Group ID        | Set Path Group ID (AF) with X'00' + C'FIRST GROUP' |
      | Set Tape-Write-Immediate | Set Tape-Write-Immediate (C3)                      |
      | An older mode set        | Mode Set 2 (CB)                                    |
      | An invalid command       | Command (FF)                                       |

  @3480.command.zero
  Scenario: Command code 00 in a CCW is a program check
    Given a 3480 with a blank cartridge
    When the host issues Command (00) for 1 byte
    Then program check is presented

  @3480.command.file-protected
  Scenario Outline: <command> is rejected on a protected cartridge, and changes nothing
    Given a 3480 with a protected cartridge holding A
    When the host issues <command>
    Then unit check is presented
    And sense bit 0.0 (command reject) is on
    And the tape begins with A

    Examples:
      | code | command                                             |
      | 01   | Write (01)                                          |
      | 17   | Erase Gap (17)                                      |
      | 1F   | Write Tape Mark (1F)                                |
      | 97   | Erase Gap (17), chained to Data Security Erase (97) |

  @3480.command.file-protected @case:in-the-middle
  Scenario Outline: <command> in the middle of a protected cartridge neither moves the tape nor cuts it short
    Given a 3480 with a protected cartridge holding A, B, tape mark, C
    And the tape is positioned after A
    When the host issues <command>
    Then unit check is presented
    And the next records are B, tape mark, C

    Examples:
      | command              |
      | Write (01)           |
      | Erase Gap (17)       |
      | Write Tape Mark (1F) |

  @3480.command.chained-no-operation @relies-on:37
  Scenario: Unit exception from Forward Space Block ends the program before a chained No-Operation
    Given a 3480 with a cartridge holding tape mark
    When the host issues Forward Space Block (37), chained to No-Operation (03)
    Then device end and unit exception are presented
    And the program ends at CCW 1

  @3480.command.chained-no-operation @case:backward
  Scenario Outline: <command> ends the program with <status> before a chained No-Operation
    Given a 3480 with a cartridge holding <records>
    And the tape is positioned after <last>
    When the host issues <command>, chained to No-Operation (03)
    Then device end and <status> are presented
    And the program ends at CCW 1

    Examples:
      | command              | records      | last          | status         |
      | Backspace Block (27) | A, tape mark | the tape mark | unit exception |
      | Backspace File (2F)  | A, B         | B             | unit check     |

  @3480.command.chained-no-operation @case:unload
  Scenario: The unit check of Rewind Unload ends the program before a chained Sense ID
    Given a 3480 with a blank cartridge
    When the host issues Rewind Unload (0F), chained to Sense ID (E4)
    Then device end and unit check are presented
    And no data is read

  @3480.command.chained-no-operation @case:failure @faults
  Scenario Outline: A failure in <command> ends the program before a chained No-Operation
    Given a 3480 with a cartridge holding A, B, tape mark
    And the tape is positioned after A
    And the subsystem suffers a drive hardware error
    When the host issues <command>, chained to No-Operation (03)
    Then device end and unit check are presented
    And the program ends at CCW 1

    Examples:
      | command                            |
      | Rewind (07)                        |
      | Erase Gap (17)                     |
      | Write Tape Mark (1F)               |
      | Forward Space File (3F)            |
      | Locate Block (4F) with X'01000000' |

  @3480.command.chained-no-operation @case:erase @faults
  Scenario: A failure in Data Security Erase ends the program before a chained No-Operation
    Given a 3480 with a blank cartridge
    And the subsystem suffers an erase failure
    When the host issues Erase Gap (17), chained to Data Security Erase (97), chained to No-Operation (03)
    Then device end and unit check are presented
    And the program ends at CCW 2
