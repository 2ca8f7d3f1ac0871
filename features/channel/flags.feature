@3410 @stc3800 @3420 @3480
Feature: Incorrect length and skipping
  Incorrect length is all that tells a program that a block was cut short. On the 3480, the reel is a cartridge.

  Background:
    Given a subsystem with a reel holding A, B, C
    And the tape is positioned after A

  @guests.length.indicated @vouches-for:incorrect-length
  Scenario Outline: A Read of an 80-byte block for <count> bytes without SLI gives incorrect length
    When the host issues Read (02) for <count> bytes without SLI
    Then incorrect length is presented

    Examples:
      | count |
      | 79    |
      | 81    |

  @guests.length.exact
  Scenario: A Read of an 80-byte block for 80 bytes without SLI gives no incorrect length
    When the host issues Read (02) for 80 bytes without SLI
    Then incorrect length is not presented

  @guests.length.ends-chain @relies-on:incorrect-length
  Scenario: The Write that is chained to a Read with incorrect length is not issued
    When the host issues Read (02) for 79 bytes without SLI, chained to Write (01) with block X
    Then incorrect length may be presented
    And the program ends at CCW 1
    And the next record is C

  @guests.skip.stores-nothing
  Scenario Outline: <command> with the skip flag counts a block and stores nothing
    When the host issues this channel program:
      | command   | count | flags    |
      | <command> | 100   | SLI SKIP |
    Then the area of CCW 1 is untouched
    And the residual count is 20

    Examples:
      | command            |
      | Read (02)          |
      | Read Backward (0C) |
