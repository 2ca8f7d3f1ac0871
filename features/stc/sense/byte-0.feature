@stc3800
Feature: Sense byte 0
  The summary of what went wrong. Equipment check and data check are shown with the bits that set them, in later bytes.

  Background:
    Given a subsystem with a reel holding A, B
    And the tape is positioned after A

  @stc.sense0.clear @3420
  Scenario: Nothing is on after a good write
    When the host issues Write (01)
    Then sense bit 0.0 (command reject) is off
    And sense bit 0.1 (intervention required) is off
    And sense bit 0.2 (bus out check) is off
    And sense bit 0.3 (equipment check) is off
    And sense bit 0.4 (data check) is off
    And sense bit 0.5 (overrun) is off
    And sense bit 0.6 (word count zero) is off
    And sense bit 0.7 (data converter check) is off

  @3420
  Rule: Command reject

    @stc.sense0.reject-protected
    Scenario Outline: <command> without the ring
      Given a protected reel holding X is mounted
      When the host issues <command>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on
      And the next record is X

      Examples:
        | command              |
        | Write (01)           |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |

    @stc.sense0.reject-invalid
    Scenario Outline: <command> is not one of the control's
      When the host issues <command>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

      Examples:
        | command            |
        | Read Block ID (22) |
        | Locate Block (4F)  |
        | Command (FF)       |

    @stc.sense0.reject-unchained-erase
    Scenario Outline: <commands>
      When the host issues <commands>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

      Examples:
        | commands                                        |
        | Data Security Erase (97)                        |
        | Write (01), chained to Data Security Erase (97) |

    @stc.sense0.reject-no-switch
    Scenario Outline: <command> on a control with one channel
      Given a one-channel subsystem with a blank reel
      When the host issues <command>
      Then unit check is presented
      And sense bit 0.0 (command reject) is on

      Examples:
        | command            |
        | Sense Reserve (F4) |
        | Sense Release (D4) |

  @3420
  Rule: Intervention required

    @stc.sense0.intervention
    Scenario: The unit has no tape
      Given a subsystem with no reel
      When the host issues Rewind (07)
      Then unit check is presented
      And sense bit 0.1 (intervention required) is on

    @stc.sense0.intervention @case:nonexistent
    Scenario: The address has no unit
      When the host issues Rewind (07) to unit 1
      Then unit check is presented
      And sense bit 0.1 (intervention required) is on

  @faults
  Rule: Bus out check and overrun

    @stc.sense0.bus-out @3420
    Scenario Outline: The channel sends bad parity <where>
      Given the subsystem suffers a bus-out parity error <where>
      When the host issues Write (01)
      Then unit check is presented
      And sense bit 0.2 (bus out check) is on

      Examples:
        | where        |
        | on a command |
        | on data      |

    @stc.sense0.overrun @3420
    Scenario Outline: The channel is too slow for <command>
      Given the subsystem suffers a slow channel once
      When the host issues <command>
      Then unit check is presented
      And fewer than 80 bytes are transferred
      And sense bit 0.5 (overrun) is on

      Examples:
        | command           |
        | Write (01)        |
        | Read Forward (02) |

    @stc.sense0.overrun @case:to-the-gap @3420
    Scenario: The read goes on to the gap
      Given the subsystem suffers a slow channel once
      When the host issues Read Backward (0C)
      Then unit check is presented
      And the next record is A

    @stc.sense0.overrun-suppressed
    Scenario: A data check hides it
      Given the subsystem suffers a slow channel
      And the tape is damaged over block B
      When the host issues Read Forward (02)
      Then unit check is presented
      And sense bit 0.4 (data check) is on
      And sense bit 0.5 (overrun) is off

  @sequencing
  Rule: Word count zero

    @stc.sense0.word-count-zero @3420
    Scenario: Halt I/O comes before a Write has its first byte
      When the host starts Write (01)
      And the host issues Halt I/O
      Then the condition code is 2
      When the host waits
      Then unit check is presented
      And sense bit 0.6 (word count zero) is on

    @stc.sense0.word-count-zero-read
    Scenario: It comes before a read has
      When the host starts Read Forward (02)
      And the host issues Halt I/O
      Then the condition code is 2
      When the host waits
      Then unit check is presented
      And sense bit 0.6 (word count zero) is on

  @3420
  Rule: Data converter check

    @stc.sense0.converter-check
    Scenario Outline: <characters> characters are read through the converter
      Given a seven-track subsystem with a blank reel
      And the host has issued Mode Set 1 (B3), chained to Write (01) with block X (<characters> bytes)
      When the host issues Rewind (07), chained to Mode Set 1 (93), chained to Read Forward (02)
      Then unit check may be presented
      And sense bit 0.7 (data converter check) is <state>

      Examples:
        | characters | state |
        | 20         | off   |
        | 21         | on    |
