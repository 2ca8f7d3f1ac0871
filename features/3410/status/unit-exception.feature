@3410
Feature: Unit exception
  Unit exception is news, not an error: a tape mark when reading, the end of the tape when writing.

  Rule: A tape mark

    Background:
      Given a 3410 with a reel holding A, tape mark, B, C

    @3410.unit-exception.tape-mark @case:forward
    Scenario Outline: <command> meets a tape mark
      Given the tape is positioned after A
      When the host issues <command>
      Then unit exception is presented
      And the next record is B

      Examples:
        | command                  |
        | Read Forward (02)        |
        | Forward Space Block (37) |

    @3410.unit-exception.tape-mark @case:backward
    Scenario Outline: <command> meets a tape mark
      Given the tape is positioned after the tape mark
      When the host issues <command>
      Then unit exception is presented
      And the next records are tape mark, B

      Examples:
        | command              |
        | Read Backward (0C)   |
        | Backspace Block (27) |

    @3410.unit-exception.not-repeated
    Scenario Outline: <command> after a tape mark is ordinary
      Given the tape is positioned after A
      When the host issues <command>
      Then unit exception is presented
      When the host issues <command>
      Then the command ends normally

      Examples:
        | command                  |
        | Read Forward (02)        |
        | Forward Space Block (37) |

  Rule: The end-of-tape marker

    Background:
      Given a 3410 with a short blank reel

    @3410.unit-exception.end-of-tape
    Scenario: The block that passes the marker is written whole
      When the host writes blocks until unit exception
      Then 16,000 bytes are transferred
      When the host issues Read Backward (0C)
      Then the data read is block FILLER

    @3410.unit-exception.past-end-of-tape
    Scenario Outline: <command> beyond the marker
      Given the tape has been written past the end-of-tape marker
      When the host issues <command>
      Then unit exception is presented

      Examples:
        | command              |
        | Write (01)           |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |

    @3410.unit-exception.writing-only
    Scenario Outline: <command> beyond the marker
      Given the tape has been written past the end-of-tape marker
      And the host has issued Backspace Block (27)
      When the host issues <command>
      Then the command ends normally

      Examples:
        | command                  |
        | Read Forward (02)        |
        | Forward Space Block (37) |

    @3410.unit-exception.ends-before-the-marker
    Scenario: Writing is ordinary again after backing up
      Given the tape has been written past the end-of-tape marker
      And the host has issued Backspace Block (27) 2 times
      When the host issues Write (01) with block A
      Then the command ends normally

    @3410.unit-exception.not-for-security-erase
    Scenario: Erasing to the marker is no exception
      When the host issues Erase Gap (17), chained to Data Security Erase (97)
      Then the program ends normally
