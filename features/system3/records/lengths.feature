@system3 @host
Feature: Block and record lengths

  Background:
    Given a System/3
    And T1 has *, *

  Scenario Outline: An output file with <parameters> is refused
    Given // FILE NAME-DATA,UNIT-T1,REEL-NL,<parameters>
    When the program opens its file for output
    Then the system halts with "line 1: <halt>"

    @system3.lengths.range
    Examples:
      | parameters               | halt                                        |
      | RECFM-FB,RECL-17,BLKL-34 | RECL: SCP takes 18 to 32767 bytes, not 17   |
      | RECFM-F,RECL-17          | RECL: SCP takes 18 to 32767 bytes, not 17   |
      | BLKL-17                  | BLKL: SCP takes 18 to 32767 bytes, not 17   |
      | BLKL-32768               | BLKL: 32768 is not a number from 9 to 32767 |
      | RECL-32768               | RECL: 32768 is not a number from 5 to 32767 |
      | RECFM-V,RECL-32764       | BLKL: SCP takes 9 to 32767 bytes, not 32768 |

    @system3.lengths.variable-minimum @case:below
    Examples:
      | parameters     | halt                                    |
      | RECFM-V,RECL-4 | RECL: 4 is not a number from 5 to 32767 |
      | RECFM-V,BLKL-8 | BLKL: 8 is not a number from 9 to 32767 |

    @system3.lengths.multiple
    Examples:
      | parameters                | halt                                          |
      | RECFM-FB,RECL-80,BLKL-200 | BLKL: it must be a multiple of 80             |
      | RECFM-F,RECL-80,BLKL-160  | BLKL: unblocked, it must be 80                |
      | RECFM-FB,RECL-80,BLKL-40  | BLKL: it must be at least 80 to hold a record |

    @system3.lengths.variable
    Examples:
      | parameters               | halt                                          |
      | RECFM-V,RECL-64,BLKL-67  | BLKL: it must be at least 68 to hold a record |
      | RECFM-VB,RECL-64,BLKL-64 | BLKL: it must be at least 68 to hold a record |

    @system3.lengths.code
    Examples:
      | parameters         | halt                                                          |
      | RECFM-VB,ASCII-YES | RECFM: variable records are V in EBCDIC, and D with ASCII-YES |
      | RECFM-DB           | RECFM: variable records are V in EBCDIC, and D with ASCII-YES |

  @system3.lengths.range @case:longest
  Scenario: A block of 32,767 bytes is written and read back
    Given // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-32767,BLKL-32767
    When the program writes A (32,767 bytes)
    And the program reads its file
    Then the record read is A

  @system3.lengths.range @case:every-format
  Scenario Outline: With <parameters>, BLKL may be 32,767 but no more
    Given // FILE NAME-DATA,UNIT-T1,REEL-NL,<parameters>,BLKL-32767
    When the program opens its file for output
    Then the system does not halt
    Given // FILE NAME-DATA,UNIT-T1,REEL-NL,<parameters>,BLKL-32768
    When the program opens its file for output
    Then the system halts with "line 1: BLKL: 32768 is not a number from 9 to 32767"

    Examples:
      | parameters                 |
      | RECFM-F,RECL-32767         |
      | RECFM-FB,RECL-31           |
      | RECFM-V,RECL-32763         |
      | RECFM-VB,RECL-84           |
      | RECFM-D,RECL-84,ASCII-YES  |
      | RECFM-DB,RECL-84,ASCII-YES |

  @system3.lengths.variable-minimum
  Scenario: A variable record of one byte is written with RECL-5 and BLKL-9, and read back
    Given // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-V,RECL-5,BLKL-9
    When the program writes C'A'
    Then T1 begins with X'0009 0000 0005 0000 C1' + 9 zero bytes
    When the program reads its file
    Then the record read is C'A'

  Scenario Outline: With a buffer offset of 4, opening an ASCII file with <parameters> <outcome>
    Given // FILE NAME-DATA,UNIT-T1,REEL-NL,ASCII-YES,<parameters>
    And the program describes its file with buffer offset 4
    When the program opens its file for output
    Then the system <outcome>

    @system3.lengths.multiple @case:offset
    Examples:
      | parameters                | outcome                                                                      |
      | RECFM-FB,RECL-80,BLKL-164 | does not halt                                                                |
      | RECFM-FB,RECL-80,BLKL-160 | halts with "BLKL: it must be a multiple of 80, plus the buffer offset of 4" |

    @system3.lengths.decimal
    Examples:
      | parameters               | outcome                                   |
      | RECFM-DB,RECL-64,BLKL-68 | does not halt                             |
      | RECFM-DB,RECL-64,BLKL-67 | halts with "BLKL: it must be at least 68" |

  @system3.lengths.variable @case:record
  Scenario: RECL of a variable record includes its four-byte descriptor
    Given // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-V,RECL-64,BLKL-68
    When the program writes A (60 bytes)
    Then the system does not halt
    When the program writes B (61 bytes)
    Then the system halts with "RECL: it is 64, and the program's record needs 65"

  @system3.lengths.variable @case:decimal-record
  Scenario: RECL of a format D record includes its four-digit descriptor
    Given // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-D,RECL-22,BLKL-26,ASCII-YES
    When the program writes 18 blanks
    Then the system does not halt
    When the program writes 19 blanks
    Then the system halts with "RECL: it is 22, and the program's record needs 23"

  @system3.lengths.recommended @system3.records.descriptors
  Scenario: RECL-64 and BLKL-132 put two variable records of 60 bytes in a block
    Given blocks A, B, C have 60 bytes each
    And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-VB,RECL-64,BLKL-132
    When the program writes A, B, C
    Then T1 begins with X'0084 0000 0040 0000' + A + X'0040 0000' + B, X'0044 0000 0040 0000' + C, *

  @system3.lengths.recommended @system3.records.descriptors @case:shorter
  Scenario: RECL-64 and BLKL-132 put more than two variable records in a block where they are shorter
    Given blocks A, B, C, D have 36 bytes each
    And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-VB,RECL-64,BLKL-132
    When the program writes A, B, C, D
    Then T1 begins with X'007C 0000 0028 0000' + A + X'0028 0000' + B + X'0028 0000' + C, X'002C 0000 0028 0000' + D, *

  @system3.lengths.reading
  Scenario Outline: When variable records written with RECL-200,BLKL-999 are read with <lengths>, the <outcome>
    Given T1 has VOL1 TAPE01, *
    And // FILE NAME-DATA,UNIT-T1,RECFM-VB,RECL-200,BLKL-999
    When the program writes A (60 bytes), B (60 bytes)
    Given // FILE NAME-DATA,UNIT-T1,REEL-TAPE01,RECFM-VB,<lengths>
    When the program reads its file
    Then the <outcome>

    Examples:
      | lengths            | outcome                                                            |
      | RECL-64,BLKL-132   | records read are A, B                                              |
      | RECL-500,BLKL-5000 | records read are A, B                                              |
      | RECL-63,BLKL-132   | system halts with "RECL: block 1 on T1 has a record of 64 bytes"   |
      | RECL-64,BLKL-131   | system halts with "BLKL: block 1 on T1 is longer than 131 bytes"   |
      | RECL-200,BLKL-203  | system halts with "BLKL: it must be at least 204 to hold a record" |

  @system3.lengths.defaults
  Rule: What the FILE statement leaves out

    Scenario Outline: A FILE statement with <parameters> and a program with <description> give HDR2 <label>
      Given T1 has VOL1 TAPE01, *
      And // FILE NAME-DATA,UNIT-T1,<parameters>
      And the program describes its file with <description>
      When the program opens its file for output
      Then T1 begins with VOL1, HDR1, HDR2 <label>

      Examples:
        | parameters      | description                                    | label                             |
        | REEL-TAPE01     | format VB, block length 132, record length 60  | V block=132 record=64 attribute=B |
        | RECL-40         | block length 120                               | F block=120 record=40 attribute=B |
        | RECL-50         | record length 50                               | F block=50 record=50 attribute=   |
        | BLKL-100        | format V                                       | V block=100 record=96 attribute=  |
        | RECFM-V         | buffers 1                                      | V block=88 record=84 attribute=   |
        | RETAIN-0        | buffers 1                                      | F block=80 record=80 attribute=   |

    @case:disagreement
    Scenario: Open halts where RECFM differs from the format that the program describes
      Given // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-FB
      And the program describes its file with format VB
      When the program opens its file for output
      Then the system halts with "line 1: RECFM: the program needs RECFM-VB"

    @case:input
    Scenario: Where no length is given, each input block is one record
      Given T1 has A (32,767 bytes), B (18 bytes), *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program reads its file
      Then the records read are A, B

    @case:variable-input
    Scenario: Where no length is given, a variable input record may be as long as a block allows
      Given T1 has X'7FFF 0000 7FFB 0000' + A (32,759 bytes), *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-V
      When the program reads its file
      Then the record read is A
