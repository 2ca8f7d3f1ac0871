@stc3800 @3420
Feature: What programs need of the channel
  The STC manual says nothing of counts, flags and chains. IBM's programs lean on them in every request, and MVS's error
  recovery most of all.

  Background:
    Given a subsystem with a reel holding A, B (300 bytes), C, tape mark, D

  Rule: Counts and flags

    @guests.channel.block-length
    Scenario Outline: The residual count of <command> gives the length of the block
      Given the tape is positioned after A
      When the host issues <command> for 1,000 bytes
      Then the residual count is <residual>

      Examples:
        | command            | residual |
        | Read Forward (02)  | 700      |
        | Read Backward (0C) | 920      |

    @guests.channel.block-length @case:large
    Scenario Outline: The residual count of <command> gives the length of a block of 40,000 bytes
      Given a reel holding V, X (40,000 bytes), Y (40,000 bytes) is mounted
      And the tape is positioned after X
      When the host issues <command> for 65,535 bytes
      Then the residual count is 25535

      Examples:
        | command            |
        | Read Forward (02)  |
        | Read Backward (0C) |

    @guests.length.indicated @case:backward @relies-on:incorrect-length @relies-on:0C
    Scenario Outline: <read> without SLI presents incorrect length for a block of 80
      Given the tape is positioned after C
      When the host issues <read> without SLI
      Then incorrect length is presented
      And the next record is C

      Examples:
        | read                            |
        | Read Backward (0C) for 79 bytes |
        | Read Backward (0C) for 81 bytes |

    @guests.length.exact @case:backward
    Scenario: Read Backward without SLI ends normally if the count fits the block
      Given the tape is positioned after B
      When the host issues Read Backward (0C) for 300 bytes without SLI
      Then the command ends normally

    @guests.skip.stores-nothing @case:part-of-a-block @relies-on:data-chaining
    Scenario: SKIP in a data chain leaves out the middle of a block
      When the host issues this channel program:
        | command           | count | flags   |
        | Read Forward (02) | 10    | CD      |
        | more data         | 50    | CD SKIP |
        | more data         | 20    | SLI     |
      Then the area of CCW 1 holds bytes 1 to 10 of block A
      And the area of CCW 2 is untouched
      And the area of CCW 3 holds bytes 61 to 80 of block A

  Rule: Chains

    @guests.channel.transfer-in-channel @relies-on:tape-mark-exception @relies-on:chain-stops
    Scenario: A loop of Read Forward and Transfer in Channel runs to the tape mark
      When the host issues this channel program:
        | command           | count | flags  |
        | Read Forward (02) | 80    | CC SLI |
        | TIC to CCW 1      |       |        |
      Then unit exception is presented
      And the next record is D

    @guests.channel.chain-stops @case:unit-exception @vouches-for:chain-stops @relies-on:tape-mark-exception
    Scenario Outline: A chain stops where <command> meets a tape mark
      Given the tape is positioned after C
      When the host issues <command>, chained to Write (01) with block X
      Then unit exception is presented
      And the program ends at CCW 1
      And the next record is D

      Examples:
        | command                  |
        | Read Forward (02)        |
        | Forward Space Block (37) |

    @guests.channel.chain-stops @case:unit-check @vouches-for:chain-stops @relies-on:load-point-check
    Scenario: A chain stops where Backspace Block meets load point
      When the host issues Backspace Block (27), chained to Write (01) with block X
      Then unit check is presented
      And the program ends at CCW 1
      And the next record is A

    @guests.channel.chain-stops @case:rejected @relies-on:file-protection
    Scenario: A chain stops at a Write that is rejected on a protected reel
      Given a protected reel holding X, Y, Z is mounted
      When the host issues Read Forward (02), chained to Write (01), chained to Read Forward (02)
      Then unit check is presented
      And the program ends at CCW 2
      And the next record is Y
