@3410
Feature: Unit exception
  Unit exception is news, not an error: a tape mark when reading, the end of the tape when writing.

  Rule: A tape mark

    Background:
      Given a 3410 with a reel holding A, tape mark, B, C

    @3410.unit-exception.tape-mark @case:forward @vouches-for:tape-mark-exception
    Scenario Outline: <command> passes a tape mark, and presents unit exception
      Given the tape is positioned after A
      When the host issues <command>
      Then unit exception is presented
      And the next record is B

      Examples:
        | command                  |
        | Read Forward (02)        |
        | Forward Space Block (37) |

    @3410.unit-exception.tape-mark @case:backward
    Scenario Outline: <command> passes a tape mark backward, and presents unit exception
      Given the tape is positioned after the tape mark
      When the host issues <command>
      Then unit exception is presented
      And the next records are tape mark, B

      Examples:
        | command              |
        | Read Backward (0C)   |
        | Backspace Block (27) |

    @3410.unit-exception.tape-mark-no-data
    Scenario Outline: <command> over a tape mark stores nothing
      Given the tape is positioned after <start>
      When the host issues <command>
      Then unit exception may be presented
      And no data is read

      Examples:
        | command            | start         |
        | Read Forward (02)  | A             |
        | Read Backward (0C) | the tape mark |

    @3410.unit-exception.not-repeated @relies-on:tape-mark-exception
    Scenario Outline: <command> of the block beyond a tape mark presents no second unit exception
      Given a reel holding A, B, tape mark, C is mounted
      And the tape is positioned after <start>
      And the host has issued <command>
      And unit exception is presented
      When the host issues <command>
      Then the command ends normally

      Examples:
        | command                  | start         |
        | Read Forward (02)        | B             |
        | Forward Space Block (37) | B             |
        | Read Backward (0C)       | the tape mark |
        | Backspace Block (27)     | the tape mark |

  Rule: The end-of-tape marker

    Background:
      Given a 3410 with a short blank reel

    @3410.unit-exception.end-of-tape @vouches-for:end-of-tape
    Scenario: Write presents unit exception at the end-of-tape marker, and takes all of its block
      When the host writes blocks until unit exception
      Then 16,000 bytes are transferred

    @3410.unit-exception.end-of-tape @case:recorded
    Scenario: The block whose Write met the end-of-tape marker is on the tape
      Given the tape has been written past the end-of-tape marker
      When the host issues Read Backward (0C)
      Then the data read is block FILLER

    @3410.unit-exception.past-end-of-tape @vouches-for:past-end-of-tape
    Scenario Outline: <command> beyond the end-of-tape marker presents unit exception
      Given the tape has been written past the end-of-tape marker
      When the host issues <command>
      Then unit exception is presented

      Examples:
        | command              |
        | Write (01)           |
        | Write Tape Mark (1F) |
        | Erase Gap (17)       |

    @3410.unit-exception.past-end-of-tape @case:every-time @relies-on:past-end-of-tape
    Scenario: Each of a series of writing commands beyond the end-of-tape marker presents unit exception
      Given the tape has been written past the end-of-tape marker
      When the host issues Write (01)
      Then unit exception is presented
      When the host issues Write Tape Mark (1F)
      Then unit exception is presented
      When the host issues Erase Gap (17)
      Then unit exception is presented
      When the host issues Write (01)
      Then unit exception is presented

    @3410.unit-exception.writing-only
    Scenario Outline: <command> across the end-of-tape marker presents no unit exception
      Given the tape has been written past the end-of-tape marker
      And the host has issued Backspace Block (27)
      When the host issues <command>
      Then the command ends normally

      Examples:
        | command                  |
        | Read Forward (02)        |
        | Forward Space Block (37) |

    @3410.unit-exception.ends-before-the-marker
    Scenario: Write presents no unit exception once the tape is backspaced to before the end-of-tape marker
      Given the tape has been written past the end-of-tape marker
      And the host has issued Backspace Block (27) 2 times
      When the host issues Write (01) with block A
      Then the command ends normally

    @3410.unit-exception.not-for-security-erase @relies-on:97
    Scenario: Data Security Erase presents no unit exception at the end-of-tape marker
      When the host issues Erase Gap (17), chained to Data Security Erase (97)
      Then the program ends normally
