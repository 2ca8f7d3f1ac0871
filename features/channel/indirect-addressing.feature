Feature: Indirect data addressing
  A buffer in virtual storage lies in pages that need not adjoin, so the CCW points at a list of indirect-data-address
  words (IDAWs), one for each 2K block. The column "IDAWs" gives the offset of each in its own block. On the 3480, the
  reel is a cartridge.

  @3410 @stc3800 @3420 @3480
  Rule: Output

    @guests.indirect.output
    Scenario Outline: Write gathers a block of <length> bytes through IDAWs, <case>
      Given a subsystem with a blank reel
      When the host issues this channel program:
        | command    | data                     | flags | IDAWs   |
        | Write (01) | block A (<length> bytes) | SLI   | <IDAWs> |
      Then the command ends normally
      And the tape begins with A

      Examples:
        | case                     | length | IDAWs         |
        | within one 2K block      | 80     | 100           |
        | across three boundaries  | 5,000  | 2000, 0, 0, 0 |
        | ending at a boundary     | 4,096  | 0, 0          |
        | one byte from a boundary | 80     | 2047, 0       |

    @guests.indirect.output @case:chained @relies-on:data-chaining
    Scenario: A Write that is chained from another gathers its block through the IDAWs of two data-chained CCWs
      Given a subsystem with a blank reel
      When the host issues this channel program:
        | command    | data                  | flags  | IDAWs      |
        | Write (01) | block A               | CC SLI | 2000, 0    |
        | Write (01) | block B (100 bytes)   | CD     | 1990, 0    |
        | more data  | block C (3,000 bytes) | SLI    | 1500, 0, 0 |
      And the host issues Rewind (07)
      Then the next record is A
      When the host issues Read (02) for 4,000 bytes
      Then the data read is block B + block C

  @3410 @stc3800 @3420 @3480
  Rule: Input

    @guests.indirect.input
    Scenario Outline: Read scatters a block of <length> bytes through IDAWs, <case>
      Given a subsystem with a reel holding A (<length> bytes)
      When the host issues this channel program:
        | command   | count   | flags | IDAWs   |
        | Read (02) | <count> | SLI   | <IDAWs> |
      Then the data read is <data>
      And the residual count is <residual>

      Examples:
        | case                     | length | count | IDAWs         | data                       | residual |
        | across three boundaries  | 5,000  | 5,000 | 2000, 0, 0, 0 | block A                    | 0        |
        | one byte from a boundary | 80     | 80    | 2047, 0       | block A                    | 0        |
        | leaving IDAWs unused     | 1,000  | 5,000 | 2000, 0, 0, 0 | block A                    | 4000     |
        | cut short by the count   | 5,000  | 1,000 | 2000, 0       | bytes 1 to 1000 of block A | 0        |

  @3410 @stc3800 @3420 @3480
  Rule: Read Backward

    @guests.indirect.backward
    Scenario Outline: Read Backward scatters a block of <length> bytes through IDAWs, <case>
      Given a subsystem with a reel holding A (<length> bytes)
      And the tape is positioned after A
      When the host issues this channel program:
        | command            | count   | flags | IDAWs   |
        | Read Backward (0C) | <count> | SLI   | <IDAWs> |
      Then the data read is <data>
      And the residual count is <residual>

      Examples:
        | case                     | length | count | IDAWs                | data                          | residual |
        | within one 2K block      | 80     | 80    | 1000                 | block A                       | 0        |
        | across three boundaries  | 5,000  | 5,000 | 47, 2047, 2047, 2047 | block A                       | 0        |
        | one byte from a boundary | 80     | 80    | 0, 2047              | block A                       | 0        |
        | leaving IDAWs unused     | 1,000  | 5,000 | 47, 2047, 2047, 2047 | block A                       | 4000     |
        | cut short by the count   | 5,000  | 1,000 | 47, 2047             | bytes 4001 to 5000 of block A | 0        |

  @3410 @stc3800 @3420 @3480
  Rule: Each CCW of a chain has IDAWs of its own

    Background:
      Given a subsystem with a reel holding A, B (3,000 bytes), C
      And the tape is positioned after A

    @guests.indirect.input @case:chained @relies-on:data-chaining
    Scenario: Read scatters through the IDAWs of a data chain, and of the Read that is chained to it
      When the host issues this channel program:
        | command   | count | flags | IDAWs      |
        | Read (02) | 100   | CD    | 2000, 0    |
        | more data | 2,900 | CC    | 1500, 0, 0 |
        | Read (02) | 80    |       | 2040, 0    |
      Then the area of CCW 1 holds bytes 1 to 100 of block B
      And the area of CCW 2 holds bytes 101 to 3000 of block B
      And the area of CCW 3 holds block C

    @guests.indirect.backward @case:chained @relies-on:backward-data-chaining
    Scenario: Read Backward scatters through the IDAWs of a data chain, and of the Read Backward that is chained to it
      Given the host has issued Forward Space Block (37)
      When the host issues this channel program:
        | command            | count | flags | IDAWs           |
        | Read Backward (0C) | 100   | CD    | 47, 2047        |
        | more data          | 2,900 | CC    | 547, 2047, 2047 |
        | Read Backward (0C) | 80    |       | 7, 2047         |
      Then the area of CCW 1 holds bytes 2901 to 3000 of block B
      And the area of CCW 2 holds bytes 1 to 2900 of block B
      And the area of CCW 3 holds block A

    @guests.skip.stores-nothing @case:indirect
    Scenario: Read with the skip flag stores nothing through its IDAWs
      When the host issues this channel program:
        | command   | count | flags    | IDAWs      |
        | Read (02) | 3,000 | SLI SKIP | 1500, 0, 0 |
      Then the area of CCW 1 is untouched
      And the next record is C

  @3410 @stc3800 @3420 @3480
  Rule: An IDAW after the first must be at the edge of its block

    @guests.indirect.misplaced @case:reached
    Scenario Outline: <command> gets program check at a second IDAW in the middle of a 2K block
      Given a subsystem with a reel holding A, B
      And the tape is positioned after A
      When the host issues this channel program:
        | command   | count | flags | IDAWs   |
        | <command> | 80    | SLI   | <IDAWs> |
      Then program check is presented

      Examples:
        | command   | IDAWs      |
        | Read (02) | 2008, 1000 |

      @relies-on:0C
      Examples:
        | command            | IDAWs    |
        | Read Backward (0C) | 39, 1000 |

    @guests.indirect.misplaced @case:not-reached
    Scenario: A misplaced IDAW does no harm to a Read that ends before it
      Given a subsystem with a reel holding A
      When the host issues this channel program:
        | command   | count | flags | IDAWs      |
        | Read (02) | 200   | SLI   | 1948, 1000 |
      Then the command ends normally

  Rule: Sense and control commands

    @guests.indirect.input @case:sense
    Scenario Outline: Sense stores byte 1 through its second IDAW, on <reel>
      Given a subsystem with <reel> holding A
      When the host issues this channel program:
        | command    | count | flags | IDAWs   |
        | Sense (04) | 2     | SLI   | 2047, 0 |
      Then sense bit 1.6 (<name>) is <state>

      @3410 @stc3800 @3420
      Examples:
        | reel             | name           | state |
        | a protected reel | file protected | on    |
        | a reel           | file protected | off   |

      @3480
      Examples:
        | reel                  | name         | state |
        | a protected cartridge | file protect | on    |
        | a cartridge           | file protect | off   |

    @guests.indirect.output @case:control @3480
    Scenario: Locate Block gathers its argument through two IDAWs
      Given a 3480 with a cartridge holding A, B, C
      When the host issues this channel program:
        | command           | data        | flags | IDAWs   |
        | Locate Block (4F) | X'01000002' | SLI   | 2046, 0 |
      Then the next record is C
