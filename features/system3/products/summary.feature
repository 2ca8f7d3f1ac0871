@system3 @host
Feature: What each program product supports
  The compilers are not modelled. Open holds a program to the limits of the product that it was built with.

  @system3.support.models
  Scenario Outline: <product> runs on just the models that the manual lists for it
    Given the program is built with <product>
    And // FILE NAME-DATA,UNIT-T1,DEFER-YES
    And a System/3 Model 10 Card System
    When the job runs
    Then the system <10 Card>
    Given a System/3 Model 10 Disk System
    When the job runs
    Then the system <10 Disk>
    Given a System/3 Model 8
    When the job runs
    Then the system <8>
    Given a System/3 Model 12
    When the job runs
    Then the system <12>
    Given a System/3 Model 15
    When the job runs
    Then the system <15>
    Given a System/3 Model 15D
    When the job runs
    Then the system <15D>

    Examples:
      | product      | 10 Card                  | 10 Disk                  | 8                        | 12                       | 15                       | 15D                      |
      | Card RPG II  | does not halt            | halts with "there is no" | halts with "there is no" | halts with "there is no" | halts with "there is no" | halts with "there is no" |
      | Disk RPG II  | halts with "there is no" | does not halt            | does not halt            | does not halt            | does not halt            | does not halt            |
      | COBOL        | halts with "there is no" | does not halt            | does not halt            | does not halt            | does not halt            | does not halt            |
      | FORTRAN      | halts with "there is no" | does not halt            | does not halt            | does not halt            | does not halt            | does not halt            |
      | Assembler    | halts with "there is no" | does not halt            | does not halt            | does not halt            | does not halt            | does not halt            |
      | Disk Sort    | halts with "there is no" | does not halt            | does not halt            | does not halt            | does not halt            | does not halt            |
      | Card Sort    | does not halt            | halts with "there is no" | halts with "there is no" | halts with "there is no" | halts with "there is no" | halts with "there is no" |
      | Tape Sort    | halts with "there is no" | does not halt            | does not halt            | does not halt            | does not halt            | does not halt            |
      | 1255 Utility | halts with "there is no" | does not halt            | does not halt            | does not halt            | halts with "there is no" | halts with "there is no" |

  @system3.support.drives
  Scenario Outline: With <product> and units up to T<drives>, the system <outcome>
    Given a System/3 Model <model> with a <drives>-unit 3410
    And the program is built with <product>
    And // FILE NAME-DATA,UNIT-T<drives>,DEFER-YES
    When the job runs
    Then the system <outcome>

    Examples:
      | case               | product      | model          | drives | outcome                                   |
      | COBOL, one         | COBOL        | 12             | 1      | does not halt                             |
      | FORTRAN, four      | FORTRAN      | 12             | 4      | does not halt                             |
      | Tape Sort, two     | Tape Sort    | 12             | 2      | halts with "Tape Sort needs 3 tape units" |
      | Card Sort, two     | Card Sort    | 10 Card System | 2      | halts with "Card Sort needs 3 tape units" |
      | Card Sort, three   | Card Sort    | 10 Card System | 3      | does not halt                             |
      | Disk RPG II, one   | Disk RPG II  | 12             | 1      | does not halt                             |
      | Disk RPG II, four  | Disk RPG II  | 12             | 4      | does not halt                             |
      | COBOL, four        | COBOL        | 12             | 4      | does not halt                             |
      | FORTRAN, one       | FORTRAN      | 12             | 1      | does not halt                             |
      | Disk Sort, one     | Disk Sort    | 12             | 1      | does not halt                             |
      | Disk Sort, four    | Disk Sort    | 12             | 4      | does not halt                             |
      | Tape Sort, three   | Tape Sort    | 12             | 3      | does not halt                             |
      | Tape Sort, four    | Tape Sort    | 12             | 4      | does not halt                             |
      | Assembler, one     | Assembler    | 12             | 1      | does not halt                             |
      | Assembler, four    | Assembler    | 12             | 4      | does not halt                             |
      | 1255 Utility, one  | 1255 Utility | 12             | 1      | does not halt                             |
      | 1255 Utility, four | 1255 Utility | 12             | 4      | does not halt                             |
      | Card RPG II, one   | Card RPG II  | 10 Card System | 1      | does not halt                             |
      | Card RPG II, four  | Card RPG II  | 10 Card System | 4      | does not halt                             |
      | Card Sort, four    | Card Sort    | 10 Card System | 4      | does not halt                             |
      | SCP, one           | SCP          | 12             | 1      | does not halt                             |
      | SCP, four          | SCP          | 12             | 4      | does not halt                             |

  @system3.support.drives @case:fortran
  Scenario: The FILE statements of a FORTRAN program allocate four tape units to it
    Given a System/3 Model 12
    And the program is built with FORTRAN
    And T1 has A, *, *
    And T2 has B, *, *
    And T3 has *, *
    And T4 has *, *
    And // FILE NAME-ONE,UNIT-T1,REEL-NL
    And // FILE NAME-TWO,UNIT-T2,REEL-NL
    And // FILE NAME-THREE,UNIT-T3,REEL-NL
    And // FILE NAME-FOUR,UNIT-T4,REEL-NL
    When the program copies ONE to THREE
    And the program copies TWO to FOUR
    Then T3 begins with A, *
    And T4 begins with B, *

  @system3.support.common @operator
  Scenario Outline: <product> writes labeled and unlabeled tape
    Given a System/3 Model <model> with a dual-density 4-unit 3410
    And the program is built with <product>
    And T1 has VOL1 TAPE01, *
    And T2 has *, *
    And // FILE NAME-ONE,UNIT-T1,RECL-55
    And // FILE NAME-TWO,UNIT-T2,RECL-55,REEL-NL,DENSITY-800
    When the program writes A (55 bytes) to ONE
    And the program writes A to TWO
    Then T1 begins with VOL1, HDR1 ONE, HDR2 F, *, A, *
    And T2 begins with A, *
    And block A is recorded at 1600 bpi
    And block A on unit 1 is recorded at 800 bpi

    Examples:
      | product      | model          |
      | Disk RPG II  | 12             |
      | COBOL        | 12             |
      | FORTRAN      | 12             |
      | Disk Sort    | 12             |
      | Tape Sort    | 12             |
      | Assembler    | 12             |
      | 1255 Utility | 12             |
      | Card RPG II  | 10 Card System |
      | Card Sort    | 10 Card System |

  Scenario Outline: When <product> reads a file with <parameters> that holds record A, the <outcome>
    Given a System/3 Model <model>
    And the program is built with <product>
    And T1 has <tape>, *, A, *, *
    And // FILE NAME-DATA,UNIT-T1,<parameters>
    When the program reads its file
    Then the <outcome>

    @system3.support.nonstandard
    Examples:
      | case            | product      | model          | tape | parameters | outcome                                                          |
      | FORTRAN, NS     | FORTRAN      | 12             | L    | REEL-NS    | record read is A                                                 |
      | Disk RPG II, NS | Disk RPG II  | 12             | L    | REEL-NS    | record read is A                                                 |
      | COBOL, NS       | COBOL        | 12             | L    | REEL-NS    | record read is A                                                 |
      | Disk Sort, NS   | Disk Sort    | 12             | L    | REEL-NS    | record read is A                                                 |
      | Tape Sort, NS   | Tape Sort    | 12             | L    | REEL-NS    | record read is A                                                 |
      | Assembler, NS   | Assembler    | 12             | L    | REEL-NS    | record read is A                                                 |
      | Card Sort, NS   | Card Sort    | 10 Card System | L    | REEL-NS    | record read is A                                                 |
      | Card RPG II, NS | Card RPG II  | 10 Card System | L    | REEL-NS    | record read is A                                                 |
      | 1255, NS        | 1255 Utility | 12             | L    | REEL-NS    | system halts with "the 1255 Utility limit on input volumes is 0" |

    @system3.support.bypass
    Examples:
      | case       | product | model | tape               | parameters | outcome          |
      | COBOL, BLP | COBOL   | 12    | VOL1 V, HDR1 OTHER | REEL-BLP   | record read is A |
      | SCP, BLP   | SCP     | 12    | VOL1 V, HDR1 OTHER | REEL-BLP   | record read is A |

    @system3.support.multifile
    Examples:
      | case                | product     | model          | tape | parameters       | outcome                                                |
      | FORTRAN, file 2     | FORTRAN     | 15             | B    | REEL-NL,SEQNUM-2 | record read is A                                       |
      | Disk RPG II, file 2 | Disk RPG II | 15             | B    | REEL-NL,SEQNUM-2 | record read is A                                       |
      | COBOL, file 2       | COBOL       | 15             | B    | REEL-NL,SEQNUM-2 | record read is A                                       |
      | Disk Sort, file 2   | Disk Sort   | 15             | B    | REEL-NL,SEQNUM-2 | record read is A                                       |
      | Tape Sort, file 2   | Tape Sort   | 15             | B    | REEL-NL,SEQNUM-2 | record read is A                                       |
      | Assembler, file 2   | Assembler   | 15             | B    | REEL-NL,SEQNUM-2 | record read is A                                       |
      | Card RPG II, file 2 | Card RPG II | 10 Card System | B    | REEL-NL,SEQNUM-2 | system halts with "SEQNUM: only the Model 15 takes it" |
      | Card Sort, file 2   | Card Sort   | 10 Card System | B    | REEL-NL,SEQNUM-2 | system halts with "SEQNUM: only the Model 15 takes it" |

  @system3.support.common @case:input
  Scenario Outline: <product> reads labeled tape at 1600 bpi and unlabeled tape at 800
    Given a System/3 Model <model> with a dual-density 4-unit 3410
    And the program is built with <product>
    And T1 has VOL1 TAPE01, HDR1 ONE, *, A, *, EOF1, *, * on a 1600-bpi reel
    And T2 has B, *, * on an 800-bpi reel
    And // FILE NAME-ONE,UNIT-T1,REEL-TAPE01
    And // FILE NAME-TWO,UNIT-T2,REEL-NL
    When the program reads ONE, then TWO
    Then the records read are A, B

    Examples:
      | product     | model          |
      | Disk RPG II | 12             |
      | COBOL       | 12             |
      | FORTRAN     | 12             |
      | Disk Sort   | 12             |
      | Tape Sort   | 12             |
      | Assembler   | 12             |
      | Card RPG II | 10 Card System |
      | Card Sort   | 10 Card System |

  Rule: Limits that open enforces

    @system3.support.formats
    Scenario Outline: <product> takes just the record formats that the support summary gives it
      Given a System/3 Model <model>
      And the program is built with <product>
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-55
      And the program describes its file with format FB
      When the program opens its file for output
      Then the system <FB>
      Given the program describes its file with format V
      When the program opens its file for output
      Then the system <V>
      Given the program describes its file with format VS
      When the program opens its file for output
      Then the system <VS>
      Given the program describes its file with format VB
      When the program opens its file for output
      Then the system <VB>

      Examples:
        | product      | model          | FB                 | V                  | VS                                                  | VB                 |
        | SCP          | 12             | does not halt      | does not halt      | halts with "RECFM: SCP does not support VS records" | does not halt      |
        | Disk RPG II  | 12             | does not halt      | does not halt      | halts with "RECFM"                                  | does not halt      |
        | COBOL        | 12             | does not halt      | does not halt      | halts with "RECFM"                                  | does not halt      |
        | FORTRAN      | 12             | halts with "RECFM" | halts with "RECFM" | does not halt                                       | halts with "RECFM" |
        | Disk Sort    | 12             | does not halt      | halts with "RECFM" | halts with "RECFM"                                  | halts with "RECFM" |
        | Tape Sort    | 12             | does not halt      | halts with "RECFM" | halts with "RECFM"                                  | halts with "RECFM" |
        | Assembler    | 12             | does not halt      | does not halt      | halts with "RECFM"                                  | does not halt      |
        | 1255 Utility | 12             | does not halt      | halts with "RECFM" | halts with "RECFM"                                  | halts with "RECFM" |
        | Card RPG II  | 10 Card System | does not halt      | halts with "RECFM" | halts with "RECFM"                                  | halts with "RECFM" |
        | Card Sort    | 10 Card System | does not halt      | halts with "RECFM" | halts with "RECFM"                                  | halts with "RECFM" |

    @system3.support.formats @case:variable-ascii
    Scenario Outline: When <product> opens a file of variable ASCII records, blocked or not, the system <outcome>
      Given a System/3 Model <model>
      And the program is built with <product>
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-55,ASCII-YES
      And the program describes its file with ASCII, format D
      When the program opens its file for output
      Then the system <outcome>
      Given the program describes its file with ASCII, format DB
      When the program opens its file for output
      Then the system <outcome>

      Examples:
        | product      | model          | outcome            |
        | Disk RPG II  | 12             | does not halt      |
        | COBOL        | 12             | does not halt      |
        | Assembler    | 12             | does not halt      |
        | Disk Sort    | 12             | halts with "RECFM" |
        | Tape Sort    | 12             | halts with "RECFM" |
        | 1255 Utility | 12             | halts with "RECFM" |
        | Card RPG II  | 10 Card System | halts with "RECFM" |
        | Card Sort    | 10 Card System | halts with "RECFM" |

    @system3.support.formats @case:variable-records
    Scenario Outline: <product> writes variable records, unblocked and blocked, and reads them back
      Given a System/3 Model 12
      And the program is built with <product>
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-V,RECL-24,BLKL-99
      When the program writes A (20 bytes), B (10 bytes)
      Then T1 begins with X'001C 0000 0018 0000' + A, X'0012 0000 000E 0000' + B, *
      When the program reads its file
      Then the records read are A, B
      Given // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-VB,RECL-24,BLKL-99
      When the program writes A, B
      Then T1 begins with X'002A 0000 0018 0000' + A + X'000E 0000' + B, *
      When the program reads its file
      Then the records read are A, B

      Examples:
        | product     |
        | Disk RPG II |
        | COBOL       |
        | Assembler   |

    @system3.support.formats @case:card-system-input
    Scenario: The Card System cannot read a file whose HDR2 gives variable records
      Given a System/3 Model 10 Card System
      And T1 has VOL1 TAPE01, HDR1 DATA, HDR2 V block=26 record=22, *, X'001A 0000 0016 0000' + "PEAR", *, EOF1, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the system halts with "RECFM: Card RPG II does not support V records"

    @system3.support.ascii @case:ansi-labels
    Scenario Outline: <product> writes blocked ASCII records under ANSI labels, or EBCDIC ones, as the FILE statement says
      Given a System/3 Model <model>
      And the program is built with <product>
      And the program describes its file with ASCII, record length 55, block length 110
      And T1 has ASCII VOL1 TAPE01, *
      And T2 has VOL1 TAPE02, *
      And // FILE NAME-ONE,UNIT-T1,ASCII-YES
      And // FILE NAME-TWO,UNIT-T2,ASCII-NO
      When the program writes "PEAR" + 37 blanks, "PLUM" + 37 blanks to ONE
      And the program writes "PEAR" + 37 blanks, "PLUM" + 37 blanks to TWO
      Then T1 begins with ASCII VOL1, HDR1 ONE, HDR2, *, "PEAR" + 37 blanks + "PLUM" + 37 blanks, *, EOF1
      And T2 begins with VOL1, HDR1 TWO, HDR2, *, "PEAR" + 37 blanks + "PLUM" + 37 blanks, *, EOF1

      Examples:
        | product      | model          |
        | Disk RPG II  | 12             |
        | COBOL        | 12             |
        | Disk Sort    | 12             |
        | Tape Sort    | 12             |
        | Assembler    | 12             |
        | 1255 Utility | 12             |
        | Card RPG II  | 10 Card System |
        | Card Sort    | 10 Card System |

    @system3.support.ascii @case:ansi-input
    Scenario Outline: When <product> reads blocked ASCII records under ANSI labels, the <outcome>
      Given a System/3 Model <model>
      And the program is built with <product>
      And the program describes its file with ASCII
      And T1 has ASCII VOL1 TAPE01, HDR1 DATA, HDR2 F block=38 record=18 offset=2, *, CA'xx' + "PEAR" + "PLUM", *, EOF1, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01,ASCII-YES,BLKL-38
      When the program reads its file
      Then the <outcome>

      Examples:
        | product     | model          | outcome                                   |
        | Disk RPG II | 12             | records read are "PEAR", "PLUM"           |
        | COBOL       | 12             | records read are "PEAR", "PLUM"           |
        | FORTRAN     | 12             | system halts with "has no ASCII routines" |
        | Disk Sort   | 12             | records read are "PEAR", "PLUM"           |
        | Tape Sort   | 12             | records read are "PEAR", "PLUM"           |
        | Assembler   | 12             | records read are "PEAR", "PLUM"           |
        | Card RPG II | 10 Card System | records read are "PEAR", "PLUM"           |
        | Card Sort   | 10 Card System | records read are "PEAR", "PLUM"           |

    @system3.support.lengths @case:chart
    Scenario Outline: <product> writes records of <records> bytes, and blocks of <blocks>
      Given a System/3 Model <model>
      And the program is built with <product>
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      And the program describes its file with record length 32768, block length 55
      When the program opens its file for output
      Then the system halts with "RECL: <product> takes <records> bytes"
      Given the program describes its file with format F, record length 55, block length 32768
      When the program opens its file for output
      Then the system halts with "BLKL: <product> takes <blocks> bytes"

      Examples:
        | product      | model          | records     | blocks      |
        | SCP          | 12             | 18 to 32767 | 18 to 32767 |
        | Disk RPG II  | 12             | 18 to 9999  | 18 to 9999  |
        | COBOL        | 12             | 18 to 32767 | 18 to 32767 |
        | FORTRAN      | 12             | 18 to 32767 | 18 to 32767 |
        | Disk Sort    | 12             | 18 to 4096  | 18 to 32767 |
        | Tape Sort    | 12             | 18 to 9999  | 18 to 9999  |
        | Assembler    | 12             | 18 to 32767 | 18 to 32767 |
        | 1255 Utility | 12             | 55 to 55    | 55 to 32767 |
        | Card RPG II  | 10 Card System | 18 to 4096  | 18 to 4096  |
        | Card Sort    | 10 Card System | 18 to 9999  | 18 to 9999  |

    @system3.support.lengths @case:extremes
    Scenario Outline: <product> writes a record of 18 bytes and one of <most>, and refuses 17 and <more>
      Given a System/3 Model <model>
      And the program is built with <product>
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      And the program describes its file with record length 18
      When the program writes A (18 bytes)
      Then T1 begins with A, *
      Given the program describes its file with record length <most>
      When the program writes B (<most> bytes)
      Then T1 begins with B, *
      Given the program describes its file with record length 17
      When the program opens its file for output
      Then the system halts with "RECL"
      Given the program describes its file with record length <more>
      When the program opens its file for output
      Then the system halts with "RECL"

      Examples:
        | product     | model          | most  | more  |
        | Disk RPG II | 12             | 9999  | 10000 |
        | COBOL       | 12             | 32767 | 32768 |
        | FORTRAN     | 12             | 32767 | 32768 |
        | Disk Sort   | 12             | 4096  | 4097  |
        | Tape Sort   | 12             | 9999  | 10000 |
        | Assembler   | 12             | 32767 | 32768 |
        | Card RPG II | 10 Card System | 4096  | 4097  |
        | Card Sort   | 10 Card System | 9999  | 10000 |

    @system3.support.volumes @case:as-scp
    Scenario Outline: <product> has the control program's limits on the volumes that REEL may ask for
      Given a System/3 Model 15D
      And the program is built with <product>
      And T1 has VOL1 V1, HDR1 DATA, *
      And T2 has L, *, A, *
      And // FILE NAME-DATA,UNIT-T1,REEL-'{192 serials}'
      When the program opens its file for input
      Then the system does not halt
      Given // FILE NAME-DATA,UNIT-T1,REEL-'{40 serials}'
      When the program opens its file for output
      Then the system does not halt
      Given // FILE NAME-DATA,UNIT-T1,REEL-'{41 serials}'
      When the program opens its file for output
      Then the system halts with "an output file may name 40 volumes"
      Given // FILE NAME-DATA,UNIT-T2,REEL-'NS,99'
      When the program opens its file for input
      Then the system does not halt
      Given // FILE NAME-DATA,UNIT-T2,REEL-'NS,100'
      When the program opens its file for input
      Then the system halts with "limit on input volumes is 99"
      Given // FILE NAME-DATA,UNIT-T2,REEL-'NL,9999'
      When the program opens its file for output
      Then the system does not halt

      Examples:
        | product     |
        | Disk RPG II |
        | COBOL       |
        | Disk Sort   |
        | Tape Sort   |
        | Assembler   |

    @system3.support.volumes @case:two-volumes
    Scenario Outline: <product> reads a labeled file from two volumes, and writes it on two unlabeled ones
      Given a System/3 Model <model>
      And the program is built with <product>
      And T1 has VOL1 V1, HDR1 IN, *, A (2,000 bytes), *, EOV1, *
      And T2 has VOL1 V2, HDR1 IN aggregate=V1 volume=2, *, B (2,000 bytes), *, EOF1, *, *
      And T3 has *, * on a 1-inch reel
      And T4 has *, *
      And // FILE NAME-IN,UNIT-'T1,T2',REEL-'V1,V2',RECL-2000
      And // FILE NAME-OUT,UNIT-'T3,T4',REEL-NL,RECL-2000
      When the program copies IN to OUT
      Then T3 is unloaded
      And T4 begins with B, *, *

      Examples:
        | product     | model          |
        | Disk RPG II | 12             |
        | COBOL       | 12             |
        | Disk Sort   | 12             |
        | Tape Sort   | 12             |
        | Assembler   | 12             |
        | Card RPG II | 10 Card System |
        | Card Sort   | 10 Card System |

    @system3.support.volumes @case:most-output @operator
    Scenario Outline: Labeled output of <product> ends at volume <most>
      Given a System/3 Model <model>
      And the program is built with <product>
      And T1 has VOL1 SPARE, * on a 1-inch reel
      And // FILE NAME-BIG,UNIT-T1,RECL-2000
      And the operator will always retry once T1 has VOL1 SPARE, * on a 1-inch reel
      When the program writes <most> records of 2000 bytes
      Then the system halts with "limit on output volumes is <most>"
      And T1 holds VOL1, HDR1 volume=<most>, HDR2, *, <most>, *, EOV1, EOV2, *

      Examples:
        | product     | model          | most |
        | Disk RPG II | 12             | 255  |
        | FORTRAN     | 12             | 1    |
        | Card RPG II | 10 Card System | 31   |
        | Card Sort   | 10 Card System | 31   |

    Scenario Outline: When <product>, with <description>, opens a file with <parameters> for <access>, the system <outcome>
      Given a System/3 Model <model>
      And the program is built with <product>
      And the program describes its file with <description>
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,<parameters>
      When the program opens its file for <access>
      Then the system <outcome>

      @system3.support.lengths
      Examples:
        | case                  | product      | model          | access | description            | parameters                  | outcome                                                          |
        | RPG II, 9999          | Disk RPG II  | 12             | output | record length 9999     | REEL-NL                     | does not halt                                                    |
        | RPG II, record 10000  | Disk RPG II  | 12             | input  | record length 10000    | REEL-NL                     | halts with "RECL: Disk RPG II takes 18 to 9999 bytes, not 10000" |
        | Tape Sort, record     | Tape Sort    | 12             | input  | record length 10000    | REEL-NL                     | halts with "RECL: Tape Sort takes 18 to 9999 bytes"              |
        | Disk Sort reads 9999  | Disk Sort    | 12             | input  | record length 9999     | REEL-NL,BLKL-29997          | does not halt                                                    |
        | Disk Sort reads 10000 | Disk Sort    | 12             | input  | record length 10000    | REEL-NL                     | halts with "RECL: Disk Sort takes 18 to 9999 bytes"              |
        | Card RPG II, record   | Card RPG II  | 10 Card System | input  | record length 4097     | REEL-NL                     | halts with "RECL: Card RPG II takes 18 to 4096 bytes"            |
        | Disk RPG II, prefix   | Disk RPG II  | 12             | output | ASCII, buffer offset 4 | REEL-NL,ASCII-YES,RECL-9996 | halts with "to 9999 bytes, not 10000"                            |
        | Card RPG II, prefix   | Card RPG II  | 10 Card System | output | ASCII, buffer offset 4 | REEL-NL,ASCII-YES,RECL-4093 | halts with "to 4096 bytes, not 4097"                             |
        | 1255, blocked         | 1255 Utility | 12             | output | record length 55       | REEL-NL,BLKL-32725          | does not halt                                                    |
        | 1255, 54              | 1255 Utility | 12             | output | record length 54       | REEL-NL                     | halts with "RECL: 1255 Utility takes 55 to 55 bytes"             |
        | 1255, block of 54     | 1255 Utility | 12             | output | format F               | REEL-NL,BLKL-54             | halts with "BLKL: 1255 Utility takes 55 to 32767 bytes"          |

      @system3.support.ascii
      Examples:
        | case                   | product      | model          | access | description      | parameters        | outcome                                                        |
        | COBOL                  | COBOL        | 12             | output | format F         | REEL-NL,ASCII-YES | does not halt                                                  |
        | Disk Sort              | Disk Sort    | 12             | output | format F         | REEL-NL,ASCII-YES | does not halt                                                  |
        | Assembler              | Assembler    | 12             | output | format F         | REEL-NL,ASCII-YES | does not halt                                                  |
        | Card Sort              | Card Sort    | 10 Card System | output | format F         | REEL-NL,ASCII-YES | does not halt                                                  |
        | FORTRAN                | FORTRAN      | 12             | output | ASCII            | REEL-NL,ASCII-YES | halts with "ASCII: this FORTRAN program has no ASCII routines" |
        | RPG II, described      | Disk RPG II  | 12             | output | ASCII            | REEL-NL,ASCII-YES | does not halt                                                  |
        | RPG II, EBCDIC anyway  | Disk RPG II  | 12             | output | ASCII            | REEL-NL,RECFM-V   | does not halt                                                  |
        | RPG II, not described  | Disk RPG II  | 12             | output | format F         | REEL-NL,ASCII-YES | halts with "this Disk RPG II program has no ASCII routines"    |
        | Card RPG II, described | Card RPG II  | 10 Card System | output | ASCII            | REEL-NL,ASCII-YES | does not halt                                                  |
        | Card RPG II, not       | Card RPG II  | 10 Card System | output | format F         | REEL-NL,ASCII-YES | halts with "this Card RPG II program has no ASCII routines"    |
        | Tape Sort              | Tape Sort    | 12             | output | format F         | REEL-NL,ASCII-YES | does not halt                                                  |
        | 1255                   | 1255 Utility | 12             | output | record length 55 | REEL-NL,ASCII-YES | does not halt                                                  |

      @system3.support.buffers
      Examples:
        | case           | product      | model          | access | description | parameters      | outcome                                       |
        | Assembler, 9   | Assembler    | 12             | input  | buffers 9   | REEL-NL         | does not halt                                 |
        | RPG II, 2      | Disk RPG II  | 12             | input  | buffers 2   | REEL-NL         | does not halt                                 |
        | RPG II, 3      | Disk RPG II  | 12             | input  | buffers 3   | REEL-NL         | halts with "too many buffers for Disk RPG II" |
        | Card RPG II, 2 | Card RPG II  | 10 Card System | input  | buffers 2   | REEL-NL         | does not halt                                 |
        | Card RPG II, 3 | Card RPG II  | 10 Card System | input  | buffers 3   | REEL-NL         | halts with "too many buffers for Card RPG II" |
        | SCP, 9         | SCP          | 12             | input  | buffers 9   | REEL-NL         | does not halt                                 |
        | COBOL, 2       | COBOL        | 12             | input  | buffers 2   | REEL-NL         | does not halt                                 |
        | COBOL, 3       | COBOL        | 12             | input  | buffers 3   | REEL-NL         | halts with "too many buffers for COBOL"       |
        | 1255, 2        | 1255 Utility | 12             | output | buffers 2   | REEL-NL,RECL-55 | does not halt                                 |
        | 1255, 3        | 1255 Utility | 12             | output | buffers 3   | REEL-NL,RECL-55 | halts with "too many buffers for 1255"        |

      @system3.support.volumes
      Examples:
        | case                | product      | model          | access | description      | parameters    | outcome                                                     |
        | COBOL, 99           | COBOL        | 12             | input  | format F         | REEL-'NL,99'  | does not halt                                               |
        | FORTRAN, 2 in       | FORTRAN      | 12             | input  | format F         | REEL-'NL,2'   | halts with "REEL: the FORTRAN limit on input volumes is 1"  |
        | FORTRAN, 2 out      | FORTRAN      | 12             | output | format F         | REEL-'A,B'    | halts with "REEL: the FORTRAN limit on output volumes is 1" |
        | 1255, 2             | 1255 Utility | 12             | output | record length 55 | REEL-'A,B'    | halts with "the 1255 Utility limit on output volumes is 1"  |
        | Card RPG II, 31     | Card RPG II  | 10 Card System | input  | format F         | REEL-'NL,31'  | does not halt                                               |
        | Card RPG II, 32     | Card RPG II  | 10 Card System | input  | format F         | REEL-'NL,32'  | halts with "the Card RPG II limit on input volumes is 31"   |
        | Card Sort, 32       | Card Sort    | 10 Card System | output | format F         | REEL-'NL,32'  | halts with "the Card Sort limit on output volumes is 31"    |
        | Disk RPG II, 99     | Disk RPG II  | 12             | input  | format F         | REEL-'NL,99'  | does not halt                                               |
        | Disk Sort, 99       | Disk Sort    | 12             | input  | format F         | REEL-'NL,99'  | does not halt                                               |
        | Tape Sort, 99       | Tape Sort    | 12             | input  | format F         | REEL-'NL,99'  | does not halt                                               |
        | Assembler, 99       | Assembler    | 12             | input  | format F         | REEL-'NL,99'  | does not halt                                               |
        | Disk RPG II, 100    | Disk RPG II  | 12             | input  | format F         | REEL-'NL,100' | halts with "limit on input volumes is 99"                   |
        | Card RPG II, 32 out | Card RPG II  | 10 Card System | output | format F         | REEL-'NL,32'  | halts with "the Card RPG II limit on output volumes is 31"  |
        | Card Sort, 31 in    | Card Sort    | 10 Card System | input  | format F         | REEL-'NL,31'  | does not halt                                               |
        | Card Sort, 32 in    | Card Sort    | 10 Card System | input  | format F         | REEL-'NL,32'  | halts with "the Card Sort limit on input volumes is 31"     |
        | Card RPG II, 31 out | Card RPG II  | 10 Card System | output | format F         | REEL-'NL,31'  | does not halt                                               |
        | Card Sort, 31 out   | Card Sort    | 10 Card System | output | format F         | REEL-'NL,31'  | does not halt                                               |

      @system3.support.rpg-lengths
      Examples:
        | case       | product     | model | access | description                        | parameters                        | outcome                                       |
        | 132 and 60 | Disk RPG II | 12    | output | block length 132, record length 60 | REEL-NL,RECFM-VB,BLKL-132,RECL-64 | does not halt                                 |
        | 132 and 64 | Disk RPG II | 12    | output | block length 132, record length 64 | REEL-NL,RECFM-VB,BLKL-132,RECL-64 | halts with "RECL: the program needs RECL-68"  |
        | 128 and 60 | Disk RPG II | 12    | output | block length 128, record length 60 | REEL-NL,RECFM-VB,BLKL-132,RECL-64 | halts with "BLKL: the program needs BLKL-128" |

    @system3.support.seven-track
    Scenario Outline: When <product> opens a seven-track file, the system <outcome>
      Given a System/3 Model 12 with seven tracks on T1
      And the program is built with <product>
      And T1 has *, * on an 800-bpi seven-track reel
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-55
      When the program opens its file for output
      Then the system <outcome>

      Examples:
        | product      | outcome                                                           |
        | Disk RPG II  | does not halt                                                     |
        | COBOL        | does not halt                                                     |
        | FORTRAN      | does not halt                                                     |
        | Disk Sort    | does not halt                                                     |
        | Assembler    | does not halt                                                     |
        | Tape Sort    | does not halt                                                     |
        | 1255 Utility | halts with "UNIT: 1255 Utility does not support seven-track tape" |

    @system3.support.seven-track @case:densities @operator
    Scenario Outline: <product> writes and reads seven-track tape at 200, 556 and 800 bpi
      Given a System/3 Model 12 with a seven-track 3-unit 3410
      And the program is built with <product>
      And T1 has "PEAR", *, * on a 200-bpi seven-track translated reel
      And T2 has *, * on a 556-bpi seven-track reel
      And T3 has *, * on an 800-bpi seven-track reel
      And // FILE NAME-LOW,UNIT-T1,REEL-NL,RECL-18,TRANSLATE-ON,DENSITY-200
      And // FILE NAME-MIDDLE,UNIT-T2,REEL-NL,RECL-18,TRANSLATE-ON,DENSITY-556
      And // FILE NAME-HIGH,UNIT-T3,REEL-NL,RECL-18,TRANSLATE-ON,DENSITY-800
      When the program copies LOW to MIDDLE
      And the program copies MIDDLE to HIGH
      And the program copies HIGH to LOW
      And the program reads LOW
      Then the record read is "PEAR"
      And record 1 is recorded at 200 bpi on 7 tracks
      And record 1 on unit 1 is recorded at 556 bpi on 7 tracks
      And record 1 on unit 2 is recorded at 800 bpi on 7 tracks

      Examples:
        | product     |
        | Disk RPG II |
        | COBOL       |
        | FORTRAN     |
        | Disk Sort   |
        | Tape Sort   |
        | Assembler   |

  Rule: What a program can ask for

    @system3.support.rewind
    Scenario Outline: Where Disk RPG II asks for <choice> and FILE has <parameters>, the tape <state>
      Given a System/3 Model 12
      And the program is built with Disk RPG II
      And the program describes its file with end <choice>
      And T1 has A, B, *, *
      And // FILE NAME-DATA,UNIT-T1,<parameters>
      When the program reads 1 record
      Then T1 <state>

      Examples:
        | choice | parameters         | state            |
        | UNLOAD | REEL-NL            | is unloaded      |
        | LEAVE  | REEL-NL,END-REWIND | is at load point |
        | REWIND | REEL-NL,END-LEAVE  | stands before B  |

    @system3.support.rewind @case:card-system
    Scenario: END on the FILE card overrides the rewind that a Card RPG II program asks for
      Given a System/3 Model 10 Card System
      And the program is built with Card RPG II
      And the program describes its file with end REWIND
      And T1 has A, B, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,END-LEAVE
      When the program reads 1 record
      Then T1 stands before B

    @system3.support.rewind @case:program-unloads
    Scenario Outline: Without END, the tape is unloaded because the <product> program asks for that
      Given a System/3 Model <model>
      And the program is built with <product>
      And the program describes its file with end UNLOAD
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program writes A
      Then T1 is unloaded

      Examples:
        | product     | model          |
        | SCP         | 12             |
        | Assembler   | 12             |
        | Card RPG II | 10 Card System |

    @system3.support.rewind @case:by-ocl
    Scenario Outline: END on the FILE statement rewinds or unloads the tape of <product>
      Given a System/3 Model <model>
      And the program is built with <product>
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-55,END-REWIND
      When the program writes A (55 bytes)
      Then T1 is at load point
      Given // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-55,END-UNLOAD
      When the program writes A
      Then T1 is unloaded

      Examples:
        | product      | model          |
        | COBOL        | 12             |
        | FORTRAN      | 12             |
        | Disk Sort    | 12             |
        | Tape Sort    | 12             |
        | 1255 Utility | 12             |
        | Card Sort    | 10 Card System |

    @system3.support.rewind @case:at-close
    Scenario Outline: <product> can rewind or unload at close only as the support summary says
      Given a System/3 Model <model>
      And the program is built with <product>
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-55
      And the program describes its file with end REWIND
      When the program opens its file for output
      Then the system <rewind>
      Given the program describes its file with end UNLOAD
      When the program opens its file for output
      Then the system <unload>

      Examples:
        | product      | model          | rewind                                     | unload                                              |
        | SCP          | 12             | does not halt                              | does not halt                                       |
        | Disk RPG II  | 12             | does not halt                              | does not halt                                       |
        | COBOL        | 12             | halts with "a COBOL program cannot rewind" | halts with "cannot"                                 |
        | FORTRAN      | 12             | does not halt                              | halts with "a FORTRAN program cannot rewind unload" |
        | Disk Sort    | 12             | halts with "cannot"                        | halts with "cannot"                                 |
        | Tape Sort    | 12             | halts with "cannot"                        | halts with "cannot"                                 |
        | Assembler    | 12             | does not halt                              | does not halt                                       |
        | 1255 Utility | 12             | halts with "cannot"                        | halts with "cannot"                                 |
        | Card RPG II  | 10 Card System | does not halt                              | does not halt                                       |
        | Card Sort    | 10 Card System | halts with "cannot"                        | halts with "cannot"                                 |

    @system3.support.buffers @case:order
    Scenario Outline: With two I/O areas, <product> writes and reads its blocks in order
      Given a System/3 Model <model>
      And the program is built with <product>
      And the program describes its file with buffers 2
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program writes A, B, C
      Then T1 begins with A, B, C, *, *
      When the program reads its file
      Then the records read are A, B, C

      Examples:
        | product     | model          |
        | Card RPG II | 10 Card System |
        | Disk RPG II | 12             |

    @system3.support.spacing
    Scenario Outline: <product> can space the tape or write a tape mark only as the support summary says
      Given a System/3 Model <model>
      And the program is built with <product>
      And T1 has A, *, B, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program opens its file for input and issues READ, READ, forward space block
      Then the system <forward>
      When the program opens its file for input and issues READ, READ, forward space file
      Then the system <forward>
      When the program opens its file for input and issues READ, READ, backspace block
      Then the system <backward>
      When the program opens its file for input and issues READ, READ, backspace file
      Then the system <backward>
      When the program opens its file for input and issues READ, READ, write tape mark
      Then the system <tape mark>

      Examples:
        | product     | model          | forward             | backward            | tape mark           |
        | SCP         | 12             | does not halt       | does not halt       | does not halt       |
        | Disk RPG II | 12             | halts with "cannot" | halts with "cannot" | halts with "cannot" |
        | COBOL       | 12             | halts with "cannot" | halts with "cannot" | halts with "cannot" |
        | FORTRAN     | 12             | halts with "cannot" | does not halt       | does not halt       |
        | Disk Sort   | 12             | halts with "cannot" | halts with "cannot" | halts with "cannot" |
        | Tape Sort   | 12             | halts with "cannot" | halts with "cannot" | halts with "cannot" |
        | Assembler   | 12             | does not halt       | does not halt       | does not halt       |
        | Card RPG II | 10 Card System | halts with "cannot" | halts with "cannot" | halts with "cannot" |
        | Card Sort   | 10 Card System | halts with "cannot" | halts with "cannot" | halts with "cannot" |

    @system3.support.spacing @case:fortran-effects
    Scenario: A FORTRAN program backspaces, ends a file and rewinds among its writes
      Given a System/3 Model 12
      And the program is built with FORTRAN
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program opens its file for output and issues WRITE A, WRITE X, backspace block, WRITE B, write tape mark, WRITE C
      Then T1 begins with A, B, *, C, *
      When the program opens its file for input and issues READ, READ, rewind, READ, WAIT
      Then the record read is A

    @system3.support.spacing @case:1255
    Scenario Outline: The 1255 utility cannot <operation> on its output tape
      Given a System/3 Model 12
      And the program is built with 1255 Utility
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-55
      When the program opens its file for output and issues WRITE A (55 bytes), <operation>
      Then the system halts with "a 1255 Utility program cannot <operation>"

      Examples:
        | operation           |
        | forward space block |
        | forward space file  |
        | backspace block     |
        | backspace file      |
        | write tape mark     |

    @system3.support.read-backward
    Scenario Outline: When <product> reads backward, the <outcome>
      Given a System/3 Model <model>
      And the program is built with <product>
      And T1 has A, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program opens its file for input and issues READ, READ backward, WAIT
      Then the <outcome>

      Examples:
        | product      | model          | outcome                                          |
        | SCP          | 12             | record read is A                                 |
        | Disk RPG II  | 12             | system halts with "program cannot read backward" |
        | COBOL        | 12             | system halts with "program cannot read backward" |
        | FORTRAN      | 12             | system halts with "program cannot read backward" |
        | Disk Sort    | 12             | system halts with "program cannot read backward" |
        | Tape Sort    | 12             | record read is A                                 |
        | Assembler    | 12             | record read is A                                 |
        | 1255 Utility | 12             | system halts with "limit on input volumes is 0"  |
        | Card RPG II  | 10 Card System | system halts with "program cannot read backward" |
        | Card Sort    | 10 Card System | record read is A                                 |

  Rule: Spanned records

    Background:
      Given a System/3
      And the program is built with FORTRAN
      And the program describes its file with format VS
      And T1 has VOL1 TAPE01, *
      And // FILE NAME-ARRAY,UNIT-T1,REEL-TAPE01,RECFM-V,BLKL-28,RECL-204

    @system3.support.spanned @system3.label2.format
    Scenario: A FORTRAN record spans ten blocks, and HDR2 has the attribute S
      When the program writes A (200 bytes), B (20 bytes), C''
      Then T1 begins with VOL1, HDR1, HDR2 V block=28 record=204 attribute=S, *
      Given the program describes its file with buffers 1
      When the program reads its file
      Then the records read are A, B, C''

    @system3.support.segments
    Scenario: The segments of a spanned record are marked first, middle and last
      Given blocks A, B, D have 20 bytes each
      When the program writes A + B + C (10 bytes), D
      Then T1 begins with VOL1, HDR1, HDR2, *, X'001C 0000 0018 0100' + A, X'001C 0000 0018 0300' + B
      And T1 stands before X'0012 0000 000E 0200' + C, X'001C 0000 0018 0000' + D, *

    @system3.support.spanned @case:shortest
    Scenario: Spanned FORTRAN records need blocks of at least 18 bytes
      Given T2 has *, *
      And // FILE NAME-LEAST,UNIT-T2,REEL-NL,BLKL-18,RECL-204
      And // FILE NAME-LESS,UNIT-T2,REEL-NL,BLKL-17,RECL-204
      When the program writes A (200 bytes) to LEAST
      Then the system does not halt
      When the program writes A to LESS
      Then the system halts with "BLKL: FORTRAN takes 18 to 32767 bytes, not 17"

    @system3.support.spanned @case:longest
    Scenario: Spanned FORTRAN records may have blocks of 32,767 bytes
      Given T2 has *, *
      And // FILE NAME-MOST,UNIT-T2,REEL-NL,BLKL-32767,RECL-32767
      When the program writes A (32,759 bytes) + B (4 bytes) to MOST
      Then T2 begins with X'7FFF 0000 7FFB 0100' + A
      When the program reads MOST
      Then the record read is A + B

    @system3.support.segments @system3.label2.format @case:longest
    Scenario: A spanned FORTRAN record may be as long as HDR2 can say, 32,767 bytes with its descriptor, and no longer
      Given T2 has VOL1 TAPE02, *
      And // FILE NAME-MOST,UNIT-T2,BLKL-8000,RECL-32767
      When the program writes A (32,763 bytes) to MOST
      Then T2 begins with VOL1, HDR1, HDR2 V block=8000 record=32767 attribute=S
      When the program writes B (32,764 bytes) to MOST
      Then the system halts with "RECL: it is 32767, and the program's record needs 32768"

    @system3.support.spanned @case:cut-short
    Scenario: Input halts where a file ends inside a spanned record
      Given T1 has VOL1 TAPE01, HDR1 ARRAY, *, X'001C 0000 0018 0100' + A (20 bytes), *, EOF1, *, *
      When the program reads its file
      Then the system halts with "block 1 on T1: the file ends inside a spanned record"
