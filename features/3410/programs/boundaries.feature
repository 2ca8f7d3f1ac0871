@3410
Feature: Boundaries of length, count and content
  A tape has no favoured sizes and no reserved bytes. An image file has both: 16-bit lengths, chunks, padding, and
  headers that data can resemble.

  Rule: The length of a block

    @3410.boundaries.length
    Scenario Outline: A block of <length> bytes is written between two others, and read back in both directions
      Given a 3410 with a blank reel
      And the host has issued Mode Set 2 (C3), chained to Write (01) with block A
      When the host issues Write (01) with block B (<length> bytes)
      And the host issues Write (01) with block C
      And the host issues Backspace Block (27)
      And the host issues Read Backward (0C)
      Then the data read is block B
      And the tape begins with A, B, C

      Examples:
        | length |
        | 2      |
        | 255    |
        | 256    |
        | 257    |
        | 4,095  |
        | 4,096  |
        | 32,767 |
        | 32,768 |
        | 65,535 |

    @3410.boundaries.length @case:spacing
    Scenario Outline: Forward Space Block and Backspace Block pass a block of <length> bytes as one
      Given a 3410 with a reel holding A, B (<length> bytes), C
      When the host issues Forward Space Block (37) 2 times
      Then the next record is C
      When the host issues Backspace Block (27) 2 times
      Then the next record is B

      Examples:
        | length |
        | 3      |
        | 4,097  |
        | 32,768 |
        | 65,535 |

    # The manual sets no greatest length, and promises none. What it rules out is losing the block in silence.
    @3410.boundaries.beyond-one-count @vouches-for:long-write @relies-on:data-chaining
    Scenario Outline: A data-chained Write of <length> bytes is recorded whole, unless it ends in an error
      Given a 3410 with a blank reel
      When the host issues Write (01) with block A (<length> bytes)
      Then the device may refuse a block so long
      When the host issues Rewind (07), chained to Read Forward (02)
      Then incorrect length may be presented
      And the data read is block A

      Examples:
        | length |
        | 65,536 |
        | 70,000 |

    @3410.backspace-file.past-the-mark @case:long-block @relies-on:long-write
    Scenario: Backspace File passes a block of 70,000 bytes, and stops at the tape mark before it
      Given a 3410 with a blank reel
      And the host has issued Write (01) with block A
      And the host has issued Write Tape Mark (1F)
      When the host issues Write (01) with block X (70,000 bytes)
      Then the device may refuse a block so long
      When the host issues Backspace File (2F)
      Then the next record is tape mark

    @3410.space.long-block @relies-on:long-write
    Scenario Outline: <command> passes the whole of a block of 70,000 bytes that has just been written
      Given a 3410 with a blank reel
      And the host has issued Write (01) with block A
      When the host issues Write (01) with block X (70,000 bytes)
      Then the device may refuse a block so long
      When the host issues <command>
      Then the next record is X

      Examples:
        | command                         |
        | Backspace Block (27)            |
        | Read Backward (0C) for 10 bytes |

    @3410.write.after-long-block @relies-on:long-write
    Scenario: A Write after spacing over a block of 70,000 bytes leaves that block whole
      Given a 3410 with a blank reel
      And the host has issued Write (01) with block A
      When the host issues Write (01) with block X (70,000 bytes)
      Then the device may refuse a block so long
      When the host issues Rewind (07), chained to Forward Space Block (37), chained to Forward Space Block (37)
      And the host issues Write (01) with block B
      Then the tape begins with A, X, B

    @3410.boundaries.many-records
    Scenario: Forward Space File and Backspace File pass a file of 300 blocks
      Given a 3410 with a reel holding A, tape mark, blocks 1 to 300, tape mark, B
      When the host issues Forward Space File (3F) 2 times
      Then the next record is B
      When the host issues Backspace File (2F) 2 times
      Then the next records are tape mark, 1, 2

  Rule: The count of a read

    Background:
      Given a 3410 with a reel holding A, B (300 bytes), C (40,000 bytes), D

    @3410.read.to-the-gap @case:count
    Scenario Outline: Read Forward with a count of <count> stores bytes 1 to <last> of a 300-byte block, and passes all of it
      Given the tape is positioned after A
      When the host issues Read Forward (02) for <count> bytes
      Then the data read is bytes 1 to <last> of block B
      And the next record is C

      Examples:
        | count  | last |
        | 1      | 1    |
        | 299    | 299  |
        | 300    | 300  |
        | 301    | 300  |
        | 65,535 | 300  |

    @3410.read-backward.last-byte-first @case:count
    Scenario Outline: Read Backward with a count of <count> stores bytes <first> to 300 of a 300-byte block
      Given the tape is positioned after B
      When the host issues Read Backward (0C) for <count> bytes
      Then the data read is bytes <first> to 300 of block B

      Examples:
        | count  | first |
        | 1      | 300   |
        | 299    | 2     |
        | 300    | 1     |
        | 301    | 1     |
        | 65,535 | 1     |

    @3410.read-backward.last-byte-first @case:large
    Scenario: Read Backward with a count of 32,768 stores the end of a 40,000-byte block
      Given the tape is positioned after C
      When the host issues Read Backward (0C) for 32,768 bytes
      Then the data read is bytes 7233 to 40000 of block C

    @3410.read-backward.last-byte-first @case:after-another-block
    Scenario: A short Read Backward stores the end of its own block, and not of the one that was read before
      Given the tape is positioned after B
      And the host has issued Read Forward (02), chained to Backspace Block (27)
      When the host issues Read Backward (0C) for 10 bytes
      Then the data read is bytes 291 to 300 of block B

    @3410.channel.block-length @case:large
    Scenario Outline: <command> of a 40,000-byte block leaves a residual count of 25,535 from 65,535
      Given the tape is positioned after <start>
      When the host issues <command> for 65,535 bytes
      Then the residual count is 25535

      Examples:
        | command            | start |
        | Read Forward (02)  | B     |
        | Read Backward (0C) | C     |

    @3410.channel.incorrect-length @case:backward @relies-on:incorrect-length
    Scenario Outline: Read Backward of a 300-byte block with a count of <count> and no SLI gives incorrect length
      Given the tape is positioned after B
      When the host issues Read Backward (0C) for <count> bytes without SLI
      Then incorrect length is presented

      Examples:
        | count |
        | 299   |
        | 301   |

    @3410.channel.incorrect-length @case:ends-the-chain @relies-on:incorrect-length
    Scenario: Incorrect length on Read Forward ends the command chain
      When the host issues Read Forward (02) for 79 bytes without SLI, chained to Read Forward (02)
      Then incorrect length is presented
      And the next record is B

    @3410.channel.skip @case:backward
    Scenario: Read Backward with the skip flag passes a block and stores none of it
      Given the tape is positioned after B
      When the host issues this channel program:
        | command            | count | flags    |
        | Read Backward (0C) | 400   | SLI SKIP |
      Then no data is read
      And the residual count is 100
      And the next record is B

    @3410.channel.skip @case:part-of-a-block @relies-on:data-chaining
    Scenario: The skip flag on one CCW of a data chain drops just that part of the block
      Given the tape is positioned after A
      When the host issues this channel program:
        | command           | count | flags   |
        | Read Forward (02) | 100   | CD      |
        | more data         | 150   | CD SKIP |
        | more data         | 50    |         |
      Then the area of CCW 1 holds bytes 1 to 100 of block B
      And the area of CCW 2 is untouched
      And the area of CCW 3 holds bytes 251 to 300 of block B

  Rule: The content of a block

    @3410.boundaries.any-bytes
    Scenario Outline: A block that resembles <structure> is written and read back as data
      Given a 3410 with a blank reel
      And the host has issued Mode Set 2 (C3), chained to Write (01) with block A
      When the host issues Write (01) with <data>
      And the host issues Write (01) with block B
      And the host issues Backspace Block (27) 2 times
      Then the next records are <data>, B

      Examples:
        | structure                   | data                             |
        | an AWS tape mark            | X'000050004000'                  |
        | an AWS block                | X'04005000A000C1C2C3C4'          |
        | a SIMH tape mark            | 4 zero bytes                     |
        | a SIMH end of medium        | X'FFFFFFFF'                      |
        | a SIMH record               | X'02000000C1C202000000'          |
        | a compressed HET block      | X'789C73747276010003A4010B'      |
        | a nine-track NRZI tape mark | X'13'                            |
        | blank tape                  | 80 zero bytes                    |
        | a label with padding        | C'EOF1' + 76 zero bytes          |
