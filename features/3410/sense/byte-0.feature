@3410
Feature: Sense byte 0
  Byte 0 says why a command failed. Each of its bits sets unit check.

  @3410.sense0.clear
  Scenario: Sense byte 0 is clear after a good Read Forward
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

    @3410.sense0.reject-protected @vouches-for:file-protection @vouches-for:0.0
    Scenario Outline: <command> is rejected on a file-protected reel, and leaves it as it is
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
    Scenario Outline: <command>, which the 3410 lacks, gets command reject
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

      @vouches-for:FF @vouches-for:0.0
      Examples: A code that no subsystem has
        | command      |
        | Command (FF) |

  Rule: Bit 1, intervention required

    @3410.sense0.intervention-not-ready @vouches-for:refusal-when-not-ready @vouches-for:0.1
    Scenario Outline: <command> to a unit with no reel gets unit check and intervention required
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
    Scenario: Read Forward to an address with no unit gets intervention required
      Given a 3410 with a blank reel
      When the host issues Read Forward (02) to unit 1
      Then unit check is presented
      And sense bit 0.1 (intervention required) is on

  @faults
  Rule: Bit 2, bus out check

    Background:
      Given a 3410 with a reel holding A

    @3410.sense0.bus-out-command @3410.ending.not-started
    Scenario: A command byte with bad parity sets bus out check, and is not carried out
      Given the subsystem suffers a bus-out parity error on a command once
      When the host issues Read Forward (02)
      Then unit check is presented
      # @3410.ending.not-started
      And channel end and device end are not presented
      And sense bit 0.2 (bus out check) is on
      And the next record is A

    @3410.sense0.bus-out-data
    Scenario Outline: Bad parity in the data of <command> sets bus out check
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
    Scenario Outline: A channel that falls behind <command> causes overrun, and the transfer stops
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
    Only a target whose time can stand still is sure to take Halt I/O before the first byte, so these need Timing.

    @3410.sense0.word-count-zero-halt @sequencing @vouches-for:0.6 @timing
    Scenario: Write that is halted before its first byte sets word count zero
      Given a 3410 with a blank reel
      When the host starts Write (01) with block A
      And the host halts the operation
      And the host waits
      Then unit check is presented
      And sense bit 0.6 (word count zero) is on

    @3410.sense0.word-count-zero-tie @sequencing @timing
    Scenario: Request Track-in-Error that is halted before its byte sets word count zero
      Given a 3410 with a blank reel
      When the host starts Request Track-in-Error (1B) with X'03'
      And the host halts the operation
      And the host waits
      Then unit check is presented
      And sense bit 0.6 (word count zero) is on

    @3410.sense0.word-count-zero-refused @faults
    Scenario Outline: <command> sets word count zero when the channel refuses its first byte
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

    @3410.sense0.word-count-zero-writes-only @sequencing @timing
    Scenario: Read Forward that is halted before its first byte does not set word count zero
      Given a 3410 with a reel holding A
      When the host starts Read Forward (02)
      And the host halts the operation
      And the host waits
      Then sense bit 0.6 (word count zero) is off

  @media
  Rule: Bit 7, data converter check

    Background:
      Given a seven-track 3410 with a blank reel

    @3410.sense0.converter-check
    Scenario Outline: Reading <length> tape characters through the data converter sets data converter check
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
    Scenario: The data converter reads 24 tape characters as 18 bytes, with no check
      Given the host has issued Mode Set 1 (B3), chained to Write (01) with block A (24 bytes)
      When the host issues Rewind (07), chained to Mode Set 1 (93), chained to Read Forward (02)
      Then 18 bytes are transferred
      And sense bit 0.7 (data converter check) is off
