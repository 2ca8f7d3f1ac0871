@stc3800 @3420
Feature: How each kind of command ends
  Burst commands give all their status at the end, and non-motion commands at the beginning. Motion commands give some
  at each.

  @sequencing
  Rule: The three kinds

    Background:
      Given a subsystem with a reel holding A, tape mark, B, C, tape mark
      And the tape is positioned after B

    @stc.ending.burst
    Scenario Outline: <command> is a burst command
      When the host issues <command>
      Then the condition code is 0
      And the status sequence is channel end with device end

      Examples:
        | command                     |
        | Write (01)                  |
        | Read Forward (02)           |
        | Read Backward (0C)          |
        | Sense (04)                  |

    @stc.ending.motion
    Scenario Outline: <command> is a motion command
      When the host issues <command>
      Then the status sequence is channel end, then device end

      Examples:
        | command                                             |
        | Rewind (07)                                         |
        | Erase Gap (17)                                      |
        | Write Tape Mark (1F)                                |
        | Backspace Block (27)                                |
        | Backspace File (2F)                                 |
        | Forward Space Block (37)                            |
        | Forward Space File (3F)                             |
        | Erase Gap (17), chained to Data Security Erase (97) |

    @stc.ending.non-motion
    Scenario Outline: <command> is a non-motion command
      Given a <subsystem> with a blank reel
      When the host issues <command>
      Then the condition code is 1
      And the status sequence is channel end with device end

      Examples:
        | command           | subsystem |
        | No-Operation (03) | subsystem |
        | Mode Set 1 (93)   | seven-track subsystem |
        | Mode Set 2 (C3)   | subsystem |

    @stc.ending.control-unit-end
    Scenario Outline: A backspace ends in <status>
      Given the host has issued <commands>
      When the host issues Backspace Block (27)
      Then control unit end, device end and <status> are presented

      Examples:
        | status         | commands             |
        | unit exception | Backspace Block (27) |
        | unit check     | Rewind (07)          |

    @stc.ending.rewind-unload @plain
    Scenario: Rewind/Unload ends before the tape is out
      When the host issues Rewind Unload (0F)
      Then the status sequence is channel end, then control unit end, device end and unit check

  Rule: Becoming ready, and ceasing to be

    Background:
      Given a subsystem with a reel holding A, tape mark

    @stc.ending.ready @stc.ending.no-attention
    Scenario: A new reel follows Rewind/Unload
      Given the host has issued Rewind Unload (0F)
      And unit check may be presented
      When a blank reel is mounted
      Then device end is presented
      And attention is not presented

    @stc.ending.first-selection @sequencing @operator
    Scenario: The device end has not been taken when the unit is next selected
      Given the operator has pressed RESET
      And the host has issued Read Forward (02)
      And unit check is presented
      And the operator has pressed START
      When the host issues Read Forward (02)
      Then busy and device end are presented
      And the next record is A

    @stc.ending.ready-lost @sequencing @operator
    Scenario: RESET cuts a command short
      Given the host has left Forward Space File (3F) running
      When the operator presses RESET
      And the host waits
      Then device end and unit check are presented

  Rule: A command that is refused

    @stc.ending.not-started @case:not-ready
    Scenario Outline: <command> never starts on a unit that is not ready
      Given a subsystem with no reel
      When the host issues <command>
      Then unit check is presented
      And channel end and device end are not presented
      And sense bit 0.1 (intervention required) is on

      Examples:
        | command                  |
        | Write (01)               |
        | Read Forward (02)        |
        | Rewind (07)              |
        | Read Backward (0C)       |
        | Rewind Unload (0F)       |
        | Erase Gap (17)           |
        | Write Tape Mark (1F)     |
        | Backspace Block (27)     |
        | Backspace File (2F)      |
        | Forward Space Block (37) |
        | Forward Space File (3F)  |

    @stc.ending.not-started @case:rejected
    Scenario Outline: <command> never starts if it is rejected
      Given a subsystem with a protected blank reel
      When the host issues <command>
      Then unit check is presented
      And channel end and device end are not presented
      And sense bit 0.0 (command reject) is on

      Examples:
        | command                  |
        | Write (01)               |
        | Write Tape Mark (1F)     |
        | Erase Gap (17)           |
        | Data Security Erase (97) |
        | Command (FF)             |
