@3410
Feature: Channel programs
  What the channel adds to the commands, as far as tape programs and the recovery procedures depend on it.

  Background:
    Given a 3410 with a reel holding A, B (40,000 bytes), C, tape mark, D

  @3410.channel.block-length
  Scenario: The residual count of Read Forward gives the length of the block
    When the host issues Read Forward (02) for 100 bytes
    Then the residual count is 20

  @3410.channel.block-length @case:backward
  Scenario: The residual count of Read Backward gives the length of the block
    Given the tape is positioned after C
    When the host issues Read Backward (0C) for 100 bytes
    Then the residual count is 20

  @3410.channel.data-chaining @case:read @relies-on:data-chaining
  Scenario: A data-chained Read Forward scatters a large block, and ends within the third area
    Given the tape is positioned after A
    When the host issues this channel program:
      | command           | count | flags |
      | Read Forward (02) | 100   | CD    |
      | more data         | 32768 | CD    |
      | more data         | 8000  | SLI   |
    Then the area of CCW 1 holds bytes 1 to 100 of block B
    And the data read is block B
    And the program ends at CCW 3
    And the residual count is 868

  @3410.channel.data-chaining @case:backward @relies-on:backward-data-chaining
  Scenario: A data-chained Read Backward puts the last bytes of a large block in the first area
    Given the tape is positioned after B
    When the host issues this channel program:
      | command            | count | flags |
      | Read Backward (0C) | 100   | CD    |
      | more data          | 32768 | CD    |
      | more data          | 8000  | SLI   |
    Then the area of CCW 1 holds bytes 39901 to 40000 of block B
    And the program ends at CCW 3
    And the residual count is 868

  @3410.channel.data-chaining @case:write
  Scenario: A data-chained Write gathers one block from two areas
    When the host issues this channel program:
      | command    | data                      | flags |
      | Write (01) | bytes 1 to 30 of block X  | CD    |
      | more data  | bytes 31 to 80 of block X | SLI   |
    Then the tape begins with X

  @3410.channel.data-chaining @case:large-write
  Scenario: A data-chained Write gathers a large block, and ends with the last area
    Given the tape is positioned after A
    When the host issues this channel program:
      | command    | data                   | flags |
      | Write (01) | block X (30,000 bytes) | CD    |
      | more data  | block Y (10,000 bytes) | SLI   |
    Then the program ends at CCW 2
    And the residual count is 0
    When the host issues Read Backward (0C)
    Then 40,000 bytes are transferred

  @3410.channel.skip
  Scenario: Read Forward with the skip flag passes a block and stores none of it
    When the host issues this channel program:
      | command           | count | flags    |
      | Read Forward (02) | 100   | SLI SKIP |
    Then no data is read
    And the next record is B

  @3410.channel.incorrect-length
  Scenario Outline: Read Forward of an 80-byte block with a count of <count> and no SLI gives incorrect length
    When the host issues Read Forward (02) for <count> bytes without SLI
    Then incorrect length is presented

    Examples:
      | count |
      | 79    |
      | 81    |

  @3410.channel.incorrect-length @case:exact
  Scenario: Read Forward of an 80-byte block with a count of 80 gives no incorrect length
    When the host issues Read Forward (02) for 80 bytes without SLI
    Then the command ends normally
    And the data read is block A

  @3410.channel.transfer-in-channel
  Scenario: Read Forward in a loop through Transfer in Channel runs to the tape mark
    When the host issues this channel program:
      | command           | count | flags  |
      | Read Forward (02) | 80    | CC SLI |
      | TIC to CCW 1      |       |        |
    Then unit exception is presented
    And the area of CCW 1 holds block C
    And the next record is D
