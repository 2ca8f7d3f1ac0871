@system3 @host
Feature: What is in the labels
  Every label is a block of 80 characters. Displacements are hexadecimal, as they are in the manual.

  Background:
    Given a System/3

  Rule: The volume label

    @system3.vol1.layout
    Scenario: Tape Initialization writes each field of an IBM volume label in its place
      Given T1 has a blank reel
      And // LOAD $TINIT,F1
      And // RUN
      And // VOL UNIT-T1,REEL-TAPE01,TYPE-CLEAR,ID-ACCOUNTING
      And // END
      When the job runs
      Then the VOL1 on T1 is, byte for byte:
        | at | bytes | holds        |
        | 00 | 3     | "VOL"        |
        | 03 | 1     | "1"          |
        | 04 | 6     | "TAPE01"     |
        | 0A | 1     | "0"          |
        | 0B | 30    | blanks       |
        | 29 | 10    | "ACCOUNTING" |
        | 33 | 29    | blanks       |

    @system3.vol1.short-fields
    Scenario: A short volume identifier and a short owner are padded with blanks in VOL1
      Given T1 has a blank reel
      And // LOAD $TINIT,F1
      And // RUN
      And // VOL UNIT-T1,REEL-7,TYPE-CLEAR,ID-ME
      And // END
      When the job runs
      Then T1 begins with C'VOL17     0' + 30 blanks + C'ME' + 37 blanks

    @system3.vol1.ansi
    Scenario: Tape Initialization writes each field of an ANSI volume label in its place
      Given T1 has a blank reel
      And // LOAD $TINIT,F1
      And // RUN
      And // VOL UNIT-T1,REEL-TAPE01,TYPE-CLEAR,ASCII-YES,ID-'Shipping, East'
      And // END
      When the job runs
      Then the ASCII VOL1 on T1 is, byte for byte:
        | at | bytes | holds            |
        | 00 | 4     | "VOL1"           |
        | 04 | 6     | "TAPE01"         |
        | 0A | 27    | blanks           |
        | 25 | 14    | "Shipping, East" |
        | 33 | 28    | blanks           |
        | 4F | 1     | "1"              |

    @system3.vol1.unused-fields
    Scenario: Data management ignores the security character and the owner in VOL1
      Given T1 has VOL1 TAPE01 security=X owner=NOBODY, HDR1 PAYROLL, *, A, *, EOF1, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the record read is A

    @system3.vol1.unused-fields @case:security
    Scenario Outline: A volume whose security character is <character> is read and written
      Given T1 has VOL1 TAPE01 <field>, HDR1 PAYROLL, *, A, *, EOF1, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the record read is A
      When the program writes B
      Then T1 begins with VOL1 TAPE01 <field>, HDR1, HDR2, *, B

      Examples:
        | character | field      |
        | a letter  | security=Q |
        | a digit   | security=9 |
        | a blank   | security=  |

    @system3.label.standards
    Scenario Outline: Opening an output file with ASCII-<ascii> halts where <halt>
      Given T1 has <tape>
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01,ASCII-<ascii>
      When the program opens its file for output
      Then the system halts with "<halt>"

      Examples:
        | case                    | tape                 | ascii | halt                        |
        | ASCII under IBM labels  | VOL1 TAPE01, *       | YES   | T1 has IBM labels, not ANSI |
        | EBCDIC under ANSI ones  | ASCII VOL1 TAPE01, * | NO    | T1 has ANSI labels, not IBM |

    @system3.label.standards @case:input
    Scenario Outline: Opening an input file with <parameters> halts where <halt>
      Given T1 has <volume>, HDR1 PAYROLL, *, "PEAR", *, EOF1, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,<parameters>
      When the program opens its file for input
      Then the system halts with "<halt>"

      Examples:
        | parameters            | volume            | halt                        |
        | REEL-TAPE01,ASCII-YES | VOL1 TAPE01       | T1 has IBM labels, not ANSI |
        | REEL-TAPE01           | ASCII VOL1 TAPE01 | T1 has ANSI labels, not IBM |

  Rule: Label 1

    @system3.label1.layout
    Scenario: HDR1 and EOF1 describe the file alike, but only EOF1 counts its blocks
      Given T1 has VOL1 TAPE01, *
      And // FILE NAME-PAYROLL,UNIT-T1,RETAIN-30
      When the program writes A, B, C
      Then T1 begins with VOL1, HDR1 PAYROLL aggregate=TAPE01 volume=1 file=1 created=76061 expires=76091 security=0 count=0
      And T1 stands before HDR2, *, A, B, C, *
      And T1 stands before EOF1 PAYROLL aggregate=TAPE01 volume=1 file=1 created=76061 expires=76091 security=0 count=3

    @system3.label1.other-fields
    Scenario Outline: Each field of <label> is written in its place, with generation, version and system code
      Given T1 has VOL1 TAPE01, *
      And // FILE NAME-PAYROLL,UNIT-T1,RETAIN-30
      When the program writes A, B, C
      Then the <label> on T1 is, byte for byte:
        | at | bytes | holds               |
        | 00 | 4     | "<label>"           |
        | 04 | 17    | "PAYROLL          " |
        | 15 | 6     | "TAPE01"            |
        | 1B | 4     | "0001"              |
        | 1F | 4     | "0001"              |
        | 23 | 4     | "0001"              |
        | 27 | 2     | "00"                |
        | 29 | 6     | " 76061"            |
        | 2F | 6     | " 76091"            |
        | 35 | 1     | "0"                 |
        | 36 | 6     | "<count>"           |
        | 3C | 13    | "IBM SYSTEM/3 "     |
        | 49 | 7     | blanks              |

      Examples:
        | label | count  |
        | HDR1  | 000000 |
        | EOF1  | 000003 |

    Scenario Outline: The creation date <date> is recorded in HDR1 as <recorded>
      Given the system date is <date>
      And T1 has VOL1 TAPE01, *
      And // FILE NAME-PAYROLL,UNIT-T1
      When the program writes A
      Then T1 begins with VOL1, HDR1 created=<recorded>

      @system3.label1.date
      Examples:
        | date       | recorded |
        | 1970-02-01 | 70032    |
        | 1976-12-31 | 76366    |
        | 1999-01-01 | 99001    |

      @system3.label1.century
      Examples:
        | date       | recorded |
        | 2000-01-01 | 000001   |
        | 2126-02-01 | 126032   |

    @system3.label1.century @case:unexpired
    Scenario Outline: In 2026, a file that expires on <expires> is kept
      Given the system date is 2026-06-01
      And T1 has VOL1 TAPE01, HDR1 OLD expires=<expires>, *, A, *, EOF1, *, *
      And // FILE NAME-NEW,UNIT-T1
      When the program writes B
      Then the system halts with "T1 has the unexpired file OLD (<expires>)"

      Examples:
        | expires |
        | 026153  |
        | 100001  |
        | 26153   |
        | 59366   |

    @system3.label1.century @case:expired
    Scenario Outline: In 2026, a file that expires on <expires> is written over
      Given the system date is 2026-06-01
      And T1 has VOL1 TAPE01, HDR1 OLD expires=<expires>, *, A, *, EOF1, *, *
      And // FILE NAME-NEW,UNIT-T1
      When the program writes B
      Then T1 begins with VOL1, HDR1 NEW

      Examples:
        | expires |
        | 026152  |
        | 60001   |
        | 99364   |
        | 027000  |
        | 027367  |
        | NEVER   |

    @system3.label1.eight-characters
    Scenario: Only the first eight characters of a longer file name in HDR1 are compared
      Given T1 has VOL1 TAPE01, HDR1 PAYROLL1976.MARCH, *, A, *, EOF1, *, *
      And // FILE NAME-PAYROLL1,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the record read is A
      Given // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the system halts with "T1 has the file PAYROLL1, not PAYROLL"

    @system3.label1.unverified
    Scenario: Generation, version and security in HDR1 are not verified on input
      Given T1 has VOL1 TAPE01, HDR1 PAYROLL generation=?? version=X security=3 system=OS360 millions=XXXX, *, A, *, EOF1, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the record read is A

    @system3.label1.unverified @case:trailer
    Scenario: Generation, version, security and the reserved bytes of EOF1 need not agree with HDR1
      Given T1 has VOL1 TAPE01, HDR1 PAYROLL generation=9999 version=99 reserved=MINE, *, A, *, EOF1 generation=0001 version=00 security=1 reserved=MY-NOTE, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the record read is A

    @system3.label1.layout @case:highest-numbers
    Scenario: The volume and file sequence numbers of label 1 run up to 9999, and no file can follow that
      Given T1 has VOL1 TAPE01, HDR1 OLD volume=9999 file=9998, *, A, *, EOF1, *, *
      And // FILE NAME-NEW,UNIT-T1,SEQNUM-9999,END-LEAVE
      When the program writes B
      Given // FILE NAME-MORE,UNIT-T1,SEQNUM-X
      When the program writes C
      Then the system halts with "T1 has file 9999, and label 1 can number no more", offering to retry
      And T1 begins with VOL1, HDR1 OLD, *, A, *, EOF1, *, HDR1 NEW volume=9999 file=9999, HDR2, *, B, *, EOF1 volume=9999 file=9999, EOF2, *, *

    @system3.label1.ansi @system3.label2.format
    Scenario: Each field of the ANSI labels EOF1 and HDR2 is written in its place
      Given T1 has ASCII VOL1 TAPE01, *
      And // FILE NAME-PAYROLL,UNIT-T1,ASCII-YES,RECFM-DB,RECL-64,BLKL-132
      And the program describes its file with buffer offset 4
      When the program writes "PEAR"
      Then the ASCII EOF1 on T1 is, byte for byte:
        | at | bytes | holds                       |
        | 00 | 21    | "EOF1PAYROLL          "     |
        | 15 | 20    | "TAPE0100010001000100"      |
        | 29 | 12    | " 76061 76061"              |
        | 35 | 1     | blanks                      |
        | 36 | 19    | "000001IBM SYSTEM/3 "       |
        | 49 | 7     | blanks                      |
      And the ASCII HDR2 on T1 is, byte for byte:
        | at | bytes | holds             |
        | 00 | 15    | "HDR2D0013200064" |
        | 0F | 35    | blanks            |
        | 32 | 2     | "04"              |
        | 34 | 28    | blanks            |

  Rule: Label 2

    @system3.label2.layout
    Scenario Outline: Each field of <label> is written in its place
      Given T1 has VOL1 TAPE01, *
      And // FILE NAME-PAYROLL,UNIT-T1,RECFM-FB,RECL-80,BLKL-800
      When the program writes A
      Then the <label> on T1 is, byte for byte:
        | at | bytes | holds     |
        | 00 | 4     | "<label>" |
        | 04 | 1     | "F"       |
        | 05 | 5     | "00800"   |
        | 0A | 5     | "00080"   |
        | 0F | 19    | blanks    |
        | 22 | 2     | blanks    |
        | 24 | 2     | blanks    |
        | 26 | 1     | "B"       |
        | 27 | 41    | blanks    |

      Examples:
        | label |
        | HDR2  |
        | EOF2  |

    @system3.label2.format
    Scenario Outline: HDR2 records the format and lengths of a file with <parameters>
      Given T1 has VOL1 TAPE01, *
      And // FILE NAME-PAYROLL,UNIT-T1,<parameters>
      When the program opens its file for output
      Then T1 begins with VOL1, HDR1, HDR2 <fields>

      Examples:
        | parameters                     | fields                                 |
        | RECFM-F,RECL-18,BLKL-18        | F block=18 record=18 attribute=        |
        | RECFM-FB,RECL-32767,BLKL-32767 | F block=32767 record=32767 attribute=B |
        | RECFM-V,RECL-64,BLKL-68        | V block=68 record=64 attribute=        |
        | RECFM-V,RECL-5,BLKL-9          | V block=9 record=5 attribute=          |
        | RECFM-VB,RECL-64,BLKL-32767    | V block=32767 record=64 attribute=B    |

    @system3.label2.optional
    Scenario Outline: A labeled input file is read though it has <labels>
      Given T1 has VOL1 TAPE01, HDR1 PAYROLL, <rest>, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01,RECL-80,BLKL-160
      When the program reads its file
      Then the records read are A, B

      Examples:
        | case       | labels                | rest                                                                          |
        | Neither    | neither HDR2 nor EOF2 | *, A + B, *, EOF1                                                             |
        | No header  | EOF2 but no HDR2      | *, A + B, *, EOF1, EOF2 F block=160 record=80                                 |
        | No trailer | HDR2 but no EOF2      | HDR2 F block=160 record=80 attribute=B reserved=30JOB/STEP, *, A + B, *, EOF1 |

    @system3.label2.optional @case:reserved
    Scenario: An input file is read whatever the three reserved fields of its labels 2 hold
      Given T1 has VOL1 TAPE01, HDR1 PAYROLL, C'HDR2F0016000080' + C'NINETEEN BYTES HERE' + 2 blanks + C'XXB' + C'AND FORTY-ONE MORE THAT NO SYSTEM/3 READS', *, A + B, *, EOF1, C'EOF2F0016000080' + C'OTHERS IN A TRAILER' + 2 blanks + C'YYB' + C'WHICH NEED NOT MATCH THOSE OF THE HEADER.', *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the records read are A, B

    @system3.label2.checked @system3.label2.mismatch
    Scenario Outline: Reading with <parameters> halts where HDR2 gives FB, records of 80 and blocks of 160
      Given T1 has VOL1 TAPE01, HDR1 PAYROLL, HDR2 F block=160 record=80 attribute=B, *, A + B, *, EOF1, EOF2, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01,<parameters>
      When the program reads its file
      Then the system halts with "<halt>", offering nothing

      Examples:
        | parameters | halt                                  |
        | RECFM-VB   | line 1: RECFM: label 2 on T1 gives FB |
        | RECL-40    | line 1: RECL: label 2 on T1 gives 80  |
        | BLKL-240   | line 1: BLKL: label 2 on T1 gives 160 |

    @system3.label2.mismatch @case:malformed
    Scenario Outline: Reading halts at the malformed label HDR2 <fields>
      Given T1 has VOL1 TAPE01, HDR1 PAYROLL, HDR2 <fields>, *, A, *, EOF1, EOF2, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the system halts with "HDR2 on T1 gives no record format"

      Examples:
        | fields                  |
        | Q block=80 record=80    |
        | F record=80             |
        | F block=80 record=8O    |
        | F block=X0080 record=80 |

    @system3.label2.supplies-format
    Scenario Outline: With no format on the FILE statement, input is deblocked by an HDR2 that gives <format>
      Given T1 has <labels>, *, <block>, *, EOF1, EOF2, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01,ASCII-<ascii>
      When the program reads its file
      Then the records read are <records>

      Examples:
        | case     | format                         | ascii | labels                                                              | block                           | records        |
        | FB       | FB                             | NO    | VOL1 TAPE01, HDR1 PAYROLL, HDR2 F block=36 record=18 attribute=B    | "PEAR" + "PLUM"                 | "PEAR", "PLUM" |
        | Standard | F with the attribute R         | NO    | VOL1 TAPE01, HDR1 PAYROLL, HDR2 F block=36 record=18 attribute=R    | "PEAR" + "PLUM"                 | "PEAR", "PLUM" |
        | V        | V                              | NO    | VOL1 TAPE01, HDR1 PAYROLL, HDR2 V block=26 record=22                | X'001A 0000 0016 0000' + "PEAR" | "PEAR"         |
        | ANSI F   | ANSI F, one record to a block  | YES   | ASCII VOL1 TAPE01, HDR1 PAYROLL, HDR2 F block=20 record=18 offset=2 | CA'xx' + "PEAR"                 | "PEAR"         |
        | ANSI FB  | ANSI F, two records to a block | YES   | ASCII VOL1 TAPE01, HDR1 PAYROLL, HDR2 F block=38 record=18 offset=2 | CA'xx' + "PEAR" + "PLUM"        | "PEAR", "PLUM" |
        | ANSI D   | ANSI D                         | YES   | ASCII VOL1 TAPE01, HDR1 PAYROLL, HDR2 D block=44 record=22          | CA'0022' + "PEAR" + CA'0006OK'  | "PEAR", C'OK'  |
