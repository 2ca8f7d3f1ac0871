@3410 @stc3800 @3420 @3480
Feature: Data chaining, directly and through Transfer in Channel
  On the 3480, the reel is a cartridge.

  Background:
    Given a subsystem with a reel holding A, B
    And the tape is positioned after A

  @guests.data-chaining.forward @vouches-for:data-chaining
  Scenario: A data-chained Read divides a block between two areas
    When the host issues this channel program:
      | command   | count | flags |
      | Read (02) | 30    | CD    |
      | more data | 50    |       |
    Then the area of CCW 1 holds bytes 1 to 30 of block B
    And the area of CCW 2 holds bytes 31 to 80 of block B

  @guests.data-chaining.backward @vouches-for:backward-data-chaining
  Scenario: A data-chained Read Backward puts the end of a block in its first area
    When the host issues this channel program:
      | command            | count | flags |
      | Read Backward (0C) | 30    | CD    |
      | more data          | 50    |       |
    Then the area of CCW 1 holds bytes 51 to 80 of block A
    And the area of CCW 2 holds bytes 1 to 50 of block A

  @guests.data-chaining.through-tic
  Scenario Outline: A data-chained <command> goes on into the area that a TIC leads to
    When the host issues this channel program:
      | command           | count | flags |
      | <command>         | 30    | CD    |
      | TIC to CCW 4      |       |       |
      | No-Operation (03) | 1     | SLI   |
      | more data         | 50    |       |
    Then the area of CCW 1 holds bytes <first> of block <block>
    And the area of CCW 4 holds bytes <second> of block <block>

    @relies-on:data-chaining
    Examples:
      | command   | block | first   | second   |
      | Read (02) | B     | 1 to 30 | 31 to 80 |

    @relies-on:backward-data-chaining
    Examples:
      | command            | block | first    | second  |
      | Read Backward (0C) | A     | 51 to 80 | 1 to 50 |
