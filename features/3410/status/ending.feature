@3410
Feature: Channel end and device end
  Channel end frees the channel, and device end the tape unit. A command that moves data needs both to the last; one
  that only moves tape lets the channel go at once.

  Rule: What is presented

    @3410.ending.not-started
    Scenario: An illegal command never starts
      Given a 3410 with a blank reel
      When the host issues Command (FF)
      Then unit check is presented
      And channel end and device end are not presented
      And sense bit 0.0 (command reject) is on

    @3410.ending.not-started @case:not-ready
    Scenario Outline: <command> never starts on a unit that is not ready
      Given a 3410 with no reel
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

    @3410.ending.not-started @case:rejected
    Scenario Outline: <command> never starts if it is rejected
      Given a 3410 with a protected blank reel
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

    @3410.ending.chained-not-started
    Scenario: A chain ends at an illegal command, without device end
      Given a 3410 with a reel holding A, B, C
      When the host issues Read Forward (02), chained to Command (FF), chained to Read Forward (02)
      Then unit check is presented
      And device end is not presented
      And the next record is B

    @3410.ending.chain-broken
    Scenario: A chain ends where a space command meets a tape mark
      Given a 3410 with a reel holding tape mark, A, B
      When the host issues Forward Space Block (37), chained to Read Forward (02)
      Then unit exception is presented
      And the next record is A

    @3410.ending.ready
    Scenario: Becoming ready is announced with device end
      Given a 3410 with no reel
      When a blank reel is mounted
      Then device end is presented

    @3410.ending.no-attention
    Scenario: Becoming ready brings no attention
      Given a 3410 with no reel
      When a blank reel is mounted
      Then attention is not presented

  @sequencing
  Rule: In which order

    Background:
      Given a 3410 with a reel holding A, B, tape mark, C, D, tape mark
      And the tape is positioned after C

    @3410.ending.burst
    Scenario Outline: <command> ends all at once
      When the host issues <command>
      Then the status sequence is channel end with device end

      Examples:
        | command            |
        | Write (01)         |
        | Read Forward (02)  |
        | Read Backward (0C) |
        | Sense (04)         |

    @3410.ending.control
    Scenario Outline: <command> frees the channel first
      When the host issues <command>
      Then the status sequence is channel end, then device end

      Examples:
        | command                  |
        | Rewind (07)              |
        | Erase Gap (17)           |
        | Write Tape Mark (1F)     |
        | Backspace Block (27)     |
        | Backspace File (2F)      |
        | Forward Space Block (37) |
        | Forward Space File (3F)  |

    @3410.ending.immediate
    Scenario: A mode set is over as soon as it is accepted
      When the host issues Mode Set 2 (C3)
      Then the condition code is 1
      And the status sequence is channel end with device end

    @3410.ending.last-of-chain
    Scenario: A chain of three commands ends once
      When the host issues Rewind (07), chained to Forward Space Block (37), chained to Read Forward (02)
      Then the status sequence is channel end with device end
      And the data read is block B

    @3410.ending.control-unit-end @case:unit-exception
    Scenario: Spacing over a tape mark brings control unit end
      Given the host has issued Forward Space Block (37)
      When the host issues Forward Space Block (37)
      Then the status sequence is channel end, then device end with unit exception and control unit end

    @3410.ending.control-unit-end @case:unit-check
    Scenario: So does backing into load point
      Given the host has issued Backspace File (2F)
      When the host issues Backspace File (2F)
      Then the status sequence is channel end, then device end with unit check and control unit end

    @3410.ending.rewind-unload
    Scenario: Rewind Unload ends in one status
      When the host issues Rewind Unload (0F)
      Then the status sequence is channel end, then device end with unit check and control unit end

  @sequencing @operator
  Rule: When ready is lost

    Background:
      Given a 3410 with a reel holding A, B, tape mark
      And the tape is positioned after A

    @3410.ending.ready-lost
    Scenario Outline: RESET during <command>
      Given the host <begins>
      When the operator presses RESET
      And the host waits
      Then device end and unit check are presented

      Examples:
        | command | begins |
        | Read Forward (02) | starts Read Forward (02) |
        | Forward Space File (3F) | has left Forward Space File (3F) running |

    @3410.ending.ready-lost-rewinding
    Scenario: RESET during Rewind
      Given the host has left Rewind (07) running
      When the operator presses RESET
      And the host waits
      Then unit check is not presented
