@system3 @host
Feature: Record formats
  A program sees logical records. Data management makes blocks of them, and finds them in blocks.
  Text in double quotes is a record of 18 bytes, filled out with blanks.

  Background:
    Given a System/3
    And T1 has *, *

  Scenario Outline: Records written with <parameters> are blocked as the format says, and read back
    Given // FILE NAME-DATA,UNIT-T1,REEL-NL,<parameters>
    When the program writes <records>
    Then T1 begins with <blocks>, *, *
    When the program reads its file
    Then the records read are <records>

    @system3.records.fixed
    Examples: Fixed
      | parameters                        | records        | blocks               |
      | RECFM-F,RECL-80,BLKL-80           | A, B           | A, B                 |
      | RECFM-F,RECL-18,BLKL-18,ASCII-YES | "PEAR", "PLUM" | ASCII "PEAR", "PLUM" |

    @system3.records.fixed-blocked
    Examples: Fixed blocked
      | parameters                         | records        | blocks                |
      | RECFM-FB,RECL-80,BLKL-160          | A, B, C, D     | A + B, C + D          |
      | RECFM-FB,RECL-18,BLKL-36,ASCII-YES | "PEAR", "PLUM" | ASCII "PEAR" + "PLUM" |

    @system3.records.short-last-block
    Examples: A short last block
      | parameters                | records    | blocks       |
      | RECFM-FB,RECL-80,BLKL-240 | A, B, C, D | A + B + C, D |

    @system3.records.variable @system3.records.descriptors
    Examples: Variable
      | parameters                 | records                                 | blocks                                                                  |
      | RECFM-V,RECL-304,BLKL-999  | A (300 bytes), B (10 bytes)             | X'0134 0000 0130 0000' + A, X'0012 0000 000E 0000' + B                  |
      | RECFM-VB,RECL-24,BLKL-42   | A (20 bytes), B (10 bytes), C (11 bytes) | X'002A 0000 0018 0000' + A + X'000E 0000' + B, X'0013 0000 000F 0000' + C |
      | RECFM-VB,RECL-24,BLKL-41   | A (20 bytes), B (10 bytes), C (11 bytes) | X'001C 0000 0018 0000' + A, X'0021 0000 000E 0000' + B + X'000F 0000' + C |

    @system3.records.decimal @system3.records.descriptors
    Examples: Variable ASCII
      | parameters                          | records                 | blocks                                                   |
      | RECFM-D,RECL-22,BLKL-99,ASCII-YES   | "PEAR", "PLUM"          | ASCII CA'0022' + "PEAR", CA'0022' + "PLUM"               |
      | RECFM-DB,RECL-22,BLKL-31,ASCII-YES  | "PEAR", C'APPLE', "FIG" | ASCII CA'0022' + "PEAR" + CA'0009APPLE', CA'0022' + "FIG" |

    @system3.records.padding @system3.records.descriptors
    Examples: Padded
      | parameters                         | records      | blocks                                            |
      | RECFM-V,RECL-24,BLKL-28            | C'A', C'BCDEFGHIJ' | X'0009 0000 0005 0000 C1' + 9 zero bytes, X'0011 0000 000D 0000' + C'BCDEFGHIJ' + X'00' |
      | RECFM-VB,RECL-24,BLKL-99           | C'A', C'B'   | X'000E 0000 0005 0000 C1 0005 0000 C2 0000 0000'  |
      | RECFM-D,RECL-24,BLKL-24,ASCII-YES  | C'A', C'B^'  | CA'0005A' + X'5E5E5E5E5E5E5E5E5E5E5E5E5E', CA'0006B^^^^^^^^^^^^^' |
      | RECFM-DB,RECL-24,BLKL-99,ASCII-YES | C'A', C''    | CA'0005A0004' + X'5E5E5E5E5E5E5E5E5E'             |

    @system3.records.translation
    Examples: Translated, or not
      | parameters                | records                                           | blocks                                            |
      | RECL-18,ASCII-YES         | X'C1 81 F0 F9 40 4B 5B 7C 00 01 25 07' + 6 blanks | X'41 61 30 39 20 2E 24 40 00 01 0A 7F 202020202020' |
      | RECL-18,ASCII-NO          | X'C1 FF' + 16 blanks                              | X'C1 FF' + 16 blanks                              |
      | RECL-18                   | X'C1 FF' + 16 blanks                              | X'C1 FF' + 16 blanks                              |

  Rule: Blocking saves tape

    @system3.records.blocking-factor
    Scenario: Thirty records at a blocking factor of 10 make three blocks
      Given T1 has VOL1 TAPE01, *
      And // FILE NAME-DATA,UNIT-T1,RECL-20,BLKL-200
      When the program writes 30 records of 20 bytes
      Then T1 begins with VOL1, HDR1, HDR2, *, 1 + 2 + 3 + 4 + 5 + 6 + 7 + 8 + 9 + 10
      And T1 stands before 11 + 12 + 13 + 14 + 15 + 16 + 17 + 18 + 19 + 20
      And T1 stands before 21 + 22 + 23 + 24 + 25 + 26 + 27 + 28 + 29 + 30, *, EOF1 count=3

    # The tape is a hundredth of a full reel, which takes about 40,000 records unblocked and 224,000 in tens.
    @system3.records.capacity
    Scenario Outline: In blocks of <block> bytes, 24 feet of tape hold between <fewer> and <more> records of 96 bytes
      Given T1 has *, * on a 1600-bpi 24-foot reel
      And // FILE NAME-CARDS,UNIT-T1,REEL-NL,RECL-96,BLKL-<block>
      When the program writes <fewer> records of 96 bytes
      Then the system does not halt
      When the program writes <more> records of 96 bytes
      Then the system halts with "T1 is not ready"

      Examples:
        | block | fewer | more  |
        | 96    | 390   | 410   |
        | 960   | 2,180 | 2,300 |

  Rule: ASCII

    @system3.records.buffer-offset
    Scenario Outline: Reading ASCII format <format> passes over a buffer offset of three bytes
      Given T1 has ASCII <block>, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,ASCII-YES,RECFM-<format>,<lengths>
      And the program describes its file with buffer offset 3
      When the program reads its file
      Then the records read are "PEAR", "PLUM"

      Examples:
        | format | lengths         | block                                        |
        | FB     | RECL-18,BLKL-39 | CA'123' + "PEAR" + "PLUM"                    |
        | DB     | RECL-22,BLKL-47 | CA'1230022' + "PEAR" + CA'0022' + "PLUM"     |

    @system3.records.ascii-fill
    Scenario Outline: With <parameters>, a buffer offset of three bytes is <written>
      Given // FILE NAME-DATA,UNIT-T1,REEL-NL,<parameters>
      And the program describes its file with buffer offset 3
      When the program writes "PEAR", "PLUM"
      Then T1 begins with <blocks>, *

      Examples:
        | parameters                         | written           | blocks                                                           |
        | ASCII-YES,RECL-18                  | written as blanks | ASCII 3 blanks + "PEAR", 3 blanks + "PLUM"                       |
        | ASCII-YES,RECFM-DB,RECL-22,BLKL-46 | written as blanks | ASCII 3 blanks + CA'0022' + "PEAR", 3 blanks + CA'0022' + "PLUM" |
        | ASCII-NO,RECL-18                   | left out          | "PEAR", "PLUM"                                                   |

    @system3.records.ascii-fill @case:circumflexes
    Scenario: Circumflexes fill out a block of fixed records, in ASCII only
      Given T1 has CA'PEAR^^^^^^^^^^^^^^' + CA'^^^^^^^^^^^^^^^^^^', *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-18,ASCII-YES
      When the program reads its file
      Then the record read is C'PEAR^^^^^^^^^^^^^^'
      Given // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-18
      When the program reads its file
      Then the records read are CA'PEAR^^^^^^^^^^^^^^', CA'^^^^^^^^^^^^^^^^^^'

    @system3.records.seven-bits
    Scenario: With ASCII-YES, a byte that ASCII lacks halts reading and writing
      Given T1 has ASCII X'80' + 17 blanks, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-18,ASCII-YES
      When the program reads its file
      Then the system halts with "a record holds X'80', which ASCII lacks"
      When the program writes X'0A' + 17 blanks
      Then the system halts with "a record holds X'0A', which ASCII lacks"

  Rule: What does not fit the format

    @system3.records.wrong-length
    Scenario Outline: Writing a record of <length> bytes halts with RECFM-<format>,RECL-80
      Given // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-<format>,RECL-80
      When the program writes A (<length> bytes)
      Then the system halts with "line 1: RECL: it is 80, and the program's record needs <needed>"

      Examples:
        | case               | format | length | needed |
        | Fixed, too short   | F      | 79     | 79     |
        | Fixed, too long    | F      | 81     | 81     |
        | Variable, too long | V      | 77     | 81     |

    Scenario Outline: Reading with <parameters> halts: <halt>
      Given T1 has <blocks>, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,<parameters>
      When the program reads its file
      Then the system halts with "<halt>", offering nothing

      @system3.records.wrong-length @case:input
      Examples:
        | case                 | parameters       | blocks           | halt                                                  |
        | Part of a record     | RECL-80          | A, B (81 bytes)  | block 2 on T1: 81 bytes are not whole records of 80   |
        | Too long a block     | RECL-80,BLKL-80  | A + B            | line 1: BLKL: block 1 on T1 is longer than 80 bytes   |

      @system3.records.descriptors
      Examples: V
        | case                   | parameters | blocks                               | halt                                                                 |
        | A block said longer    | RECFM-VB   | X'001B 0000 0016 0000' + "PEAR"      | block 1 on T1: the block descriptor gives 27 bytes to a block of 26  |
        | A block said shorter   | RECFM-VB   | X'0012 0000 000E 0000' + 11 blanks   | the block descriptor gives 18 bytes to a block of 19                 |
        | A short block, longer  | RECFM-VB   | X'0013 0000 000F 0000' + 10 blanks   | the block descriptor gives 19 bytes to a block of 18                 |
        | A block said too short | RECFM-VB   | X'0003 0000' + 14 zero bytes         | the block descriptor gives 3 bytes to a block of 18                  |
        | Bits after the block's | RECFM-VB   | X'001A 000A 0016 0000' + "PEAR"      | the block descriptor has X'000A' after its length                    |
        | A record said longer   | RECFM-VB   | X'001A 0000 0017 0000' + "PEAR"      | the record descriptor at byte 4 gives 23 bytes where 22 remain       |
        | A record said too short | RECFM-VB  | X'001A 0000 0003 0000' + "PEAR"      | the record descriptor at byte 4 gives 3 bytes, fewer than its own 4  |
        | A segment              | RECFM-VB   | X'001A 0000 0016 0100' + "PEAR"      | the record descriptor at byte 4 has X'0100' after its length         |

      @system3.records.descriptors
      Examples: D
        | case                  | parameters         | blocks                               | halt                                                                    |
        | A character below 0   | RECFM-DB,ASCII-YES | ASCII CA'0005A00/9' + "PEAR"         | the record descriptor at byte 5 does not give its length in four digits |
        | A character above 9   | RECFM-DB,ASCII-YES | ASCII CA'001:' + "PEAR"              | the record descriptor at byte 0 does not give its length in four digits |
        | Digits that say more  | RECFM-DB,ASCII-YES | ASCII CA'0023' + "PEAR"              | the record descriptor at byte 0 gives 23 bytes where 22 remain          |

    @system3.records.undefined
    Scenario: Format U halts the job, whether RECFM asks for it or HDR2 gives it
      Given // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-U
      When the job is read
      Then the system halts with "line 1: RECFM: U is none of F, V, D, FB, VB, DB"
      Given T1 has VOL1 TAPE01, HDR1 DATA, HDR2 U block=80 record=0, *, A, *, EOF1, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the system halts with "RECFM: SCP does not support U records"

  @system3.records.other-systems
  Rule: The formats of other systems, which the image tools read

    Scenario Outline: Deblocking finds the records in <blocks>
      When <file> is deblocked
      Then the records read are <records>

      Examples:
        | case              | blocks                                 | file                                                                                                                                             | records               |
        | VBS               | blocked and spanned V blocks           | HDR2 V block=99 record=99 attribute=R, X'000E 0000 0005 0000 C1 0005 0100 C2', X'0009 0000 0005 0300 C3', X'000E 0000 0005 0200 C4 0005 0000 C5' | C'A', C'BCD', C'E'    |
        | ANSI S            | ANSI S blocks                          | ASCII HDR2 S block=99 record=99, CA'00006A10006B', CA'20006C', CA'30006D00006E^^'                                                                | CA'A', CA'BCD', CA'E' |
        | U                 | U blocks                               | HDR2 U block=80 record=0, A, B (7 bytes)                                                                                                         | A, B                  |
        | ANSI U            | ANSI U blocks with a buffer offset     | ASCII HDR2 U block=80 record=0 offset=2, CA'xxPEAR', CA'xx'                                                                                      | CA'PEAR', CA''        |
        | No record length  | ANSI F blocks with no record length    | ASCII HDR2 F block=0 record=0 offset=2, CA'xxPEAR', CA'xxFIG'                                                                                    | CA'PEAR', CA'FIG'     |
        | An empty V block  | V blocks of which some are empty       | HDR2 V block=99 record=99, X'0004 0000', X'0004 0000' + 14 zero bytes, X'0008 0000 0004 0000'                                                    | C''                   |
        | A large block     | a V block of 65,540 bytes              | HDR2 V record=32768 attribute=B large=65540, X'8001 0004 8000 0000' + A (32,764 bytes) + X'8000 0000' + B (32,764 bytes)                         | A, B                  |
        | A long descriptor | a short V block with a long descriptor | HDR2 V block=99 record=99, X'8000 0009 0005 0000 C1'                                                                                             | C'A'                  |

    @case:breach
    Scenario Outline: Deblocking stops at <fault>
      When <file> is deblocked
      Then the system halts with "<breach>"

      Examples:
        | case                   | fault                                     | file                                                                          | breach                                                         |
        | No first segment       | a middle segment that has no first one    | HDR2 V block=99 record=99 attribute=S, X'0009 0000 0005 0300 C1'              | segment-order: a middle segment has no first one               |
        | No last segment        | a spanned record with no last segment     | HDR2 V block=99 record=99 attribute=R, X'000E 0000 0005 0100 C1 0005 0000 C2' | segment-order: a spanned record has no last segment            |
        | The file ends          | the end of a file inside a spanned record | HDR2 V block=99 record=99 attribute=S, X'0009 0000 0005 0100 C1'              | segment-order: the file ends inside a spanned record           |
        | Segment code 4         | a V segment with the code 4               | HDR2 V block=99 record=99 attribute=S, X'0009 0000 0005 0400 C1'              | record-descriptor: the record descriptor at byte 4 has X'0400' |
        | Indicator 4            | an ANSI S segment with the indicator 4    | ASCII HDR2 S block=99 record=99, CA'40006A'                                   | at byte 0 does not begin with 0, 1, 2 or 3                     |
        | No block descriptor    | a V block too short for its descriptor    | HDR2 V block=99 record=99, X'0002'                                            | block-descriptor: the block descriptor gives 2 bytes           |
        | No room for a prefix   | a block shorter than its buffer offset    | ASCII HDR2 F block=99 record=9 offset=9, CA'PEAR'                             | block-length: 4 bytes cannot hold a buffer offset of 9         |
        | Part of an ANSI record | an ANSI F block that ends inside a record | ASCII HDR2 F block=99 record=3 offset=2, CA'xxPEAR'                           | block-length: 4 bytes are not whole records of 3               |
