@stc3800 @3420
Feature: Blocks of every length and content
  The manual sets no limit to a block, and gives no byte a meaning. The lengths here are those at which a 15-bit or
  16-bit count overflows, and the bytes are those that image formats use for their own structure.

  Rule: Lengths

    Background:
      Given a subsystem with a blank reel
      And the host has issued Mode Set 2 (C3), chained to Write (01) with block A

    @stc.write.any-length
    Scenario Outline: A block of <length> bytes is written, and read back in both directions
      When the host issues Write (01) with block X (<length> bytes)
      Then <length> bytes are transferred
      When the host issues Write (01) with block B
      Then the tape begins with A, X, B
      When the host issues Backspace Block (27), chained to Read Backward (0C)
      Then the data read is block X
      And the next records are X, B

      Examples:
        | length |
        | 2      |
        | 255    |
        | 256    |
        | 4,097  |
        | 32,767 |
        | 32,768 |
        | 40,001 |
        | 65,535 |

    @stc.write.any-length @case:spacing
    Scenario Outline: Forward Space Block and Backspace Block pass a block of <length> bytes as one
      Given the host has issued Write (01) with block X (<length> bytes), chained to Write (01) with block B
      When the host issues Backspace Block (27) 2 times
      And the host issues Forward Space Block (37)
      Then the next record is B

      Examples:
        | length |
        | 32,768 |
        | 65,535 |

    @stc.write.any-length @case:one-byte
    Scenario: A single byte is a block at 1600 bpi
      When the host issues Write (01) with X'C1', chained to Write (01) with block B
      Then the tape begins with A, X'C1', B

    @stc.write.beyond-one-count @vouches-for:long-write @relies-on:data-chaining @relies-on:data-chained-write
    Scenario Outline: A data-chained Write of <length> bytes makes one block, unless it gets unit check
      When the host issues Write (01) with block X (<length> bytes)
      Then the device may refuse a block so long, with unit check
      When the host issues Write (01) with block B
      And the host issues Rewind (07), chained to Forward Space Block (37), chained to Read Forward (02)
      Then the data read is block X
      When the host issues Read Forward (02) for 100 bytes
      Then the data read is block B

      Examples:
        | length |
        | 65,536 |
        | 70,000 |

    @stc.space.file @case:long-block @relies-on:long-write
    Scenario: Backspace File passes a block of 70,000 bytes, and stops at the tape mark before it
      Given the host has issued Write Tape Mark (1F)
      When the host issues Write (01) with block X (70,000 bytes)
      Then the device may refuse a block so long, with unit check
      When the host issues Backspace File (2F)
      Then the next record is tape mark

    @stc.space.long-block @relies-on:long-write
    Scenario Outline: <command> passes the whole of a block of 70,000 bytes that has just been written
      When the host issues Write (01) with block X (70,000 bytes)
      Then the device may refuse a block so long, with unit check
      When the host issues <command>
      Then the next record is X

      Examples:
        | command                         |
        | Backspace Block (27)            |
        | Read Backward (0C) for 10 bytes |

    @stc.write.after-long-block @relies-on:long-write
    Scenario: A Write after spacing over a block of 70,000 bytes leaves that block whole
      When the host issues Write (01) with block X (70,000 bytes)
      Then the device may refuse a block so long, with unit check
      When the host issues Rewind (07), chained to Forward Space Block (37), chained to Forward Space Block (37)
      And the host issues Write (01) with block B
      Then the tape begins with A, X, B

  Rule: The shortest block in NRZI

    @stc.write.any-length @case:nrzi
    Scenario: A block of 18 bytes is written and read back at 800 bpi
      Given a dual-density subsystem with a blank reel
      When the host issues Mode Set 2 (CB), chained to Write (01) with block X (18 bytes)
      Then the tape begins with X

  Rule: Counts

    Background:
      Given a subsystem with a reel holding A, B (40,000 bytes), C

    @stc.read.short-count
    Scenario Outline: Read Forward with a count of <count> delivers the start of a block of 40,000 bytes
      Given the tape is positioned after A
      When the host issues Read Forward (02) for <count> bytes
      Then the data read is bytes 1 to <last> of block B
      And the next record is C

      Examples:
        | count  | last  |
        | 1      | 1     |
        | 32,768 | 32768 |
        | 39,999 | 39999 |

    @stc.read-backward.short-count
    Scenario Outline: Read Backward with a count of <count> delivers the end of a block of 40,000 bytes
      Given the tape is positioned after B
      When the host issues Read Backward (0C) for <count> bytes
      Then the data read is bytes <first> to 40000 of block B
      And the next record is B

      Examples:
        | count  | first |
        | 1      | 40000 |
        | 32,768 | 7233  |
        | 39,999 | 2     |

    @stc.read-backward.short-count @case:after-another-block
    Scenario: A short Read Backward delivers the end of its own block, and not of the one read before
      Given the host has issued Read Forward (02), chained to Forward Space Block (37), chained to Forward Space Block (37)
      When the host issues Read Backward (0C) for 10 bytes
      Then the data read is bytes 71 to 80 of block C

    @stc.read.block @case:after-a-longer-block
    Scenario: Read Forward of a short block delivers nothing of the long block before it
      Given the host has issued Read Forward (02) 2 times
      When the host issues Read Forward (02) for 65,535 bytes
      Then the data read is block C

    @stc.read-backward.block @case:after-a-longer-block
    Scenario: Read Backward of a short block delivers nothing of the long block after it
      Given the tape is positioned after B
      And the host has issued Read Backward (0C)
      When the host issues Read Backward (0C) for 65,535 bytes
      Then the data read is block A

  Rule: Contents

    @stc.write.any-data
    Scenario Outline: A block that looks like <likeness> is data
      Given a subsystem with a blank reel
      When the host issues Mode Set 2 (C3), chained to Write (01) with block A
      And the host issues Write (01) with <data>
      And the host issues Write (01) with block B
      Then the tape begins with A, <data>, B
      When the host issues Backspace Block (27) 2 times
      Then the next records are <data>, B

      Examples:
        | likeness               | data                                    |
        | a SIMH tape mark       | X'00000000'                             |
        | a SIMH end of medium   | X'FFFFFFFF'                             |
        | an AWS tape mark       | X'000050004000'                         |
        | an AWS block           | X'04000000A000C1C2C3C4000004004000'     |
        | a compressed HET block | X'789C030000000001'                     |
        | a nine-track NRZI mark | X'13'                                   |
        | text with line ends    | X'C10D0AC20A1A0015C3'                   |
        | padding                | X'C1C2C3000000000000404040404040000000' |

    @stc.read.tape-mark-stores-nothing
    Scenario Outline: <command> over a tape mark stores nothing
      Given a subsystem with a reel holding A, tape mark, tape mark, B
      And the host has issued Read Forward (02), chained to Forward Space File (3F)
      When the host issues <command>
      Then unit exception may be presented
      And no data is read

      Examples:
        | command            |
        | Read Forward (02)  |
        | Read Backward (0C) |
