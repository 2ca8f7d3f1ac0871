@3480
Feature: Blocks of every length and content
  Emulators go wrong at the lengths where a field of their own overflows, and on data that looks like the structure of
  an image file. A CCW counts up to 65,535 bytes, so a longer block is data-chained.

  Rule: Writing

    Background:
      Given a 3480 with a blank cartridge

    @3480.write.block @case:length
    Scenario Outline: A Write of length <length> records that block between its neighbours
      When the host issues Write (01) with block A, chained to Write (01) with block B (<length> bytes), chained to Write (01) with block C
      Then the tape begins with A, B, C

      Examples:
        | length |
        | 2      |
        | 255    |
        | 256    |
        | 4,096  |
        | 32,767 |
        | 32,768 |
        | 65,535 |

    @3480.write.65536-bytes @vouches-for:long-write
    Scenario: A Write of 65,536 bytes reads back as that block, not as a tape mark
      When the host issues Write (01) with block A (65,536 bytes)
      And the host issues Rewind (07), chained to Read (02) for 65,536 bytes
      Then unit exception is not presented
      And the data read is block A

    @3480.write.large-block @case:two-blocks
    Scenario: Writes of 65,537 and 70,000 bytes record two blocks of those lengths
      When the host issues Write (01) with block A (65,537 bytes), chained to Write (01) with block B (70,000 bytes)
      Then the tape begins with A, B

    @3480.write.whole-or-refused
    Scenario: A Write of 250,000 bytes that ends normally has recorded them all
      Given the 3480 has accepted Write (01) with block A (250,000 bytes)
      Then the tape begins with A

    @3480.write.data-chained
    Scenario: A data-chained Write gathers three areas into one block
      When the host issues this channel program:
        | command    | data        | flags |
        | Write (01) | X'01'       | CD    |
        | more data  | X'02 03 04' | CD    |
        | more data  | X'05 06'    | SLI   |
      And the host issues Write (01) with block B
      Then the tape begins with X'01 02 03 04 05 06', B

    @3480.write.block @case:content
    Scenario Outline: A block that looks like <likeness> is recorded as data
      When the host issues Write (01) with <data>, chained to Write (01) with block B
      Then the tape begins with <data>, B

      Examples:
        | likeness                  | data                             |
        | an AWS tape mark          | X'00 00 00 00 40 00'             |
        | an AWS block header       | X'02 00 00 00 A0 00 C1 C2'       |
        | a SIMH tape mark          | X'00 00 00 00'                   |
        | a SIMH end of medium      | X'FF FF FF FF'                   |
        | compressed data           | X'78 9C 03 00 00 00 00 01'       |
        | a tape mark on reel tape  | X'13'                            |
        | text with ends of line    | X'0D 0A 1A 0A 15 25 00'          |
        | text with trailing blanks | X'C1 40 40 40 40 40 40 40 20 20' |

  Rule: Reading

    @3480.read.block @case:length
    Scenario Outline: Read transfers a block of length <length>, and then the next
      Given a 3480 with a cartridge holding A (<length> bytes), B
      When the host issues Read (02) for <length> bytes without SLI
      Then the data read is block A
      And the next record is B

      Examples:
        | length |
        | 256    |
        | 32,767 |
        | 32,768 |
        | 65,535 |

    @3480.read.backward @case:length
    Scenario Outline: Read Backward transfers a block of length <length>, and then the one before it
      Given a 3480 with a cartridge holding A, B (<length> bytes), C
      And the tape is positioned after B
      When the host issues Read Backward (0C) for <length> bytes without SLI
      Then the data read is block B
      When the host issues Read Backward (0C)
      Then the data read is block A

      Examples:
        | length |
        | 1      |
        | 257    |
        | 32,768 |
        | 65,535 |

    @3480.read.block @case:after-a-longer
    Scenario: A short block read after a long one brings nothing of the long one
      Given a 3480 with a cartridge holding A (4,000 bytes), B (18 bytes)
      When the host issues Read (02) 2 times
      Then the data read is block B

    @3480.read.residual-count
    Scenario Outline: Read of <length> bytes with a count of 65,535 leaves a residual count of <residual>
      Given a 3480 with a cartridge holding A (<length> bytes)
      When the host issues Read (02) for 65,535 bytes
      Then the residual count is <residual>

      Examples:
        | length | residual |
        | 80     | 65455    |
        | 32,768 | 32767    |
        | 65,535 | 0        |

  Rule: Reading part of a block, or into several areas

    Background:
      Given a 3480 with a cartridge holding A, B (300 bytes), C
      And the tape is positioned after A

    @3480.read.short-count @case:without-sli
    Scenario Outline: Read of a 300-byte block with a count of <count> and no SLI stores its start, and passes it
      When the host issues Read (02) for <count> bytes without SLI
      Then incorrect length may be presented
      And the data read is bytes 1 to <count> of block B
      And the next record is C

      Examples:
        | count |
        | 1     |
        | 299   |

    @3480.read.backward-short-count
    Scenario Outline: Read Backward of a 300-byte block with a count of <count> and no SLI stores its end, and passes it
      Given the host has issued Forward Space Block (37)
      When the host issues Read Backward (0C) for <count> bytes without SLI
      Then incorrect length may be presented
      And the data read is bytes <first> to 300 of block B
      And the next record is B

      Examples:
        | count | first |
        | 1     | 300   |
        | 299   | 2     |

    @guests.data-chaining.forward @case:three-areas
    Scenario: A data-chained Read spreads one block over three areas
      When the host issues this channel program:
        | command   | count | flags |
        | Read (02) | 1     | CD    |
        | more data | 256   | CD    |
        | more data | 100   | SLI   |
      Then the data read is block B
      And the next record is C

    @guests.data-chaining.backward @case:three-areas
    Scenario: A data-chained Read Backward spreads one block over three areas, its last byte in the first
      Given the host has issued Forward Space Block (37)
      When the host issues this channel program:
        | command            | count | flags |
        | Read Backward (0C) | 1     | CD    |
        | more data          | 256   | CD    |
        | more data          | 100   | SLI   |
      Then the data read is block B
      And the next record is B

  Rule: Turning round over a long block

    @3480.space.long-block @relies-on:long-write
    Scenario: Backspace Block passes the whole of a 65,536-byte block that has just been written
      Given a 3480 with a blank cartridge
      And the host has issued Write (01) with block A (65,536 bytes)
      When the host issues Backspace Block (27)
      Then unit check may be presented
      And the next record is A

    @3480.space.back-file-stop @case:long-block @relies-on:long-write @vouches-for:long-backspace-file
    Scenario: Backspace File passes a block of 70,000 bytes, and stops at the tape mark before it
      Given a 3480 with a blank cartridge
      And the host has issued Write (01) with block C
      And the host has issued Write Tape Mark (1F)
      And the host has issued Write (01) with block A (70,000 bytes)
      And the host has issued Write (01) with block B
      When the host issues Backspace File (2F)
      Then the next record is tape mark

    @3480.block-id.logical @case:long-block @relies-on:long-write @relies-on:long-backspace-file
    Scenario: Read Block ID counts a block of 70,000 bytes once when Backspace File has passed it
      Given a 3480 with a blank cartridge
      And the host has issued Write (01) with block C
      And the host has issued Write Tape Mark (1F)
      And the host has issued Write (01) with block A (70,000 bytes)
      And the host has issued Write (01) with block B
      When the host issues Backspace File (2F)
      And the host issues Read Block ID (22) for 8 bytes
      Then the data read has X'000001' at byte 1

    @3480.write.after-long-block @relies-on:long-write
    Scenario: A Write after spacing over a block of 70,000 bytes leaves that block whole
      Given a 3480 with a blank cartridge
      And the host has issued Write (01) with block A (70,000 bytes)
      And the host has issued Rewind (07), chained to Forward Space Block (37)
      When the host issues Write (01) with block B
      Then the tape begins with A, B
