@3410 @stc3800 @3420 @3480
Feature: Indirect data addressing
  A buffer in virtual storage lies in pages that need not adjoin, so the CCW points at a list of indirect-data-address
  words (IDAWs), one for each 2K block. The column "IDAWs" gives the offset of each in its own block. On the 3480, the
  reel is a cartridge.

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
