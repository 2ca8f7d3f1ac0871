@3480
Feature: Logical and physical end of tape
  The logical end is a warning, and writing may go on. The physical end stops the tape.

  Background:
    Given a 3480 with a short blank cartridge

  @3480.end-of-tape.logical @case:warning @vouches-for:end-of-tape
  Scenario: A Write that reaches the logical end of tape presents unit exception
    When the host writes blocks until unit exception
    Then unit exception is presented

  @3480.end-of-tape.logical @case:write @relies-on:end-of-tape
  Scenario: The Write that reaches the logical end of tape leaves nothing in the buffer
    When the host writes blocks until unit exception
    Then the buffer is empty

  @3480.end-of-tape.logical @3480.end-of-tape.lengths @media
  Scenario Outline: <command>, repeated, reaches the logical end of tape and presents unit exception
    Given the tape has been written past the end-of-tape marker
    And the host has issued Backspace Block (27)
    When the host chains <count> of <command>
    # @3480.end-of-tape.lengths
    Then unit exception is presented

    Examples:
      | command              | count |
      | Write Tape Mark (1F) | 2,700 |
      | Erase Gap (17)       | 100   |

  @3480.end-of-tape.same-block @media
  Scenario: The same block reaches the logical end of tape whether Writes are buffered or immediate
    Given the tape has been written past the end-of-tape marker
    And the host has issued Backspace Block (27) 2 times
    When the host issues Set Tape-Write-Immediate (C3), chained to Write (01) with block FILLER
    Then the program ends normally
    When the host issues Set Tape-Write-Immediate (C3), chained to Write (01) with block FILLER
    Then unit exception is presented

  @3480.end-of-tape.beyond
  Scenario: Blocks and tape marks are still written beyond the logical end of tape
    Given the tape has been written past the end-of-tape marker
    When the host issues Write (01) with block A
    Then unit exception is presented
    When the host issues Write Tape Mark (1F)
    Then unit exception is presented
    When the host issues Read Backward (0C)
    Then unit exception is presented
    When the host issues Read Backward (0C)
    Then the data read is block A

  @3480.end-of-tape.beyond @case:every-write
  Scenario: Each of several Writes beyond the logical end of tape presents unit exception and is kept
    Given the tape has been written past the end-of-tape marker
    When the host issues Write (01) with block A
    Then unit exception is presented
    When the host issues Write (01) with block B
    Then unit exception is presented
    When the host issues Write (01) with block C
    Then unit exception is presented
    When the host issues Backspace Block (27) 4 times
    Then the next records are FILLER, A, B, C

  @3480.end-of-tape.crossing-block
  Scenario: The block that reaches the logical end of tape is recorded whole, and once
    Given the tape has been written past the end-of-tape marker
    When the host issues Read Backward (0C)
    Then the data read is block FILLER
    When the host issues Write (01) with block A (16,000 bytes)
    Then unit exception is presented
    When the host issues Backspace Block (27) 2 times
    Then the next records are FILLER, A

  @3480.end-of-tape.reading
  Scenario Outline: <command> crosses the logical end of tape without unit exception
    Given the tape has been written past the end-of-tape marker
    And the host has issued Write (01) with block A
    And unit exception may be presented
    And the host has issued Backspace Block (27) 2 times
    When the host issues <command> 2 times
    Then unit exception is not presented
    When the host issues Read Backward (0C)
    Then the data read is block A

    Examples:
      | command                  |
      | Read (02)                |
      | Forward Space Block (37) |

  @3480.end-of-tape.status @sequencing @plain @relies-on:early-channel-end
  Scenario Outline: Beyond the logical end of tape, <command> presents channel end first and unit exception later
    Given the tape has been written past the end-of-tape marker
    When the host issues <command>
    Then the status sequence is channel end, then control unit end with device end and unit exception

    Examples:
      | command              |
      | Write (01)           |
      | Write Tape Mark (1F) |

  @3480.end-of-tape.erase-gap-beyond
  Scenario: Erase Gap beyond the logical end of tape presents unit exception
    Given the tape has been written past the end-of-tape marker
    When the host issues Erase Gap (17)
    Then unit exception is presented

  @3480.end-of-tape.before
  Scenario: Once the tape is back before its logical end, writing presents no unit exception
    Given the tape has been written past the end-of-tape marker
    When the host chains 3 of Backspace Block (27)
    And the host issues Write (01)
    Then the command ends normally
    When the host issues Rewind (07), chained to Write Tape Mark (1F), chained to Erase Gap (17)
    Then the program ends normally
    And unit exception is not presented

  @3480.end-of-tape.physical
  Scenario: From the physical end of tape, forward commands get unit check until the tape is back at the logical end
    Given the last block before the physical end lies beyond the logical end
    When the host issues Backspace Block (27)
    And the host issues Read (02)
    Then unit check is presented
    When the host issues Forward Space Block (37)
    Then unit check is presented
    When the host issues Forward Space File (3F)
    Then unit check is presented
    When the host issues Write (01)
    Then unit check is presented
    When the host issues Erase Gap (17)
    Then unit check is presented
    When the host issues Write Tape Mark (1F)
    Then unit check is presented
    And the tape begins with BULK

  @3480.end-of-tape.physical @case:space-file
  Scenario: At the physical end of tape, Forward Space File is refused even with a tape mark ahead
    Given the tape has been written past the end-of-tape marker
    When the host issues Write (01) with block A
    Then unit exception may be presented
    When the host issues Write Tape Mark (1F)
    Then unit exception may be presented
    When the host writes blocks until unit check
    And the host issues Backspace File (2F)
    And the host issues Forward Space File (3F)
    Then unit check is presented

  @3480.end-of-tape.physical @case:back-at-the-logical-end
  Scenario: From the physical end of tape, going back to just before the logical end lets the tape move forward again
    Given the tape has been written past the end-of-tape marker
    And the host has issued Backspace Block (27) 2 times
    And the host has issued Write Tape Mark (1F)
    And the host writes blocks until unit check
    When the host issues Backspace File (2F), chained to Forward Space File (3F)
    Then the program ends normally
    And the next record is BULK
