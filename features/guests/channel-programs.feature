@stc3800 @3420
Feature: What programs need of the channel
  The STC manual says nothing of counts, flags and chains. IBM's programs lean on them in every request, and MVS's error
  recovery most of all.

  Background:
    Given a subsystem with a reel holding A, B (300 bytes), C, tape mark, D

  Rule: Counts

    @guests.channel.block-length @vouches-for:residual-count
    Scenario Outline: The residual count of <command> gives the length of the block
      Given the tape is positioned after A
      When the host issues <command> for 1,000 bytes
      Then the residual count is <residual>

      Examples:
        | command            | residual |
        | Read Forward (02)  | 700      |
        | Read Backward (0C) | 920      |

    @guests.channel.incorrect-length @vouches-for:incorrect-length
    Scenario Outline: <read> without SLI presents incorrect length for a block of 80
      Given the tape is positioned after <start>
      When the host issues <read> without SLI
      Then incorrect length is presented
      And the residual count is <residual>
      And the next record is <next>

      Examples:
        | read                            | start | residual | next      |
        | Read Forward (02) for 79 bytes  | B     | 0        | tape mark |
        | Read Forward (02) for 81 bytes  | B     | 1        | tape mark |
        | Read Backward (0C) for 79 bytes | C     | 0        | C         |
        | Read Backward (0C) for 81 bytes | C     | 1        | C         |

    @guests.channel.incorrect-length @case:exact @vouches-for:incorrect-length
    Scenario Outline: <command> without SLI ends normally if the count fits the block
      Given the tape is positioned after <start>
      When the host issues <command> for 300 bytes without SLI
      Then the command ends normally
      And the data read is block B

      Examples:
        | command            | start |
        | Read Forward (02)  | A     |
        | Read Backward (0C) | B     |

  Rule: Skipping

    @guests.channel.skip @vouches-for:skip
    Scenario Outline: <command> with SKIP measures a block, and stores nothing
      Given the tape is positioned after <start>
      When the host issues this channel program:
        | command   | count | flags |
        | <command> | 1000  | SKIP  |
      Then incorrect length may be presented
      And no data is read
      And the residual count is 700
      And the next record is <next>

      Examples:
        | command            | start | next |
        | Read Forward (02)  | A     | C    |
        | Read Backward (0C) | B     | B    |

    @guests.channel.skip @case:part @relies-on:data-chaining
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

    @guests.channel.transfer-in-channel @vouches-for:transfer-in-channel @relies-on:tape-mark @relies-on:chain-stops
    Scenario: A loop of Read Forward and Transfer in Channel runs to the tape mark
      When the host issues this channel program:
        | command           | count | flags  |
        | Read Forward (02) | 80    | CC SLI |
        | TIC to CCW 1      |       |        |
      Then unit exception is presented
      And the next record is D

    @guests.channel.chain-stops @case:unit-exception @vouches-for:chain-stops @relies-on:tape-mark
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

    @guests.channel.chain-stops @case:rejected
    Scenario: A chain stops at a Write that is rejected on a protected reel
      Given a protected reel holding X, Y, Z is mounted
      When the host issues Read Forward (02), chained to Write (01), chained to Read Forward (02)
      Then unit check is presented
      And the program ends at CCW 2
      And the next record is Y

    @guests.channel.chain-stops @case:incorrect-length @relies-on:incorrect-length
    Scenario: A chain stops at a Read Forward with incorrect length
      When the host issues Read Forward (02) for 81 bytes without SLI, chained to Write (01) with block X
      Then incorrect length is presented
      And the program ends at CCW 1
      And the next record is B
