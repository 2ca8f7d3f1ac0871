@3410
Feature: Write Tape Mark (1F)
  A tape mark is a block of its own kind that ends a file.

  Background:
    Given a 3410 with a blank reel

  @3410.write-tape-mark.mark @vouches-for:1F
  Scenario: Write Tape Mark puts a tape mark between two blocks
    Given the host has issued Write (01) with block A
    When the host issues Write Tape Mark (1F)
    Then the command ends normally
    When the host issues Write (01) with block B
    Then the tape begins with A, tape mark, B

  @3410.write-tape-mark.mark @case:at-load-point
  Scenario: Write Tape Mark at load point begins the tape with a tape mark
    When the host issues Write Tape Mark (1F) 2 times
    And the host issues Write (01) with block A
    Then the tape begins with tape mark, tape mark, A

  @3410.write-tape-mark.no-data
  Scenario: Write Tape Mark does not record the data that its CCW offers
    When the host issues Write Tape Mark (1F) with block X
    And the host issues Write (01) with block A
    Then the tape begins with tape mark, A

  @3410.write-tape-mark.no-data @case:none-fetched @faults
  Scenario: Write Tape Mark asks the channel for no byte, so bad parity in the data cannot reach it
    Given the subsystem suffers a bus-out parity error on data
    When the host issues Write Tape Mark (1F) with block X
    Then the command ends normally
    And the fault does not strike

  @3410.write-tape-mark.retries @faults
  Scenario Outline: A tape mark that fails <often> is written again, unknown to the host
    Given the host has issued Write (01) with block A
    And the subsystem suffers a badly written tape mark <often>
    When the host issues Write Tape Mark (1F)
    Then the command ends normally
    And sense bit 5.2 (write tape mark check) is off
    When the host issues Write (01) with block B
    Then the tape begins with A, tape mark, B

    Examples:
      | often    |
      | once     |
      | 15 times |
