@3480
Feature: Logical and physical end of tape
  The logical end is a warning, and writing may go on. The physical end stops the tape.

  Background:
    Given a 3480 with a short blank cartridge

  @3480.end-of-tape.logical @case:write
  Scenario: The Write that reaches the logical end leaves nothing in the buffer
    When the host writes blocks until unit exception
    Then the buffer is empty

  @3480.end-of-tape.logical @3480.end-of-tape.lengths
  Scenario Outline: <command> reaches it as well
    Given the tape has been written past the end-of-tape marker
    And the host has issued Backspace Block (27)
    When the host chains <count> of <command>
    Then unit exception is presented

    Examples:
      | command              | count |
      | Write Tape Mark (1F) | 2,700 |
      | Erase Gap (17)       | 100   |

  @3480.end-of-tape.same-block
  Scenario: Buffering neither hastens nor delays the warning
    Given the tape has been written past the end-of-tape marker
    And the host has issued Backspace Block (27) 2 times
    When the host issues Set Tape-Write-Immediate (C3), chained to Write (01) with block FILLER
    Then the program ends normally
    When the host issues Set Tape-Write-Immediate (C3), chained to Write (01) with block FILLER
    Then unit exception is presented

  @3480.end-of-tape.beyond
  Scenario: Beyond it, blocks and tape marks are still written
    Given the tape has been written past the end-of-tape marker
    When the host issues Write (01) with block A
    Then unit exception is presented
    When the host issues Write Tape Mark (1F)
    Then unit exception is presented
    When the host issues Read Backward (0C)
    Then unit exception is presented
    When the host issues Read Backward (0C)
    Then the data read is block A

  @3480.end-of-tape.status @sequencing
  Scenario Outline: There <command> ends in two steps
    Given the tape has been written past the end-of-tape marker
    When the host issues <command>
    Then the status sequence is channel end, then control unit end with device end and unit exception

    Examples:
      | command              |
      | Write (01)           |
      | Write Tape Mark (1F) |

  @3480.end-of-tape.erase-gap-beyond
  Scenario: Erase Gap gives the warning too
    Given the tape has been written past the end-of-tape marker
    When the host issues Erase Gap (17)
    Then unit exception is presented

  @3480.end-of-tape.before
  Scenario: Back before the logical end there is no warning
    Given the tape has been written past the end-of-tape marker
    When the host chains 3 of Backspace Block (27)
    And the host issues Write (01)
    Then the command ends normally
    When the host issues Rewind (07), chained to Write Tape Mark (1F), chained to Erase Gap (17)
    Then the program ends normally
    And unit exception is not presented

  @3480.end-of-tape.physical
  Scenario: From the physical end the tape must go back to the logical end before it goes forward
    Given the last block before the physical end lies beyond the logical end
    When the host issues Backspace Block (27)
    And the host issues Read (02)
    Then unit check is presented
    When the host issues Forward Space Block (37)
    Then unit check is presented
    When the host issues Forward Space File (3F)
    Then unit check is presented
    When the host issues Write Tape Mark (1F)
    Then unit check is presented
    And the tape begins with BULK

  @3480.end-of-tape.physical @case:space-file
  Scenario: Forward Space File is refused even with a tape mark ahead of it
    Given the tape has been written past the end-of-tape marker
    When the host issues Write (01) with block A
    Then unit exception may be presented
    When the host issues Write Tape Mark (1F)
    Then unit exception may be presented
    When the host writes blocks until unit check
    And the host issues Backspace File (2F)
    And the host issues Forward Space File (3F)
    Then unit check is presented
