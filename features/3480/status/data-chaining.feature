@3480
Feature: Data chaining
  The channel may spread a block over several areas. Programs find its length from the last CCW used and its count.

  Background:
    Given a 3480 with a cartridge holding A, B (40,000 bytes)

  @3480.channel.data-chaining @case:read @relies-on:data-chaining
  Scenario: A data-chained Read of 40,000 bytes ends in the third CCW, with its residual count
    Given the tape is positioned after A
    When the host issues this channel program:
      | command   | count | flags |
      | Read (02) | 100   | CD    |
      | more data | 32768 | CD    |
      | more data | 8000  | SLI   |
    Then the data read is block B
    And the program ends at CCW 3
    And the residual count is 868

  @3480.channel.data-chaining @case:backward @relies-on:backward-data-chaining
  Scenario: A data-chained Read Backward of 40,000 bytes ends in the third CCW, with its residual count
    Given the tape is positioned after B
    When the host issues this channel program:
      | command            | count | flags |
      | Read Backward (0C) | 100   | CD    |
      | more data          | 32768 | CD    |
      | more data          | 8000  | SLI   |
    Then the program ends at CCW 3
    And the residual count is 868

  @3480.channel.data-chaining @case:large-write
  Scenario: A data-chained Write of 40,000 bytes ends in its last CCW, with no residual count
    Given the tape is positioned after A
    When the host issues this channel program:
      | command    | data                   | flags |
      | Write (01) | block X (30,000 bytes) | CD    |
      | more data  | block Y (10,000 bytes) | SLI   |
    Then the program ends at CCW 2
    And the residual count is 0
    When the host issues Read Backward (0C)
    Then 40,000 bytes are transferred
