@stc3800
Feature: The burst commands that move data
  Write, the two reads and Request Track-in-Error keep the channel from their first byte to their ending status.

  @3420
  Rule: Write (01), Read Forward (02) and Read Backward (0C)

    Background:
      Given a subsystem with a reel holding A, B (300 bytes), C

    @stc.read.block @case:first @vouches-for:02
    Scenario: Read Forward at load point delivers the first block, and then the second
      When the host issues Read Forward (02)
      Then the command ends normally
      And the data read is block A
      When the host issues Read Forward (02)
      Then the data read is block B

    @stc.read-backward.block @vouches-for:0C
    Scenario: Read Backward delivers the block behind the head, and stops in front of it
      Given the tape is positioned after C
      When the host issues Read Backward (0C)
      Then the command ends normally
      And the data read is block C
      And the next record is C

    @stc.read-backward.block @case:next
    Scenario: A second Read Backward delivers the block before the last one read
      Given the tape is positioned after C
      When the host issues Read Backward (0C) 2 times
      Then the data read is block B

    @stc.write.block @case:blank @vouches-for:01
    Scenario: Each Write on a blank reel makes a block of its own
      Given a blank reel is mounted
      When the host issues Write (01) with block X
      Then the command ends normally
      When the host issues Write (01) with block Y
      Then the tape begins with X, Y

    @stc.write.block
    Scenario Outline: A Write of <length> bytes takes the place of the block that was there
      Given the tape is positioned after A
      When the host issues Write (01) with block X (<length> bytes)
      Then the command ends normally
      When the host issues Write (01) with block Y
      Then the tape begins with A, X, Y

      Examples:
        | length |
        | 18     |
        | 1,111  |
        | 32,760 |

    @stc.read.block
    Scenario Outline: <command> after a spaced block delivers one whole block
      Given the tape is positioned after A
      # @stc.read-backward.block
      When the host issues <command>
      # @stc.read-backward.block
      Then the data read is block <block>
      # @stc.read-backward.block
      And the next record is <next>

      Examples:
        | command           | block | next |
        | Read Forward (02) | B     | C    |

      @stc.read-backward.block
      Examples:
        | command            | block | next |
        | Read Backward (0C) | A     | A    |

    @stc.read.block @case:short-count
    Scenario Outline: <command> for 20 bytes delivers the 20 that come first, and goes on to the gap
      Given the tape is positioned after A
      # @stc.read.short-count @stc.read-backward.short-count
      When the host issues <command> for 20 bytes
      # @stc.read.short-count @stc.read-backward.short-count
      Then the data read is bytes <part>
      # @stc.read.short-count @stc.read-backward.short-count
      And the next record is <next>

      @stc.read.short-count
      Examples:
        | command           | part               | next |
        | Read Forward (02) | 1 to 20 of block B | C    |

      @stc.read-backward.short-count @vouches-for:short-read-backward
      Examples:
        | command            | part                | next |
        | Read Backward (0C) | 61 to 80 of block A | A    |

  @3420 @faults
  Rule: Readback

    @stc.write.readback
    Scenario: A Write at 6250 bpi finds damage in the last bytes of its block
      Given a 6250-bpi subsystem with a 6250-bpi reel holding A
      And the tape is positioned after A
      And tracks 1, 2 and 3 are dead in bytes 1990 to 2000 everywhere
      When the host issues Write (01) with block X (2,000 bytes)
      Then unit check is presented
      And sense bit 0.4 (data check) is on

    @stc.write.readback @case:earlier
    Scenario Outline: A Write of 2,000 bytes at 6250 bpi finds damage in bytes <bytes> of its block
      Given a 6250-bpi subsystem with a 6250-bpi reel holding A
      And the tape is positioned after A
      And tracks 1, 2 and 3 are dead in bytes <bytes> everywhere
      When the host issues Write (01) with block X (2,000 bytes)
      Then unit check is presented
      And sense bit 0.4 (data check) is on

      Examples:
        | bytes        |
        | 1 to 10      |
        | 1200 to 1210 |

  @sequencing
  Rule: The channel is not shared

    @stc.ending.burst @case:others
    Scenario Outline: <command> presents channel end only with device end
      Given a <subsystem> with a blank reel
      When the host issues <command>
      Then the condition code is 0
      And the status sequence is channel end with device end

      Examples:
        | command                              | subsystem        |
        | Request Track-in-Error (1B)          | 3800             |
        | Loop Write-to-Read (8B) with block X | 3800             |
        | Sense Reserve (F4)                   | two-channel 3800 |
        | Sense Release (D4)                   | two-channel 3800 |

    @stc.burst.holds-channel @timing
    Scenario: Start I/O to another unit finds the channel busy during Read Forward
      Given a 2-unit 3800 with a reel holding A
      When the host starts Read Forward (02)
      And the host starts Sense (04) to unit 1
      Then the condition code is 2

    @stc.burst.holds-channel @case:others @timing
    Scenario Outline: Start I/O to another unit finds the channel busy during <command>
      Given a two-channel 1-path 2-unit 3800 with a reel holding A, B
      And the tape is positioned after B
      When the host starts <command>
      # @stc.burst.takes-time
      And the host starts Sense (04) to unit 1
      # @stc.burst.takes-time
      Then the condition code is 2

      Examples:
        | command            |
        | Write (01)         |
        | Read Backward (0C) |

      @stc.burst.takes-time
      Examples: Those that move no tape
        | command                     |
        | Sense (04)                  |
        | Sense Reserve (F4)          |
        | Sense Release (D4)          |
        | Request Track-in-Error (1B) |
        | Loop Write-to-Read (8B)     |
        | Set Diagnose (4B)           |

  @3420
  Rule: Request Track-in-Error (1B)

    @stc.request-tie.takes-a-byte @vouches-for:1B
    Scenario: Request Track-in-Error takes one byte, and ends normally
      Given a subsystem with a blank reel
      When the host issues Request Track-in-Error (1B) with X'03'
      Then the command ends normally
      And 1 byte is transferred

    @stc.request-tie.no-second-byte
    Scenario: Request Track-in-Error with a count of 2 leaves the second byte
      Given a subsystem with a blank reel
      When the host issues Request Track-in-Error (1B) with X'03 00'
      Then 1 byte is transferred

    @stc.request-tie.no-operation
    Scenario: A track named by Request Track-in-Error does not alter a PE or GCR block
      Given a subsystem with a reel holding A, B
      And the tape is positioned after A
      When the host issues Request Track-in-Error (1B) with X'40', chained to Read Forward (02)
      Then the data read is block B

    @stc.request-tie.no-operation @case:by-density @media
    Scenario Outline: Request Track-in-Error does not alter a block on <reel>
      Given a 6250-bpi subsystem with <reel> holding A, B
      And the tape is positioned after A
      When the host issues Request Track-in-Error (1B) with X'40', chained to Read Forward (02)
      Then the data read is block B

      Examples:
        | reel            |
        | a 1600-bpi reel |
        | a 6250-bpi reel |

  @3420 @faults
  Rule: Correcting an NRZI block

    Background:
      Given a dual-density subsystem with an 800-bpi reel holding A, B
      And track 2 inverts bits in bytes 30 to 33 everywhere
      And the host has issued Read Forward (02)
      And unit check is presented

    @stc.request-tie.corrects @stc.sense2.nrzi-track
    Scenario: Request Track-in-Error with sense byte 2 has the next NRZI read corrected
      # @stc.sense2.nrzi-track
      Then sense byte 2 (track in error) is X'20'
      When the host issues Backspace Block (27), chained to Request Track-in-Error (1B) with X'20', chained to Read Forward (02)
      Then the program ends normally
      And the data read is block A

    @stc.request-tie.corrects @case:backward
    Scenario: Request Track-in-Error has an NRZI Read Backward corrected
      When the host issues Request Track-in-Error (1B) with X'20', chained to Read Backward (0C)
      Then the data read is block A

    @stc.request-tie.corrects @case:wrong-track
    Scenario: Request Track-in-Error for another track leaves the data check
      When the host issues Backspace Block (27), chained to Request Track-in-Error (1B) with X'10', chained to Read Forward (02)
      Then unit check is presented

    @stc.request-tie.corrects @case:one-read
    Scenario: Request Track-in-Error corrects one read, and not the next
      Given the host has issued Backspace Block (27), chained to Request Track-in-Error (1B) with X'20', chained to Read Forward (02)
      When the host issues Read Forward (02)
      Then unit check is presented
