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

  @3480.channel.skip
  Scenario Outline: <command> with the skip flag in its second CCW leaves that area untouched
    Given the host has issued <positioning>
    When the host issues this channel program:
      | command   | count | flags   |
      | <command> | 30    | CD      |
      | more data | 20    | CD SKIP |
      | more data | 30    |         |
    Then the area of CCW 2 is untouched
    And the area of CCW 3 holds bytes <last stored> of block A

    @relies-on:data-chaining
    Examples:
      | command   | positioning       | last stored |
      | Read (02) | No-Operation (03) | 51 to 80    |

    @relies-on:backward-data-chaining
    Examples:
      | command            | positioning              | last stored |
      | Read Backward (0C) | Forward Space Block (37) | 1 to 30     |

  @3480.channel.incorrect-length
  Scenario Outline: <direction> of an 80-byte block for <count> bytes without SLI: incorrect length <outcome>
    Given the host has issued <positioning>
    When the host issues <command> for <count> bytes without SLI
    Then incorrect length <outcome>

    Examples:
      | case           | direction     | command            | positioning              | count | outcome          |
      | forward short  | Read          | Read (02)          | No-Operation (03)        | 79    | is presented     |
      | forward exact  | Read          | Read (02)          | No-Operation (03)        | 80    | is not presented |
      | forward long   | Read          | Read (02)          | No-Operation (03)        | 81    | is presented     |
      | backward short | Read Backward | Read Backward (0C) | Forward Space Block (37) | 79    | is presented     |
      | backward exact | Read Backward | Read Backward (0C) | Forward Space Block (37) | 80    | is not presented |
      | backward long  | Read Backward | Read Backward (0C) | Forward Space Block (37) | 81    | is presented     |
