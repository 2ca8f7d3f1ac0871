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
    And the data read is block A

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
        | command                  |
        | Read Block ID (22)       |
        | Locate Block (4F)        |
        | Load Display (9F)        |
        | Set Path Group ID (AF)   |
        | Assign (B7)              |
        | Sense ID (E4)            |
        | Read Buffer (12)         |
        | Read Buffered Log (24)   |
        | Sense Path Group ID (34) |
        | Unassign (C7)            |
        | Sense Release (D4)       |
        | Sense Reserve (F4)       |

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

  @faults
  Rule: Bit 2, bus out check

    Background:
      Given a 3410 with a reel holding A

    @3410.sense0.bus-out-command @3410.ending.not-started
    Scenario: A garbled command is not carried out
      Given the subsystem suffers a bus-out parity error on a command once
      When the host issues Read Forward (02)
      Then unit check is presented
      And channel end and device end are not presented
      And sense bit 0.2 (bus out check) is on
      And the next record is A

    @3410.sense0.bus-out-data
    Scenario Outline: The data of <command> is garbled
      Given the subsystem suffers a bus-out parity error on data
      When the host issues <command>
      Then device end and unit check are presented
      And sense bit 0.2 (bus out check) is on

      Examples:
        | command                     |
        | Write (01)                  |
        | Request Track-in-Error (1B) |

  @faults
  Rule: Bit 5, overrun

    @3410.sense0.overrun
    Scenario Outline: The channel falls behind <command>
      Given a 3410 with a reel holding A, B
      And the tape is positioned after A
      And the subsystem suffers a slow channel
      When the host issues <command>
      Then unit check is presented
      And fewer than 80 bytes are transferred
      And sense bit 0.5 (overrun) is on

      Examples:
        | command            |
        | Write (01)         |
        | Read Forward (02)  |
        | Read Backward (0C) |

  Rule: Bit 6, word count zero

    @3410.sense0.word-count-zero-halt @sequencing
    Scenario: A Write is halted before its first byte
      Given a 3410 with a blank reel
      When the host starts Write (01) with block A
      And the host halts the operation
      And the host waits
      Then unit check is presented
      And sense bit 0.6 (word count zero) is on

    @3410.sense0.word-count-zero-tie @sequencing
    Scenario: Request Track-in-Error is halted before its byte
      Given a 3410 with a blank reel
      When the host starts Request Track-in-Error (1B) with X'03'
      And the host halts the operation
      And the host waits
      Then unit check is presented
      And sense bit 0.6 (word count zero) is on

    @3410.sense0.word-count-zero-refused @faults
    Scenario Outline: The channel refuses the first byte of <command>
      Given a 3410 with a blank reel
      And the subsystem suffers a protection check on the first byte
      When the host issues <command>
      Then unit check is presented
      And protection check may be presented
      And sense bit 0.6 (word count zero) is on

      Examples:
        | command                     |
        | Write (01)                  |
        | Request Track-in-Error (1B) |

    @3410.sense0.word-count-zero-writes-only @sequencing
    Scenario: A read is halted before its first byte
      Given a 3410 with a reel holding A
      When the host starts Read Forward (02)
      And the host halts the operation
      And the host waits
      Then sense bit 0.6 (word count zero) is off

  Rule: Bit 7, data converter check

    Background:
      Given a seven-track 3410 with a blank reel

    @3410.sense0.converter-check
    Scenario Outline: <length> characters do not make whole bytes
      Given the host has issued Mode Set 1 (B3), chained to Write (01) with block A (<length> bytes)
      When the host issues Rewind (07), chained to Mode Set 1 (93), chained to Read Forward (02)
      Then unit check is presented
      And sense bit 0.7 (data converter check) is on

      Examples:
        | length |
        | 21     |
        | 22     |
        | 23     |

    @3410.sense0.converter-check @case:multiple-of-four
    Scenario: 24 characters make 18 bytes
      Given the host has issued Mode Set 1 (B3), chained to Write (01) with block A (24 bytes)
      When the host issues Rewind (07), chained to Mode Set 1 (93), chained to Read Forward (02)
      Then 18 bytes are transferred
      And sense bit 0.7 (data converter check) is off
