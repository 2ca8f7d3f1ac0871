@stc3800 @3420
Feature: Data chaining
  The channel may spread a block over several areas. Programs find its length from the last CCW used and its count.

  Background:
    Given a subsystem with a reel holding A, B (40,000 bytes), C

  @stc.channel.data-chaining @case:write @vouches-for:data-chained-write
  Scenario: A data-chained Write gathers one block from three areas
    When the host issues this channel program:
      | command    | data                      | flags |
      | Write (01) | bytes 1 to 1 of block X   | CD    |
      | more data  | bytes 2 to 30 of block X  | CD    |
      | more data  | bytes 31 to 80 of block X | SLI   |
    And the host issues Write (01) with block Y
    Then the tape begins with X, Y

  @stc.channel.data-chaining @case:read @relies-on:data-chaining
  Scenario: A data-chained Read Forward scatters a large block, and ends within the third area
    Given the tape is positioned after A
    When the host issues this channel program:
      | command           | count | flags |
      | Read Forward (02) | 100   | CD    |
      | more data         | 32768 | CD    |
      | more data         | 8000  | SLI   |
    Then the data read is block B
    And the program ends at CCW 3
    And the residual count is 868

  @stc.channel.data-chaining @case:short-read @relies-on:data-chaining
  Scenario: A data-chained Read Forward with too little room fills its areas, and goes on to the gap
    When the host issues this channel program:
      | command           | count | flags |
      | Read Forward (02) | 10    | CD    |
      | more data         | 20    | SLI   |
    Then the area of CCW 1 holds bytes 1 to 10 of block A
    And the area of CCW 2 holds bytes 11 to 30 of block A
    And the next record is B

  @stc.channel.data-chaining @guests.data-chaining.backward @case:backward @relies-on:backward-data-chaining
  Scenario: A data-chained Read Backward puts the last bytes of a large block in the first area
    Given the tape is positioned after B
    # @guests.data-chaining.backward
    When the host issues this channel program:
      | command            | count | flags |
      | Read Backward (0C) | 100   | CD    |
      | more data          | 32768 | CD    |
      | more data          | 8000  | SLI   |
    # @guests.data-chaining.backward
    Then the area of CCW 1 holds bytes 39901 to 40000 of block B
    # @guests.data-chaining.backward
    And the area of CCW 2 holds bytes 7133 to 39900 of block B
    # @guests.data-chaining.backward
    And the area of CCW 3 holds bytes 1 to 7132 of block B
    # @guests.data-chaining.backward
    And the program ends at CCW 3
    # @guests.data-chaining.backward
    And the residual count is 868

  @stc.channel.data-chaining @case:large-write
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
    And the data read is block X + block Y
