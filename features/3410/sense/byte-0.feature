@3410
Feature: Sense byte 0
  Byte 0 says why a command failed. Each of its bits sets unit check.

  @3410.sense0.clear
  Scenario: After a good read the byte is clear
    Given a 3410 with a reel holding A
    When the host issues Read Forward (02)
    Then sense bit 0.0 (command reject) is off
    And sense bit 0.1 (intervention required) is off
    And sense bit 0.2 (bus out check) is off
    And sense bit 0.3 (equipment check) is off
    And sense bit 0.4 (data check) is off
    And sense bit 0.5 (overrun) is off
    And sense bit 0.6 (word count zero) is off
    And sense bit 0.7 (data converter check) is off

  Rule: Bit 0, command reject

    @3410.sense0.reject-protected
    Scenario Outline: <command> leaves a reel without its ring as it is
      Given a 3410 with a protected reel holding A, B
      When the host issues <command>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on
      And the tape begins with A, B

      Examples:
        | command              |
        | Write (01)           |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |

    @3410.sense0.reject-illegal
    Scenario Outline: The 3410 has no <command>
      Given a 3410 with a reel holding A
      When the host issues <command>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

      Examples: Commands of later subsystems
        | command                |
        | Read Block ID (22)     |
        | Locate Block (4F)      |
        | Load Display (9F)      |
        | Set Path Group ID (AF) |
        | Assign (B7)            |
        | Sense ID (E4)          |

      Examples: Commands of none
        | command      |
        | Command (FF) |

  Rule: Bit 1, intervention required

    @3410.sense0.intervention-not-ready
    Scenario Outline: <command> needs a ready unit
      Given a 3410 with no reel
      When the host issues <command>
      Then unit check is presented
      And sense bit 0.1 (intervention required) is on

      Examples:
        | command                  |
        | Write (01)               |
        | Read Forward (02)        |
        | Read Backward (0C)       |
        | Rewind (07)              |
        | Rewind Unload (0F)       |
        | Erase Gap (17)           |
        | Write Tape Mark (1F)     |
        | Backspace Block (27)     |
        | Backspace File (2F)      |
        | Forward Space Block (37) |
        | Forward Space File (3F)  |

    @3410.sense0.intervention-nonexistent
    Scenario: The control answers for an address that has no unit
      Given a 3410 with a blank reel
      When the host issues Read Forward (02) to unit 1
      Then unit check is presented
      And sense bit 0.1 (intervention required) is on

  Rule: Bit 6, word count zero

    @3410.sense0.word-count-zero-halt @sequencing
    Scenario: A Write is halted before its first byte
      Given a 3410 with a blank reel
      When the host starts Write (01) with block A
      And the host issues Halt I/O
      Then the condition code is 2
      When the host waits
      Then unit check is presented
      And sense bit 0.6 (word count zero) is on
