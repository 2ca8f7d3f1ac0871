@3480 @sequencing @plain
Feature: Initial and ending status
  A command either holds the channel to its end, or frees it with channel end and follows with device end.

  Background:
    Given a 3480 with a cartridge holding A, tape mark, B, C, tape mark
    And the tape is positioned after B

  @3480.sequence.burst
  Scenario Outline: <command> ends with channel end and device end together
    Given the host has assigned the drive
    When the host issues <command>
    Then the condition code is 0
    And the status sequence is channel end with device end

    Examples:
      | code | command                                            |
      | 01   | Write (01)                                         |
      | 02   | Read (02)                                          |
      | 04   | Sense (04)                                         |
      | 0C   | Read Backward (0C)                                 |
      | 12   | Read Buffer (12)                                   |
      | 22   | Read Block ID (22)                                 |
      | 24   | Read Buffered Log (24)                             |
      | 34   | Sense Path Group ID (34)                           |
      | 43   | Synchronize (43)                                   |
      | AF   | Set Path Group ID (AF) with X'00' + C'FIRST GROUP' |
      | B7   | Assign (B7) with 11 zero bytes                     |
      | C7   | Unassign (C7) with 11 zero bytes                   |
      | E3   | Control Access (E3) with X'00' + C'OPEN SESAME'    |
      | E4   | Sense ID (E4)                                      |

  @3480.sequence.motion
  Scenario Outline: <command> presents channel end at once and device end later
    When the host issues <command>
    Then the status sequence is channel end, then device end

    @vouches-for:early-channel-end
    Examples: The commands that other scenarios leave running
      | code | command                  |
      | 07   | Rewind (07)              |
      | 27   | Backspace Block (27)     |
      | 37   | Forward Space Block (37) |
      | 3F   | Forward Space File (3F)  |

    Examples:
      | code | command                                             |
      | 17   | Erase Gap (17)                                      |
      | 1F   | Write Tape Mark (1F)                                |
      | 2F   | Backspace File (2F)                                 |
      | 5B   | Suspend Multipath Reconnection (5B)                 |
      | 97   | Erase Gap (17), chained to Data Security Erase (97) |
      | C3   | Set Tape-Write-Immediate (C3)                       |

  @3480.sequence.never-held @relies-on:early-channel-end
  Scenario Outline: <command> presents its channel end to Start I/O, as initial status
    When the host issues <command>
    Then the condition code is 1

    Examples:
      | command                             |
      | Suspend Multipath Reconnection (5B) |
      | Set Tape-Write-Immediate (C3)       |

  @3480.sequence.not-held-when-idle @relies-on:early-channel-end
  Scenario Outline: With the buffer idle, <command> presents its channel end to Start I/O, as initial status
    When the host issues <command>
    Then the condition code is 1
    And unit check may be presented

    Examples:
      | command                  |
      | Rewind (07)              |
      | Rewind Unload (0F)       |
      | Erase Gap (17)           |
      | Write Tape Mark (1F)     |
      | Backspace Block (27)     |
      | Backspace File (2F)      |
      | Forward Space Block (37) |
      | Forward Space File (3F)  |

  @3480.command.chain-waits
  Scenario Outline: With No-Operation chained to <name>, the only status comes at the end of both
    When the host issues <program>, chained to No-Operation (03)
    Then the status sequence is channel end with device end

    Examples:
      | name                           | program                                              |
      | Rewind                         | Rewind (07)                                          |
      | Erase Gap                      | Erase Gap (17)                                       |
      | Write Tape Mark                | Write Tape Mark (1F)                                 |
      | Backspace Block                | Backspace Block (27)                                 |
      | Backspace File                 | Backspace File (2F)                                  |
      | Forward Space Block            | Forward Space Block (37)                             |
      | Forward Space File             | Forward Space File (3F)                              |
      | Locate Block                   | Locate Block (4F) with X'01000000'                   |
      | Suspend Multipath Reconnection | Suspend Multipath Reconnection (5B)                  |
      | Data Security Erase            | Erase Gap (17), chained to Data Security Erase (97)  |
      | Load Display                   | Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'   |
      | Set Tape-Write-Immediate       | Set Tape-Write-Immediate (C3)                        |
      | an immediate Write             | Set Tape-Write-Immediate (C3), chained to Write (01) |

  @3480.sequence.rewind-unload @vouches-for:early-channel-end
  Scenario: Rewind Unload presents channel end by itself, before its unit check
    When the host issues Rewind Unload (0F)
    Then unit check may be presented
    And the first status is channel end alone

  @3480.sequence.argument
  Scenario Outline: <command> presents channel end after its argument and device end later
    When the host issues <command> with <argument>
    Then the condition code is 0
    And the status sequence is channel end, then device end

    Examples:
      | command           | argument                    |
      | Load Display (9F) | X'00' + C'MESSAGE1MESSAGE2' |
      | Locate Block (4F) | X'01000000'                 |
      | Mode Set (DB)     | X'00'                       |

  @3480.sequence.argument-error @3480.argument.short
  Scenario Outline: <command> with a short argument presents channel end, device end and unit check together
    Given the host has issued <command> with X'00'
    # @3480.argument.short
    And unit check is presented
    Then the status sequence is channel end with device end and unit check

    Examples:
      | command           |
      | Load Display (9F) |
      | Locate Block (4F) |

  @3480.sequence.argument-error @case:parity @faults
  Scenario: Mode Set with bad parity in its byte presents channel end, device end and unit check together
    Given the subsystem suffers a bus-out parity error on data
    When the host issues Mode Set (DB) with X'00'
    Then the status sequence is channel end with device end and unit check

  @3480.sequence.no-operation
  Scenario: No-Operation presents channel end and device end as its initial status
    When the host issues No-Operation (03)
    Then the condition code is 1
    And the status sequence is channel end with device end

  @3480.sequence.control-unit-end @relies-on:early-channel-end
  Scenario Outline: A device end that follows channel end and brings <status> brings control unit end too
    When the host issues <program>
    Then the status sequence is channel end, then control unit end with device end and <status>

    Examples:
      | status         | program                                               |
      | unit check     | Rewind Unload (0F)                                    |
      | unit exception | Backspace Block (27), chained to Backspace Block (27) |
