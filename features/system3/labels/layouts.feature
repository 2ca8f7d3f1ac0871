@system3 @host
Feature: How a volume is laid out
  In a layout, an asterisk is a tape mark.

  Background:
    Given a System/3

  Rule: Standard labels

    @system3.layout.labeled @system3.layout.tape-marks
    Scenario: A labeled file is written as VOL1, header labels, data and trailer labels, with their tape marks
      Given T1 has VOL1 TAPE01, dummy HDR1, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program writes A, B
      Then T1 begins with VOL1 TAPE01, HDR1 PAYROLL, HDR2, *, A, B, *, EOF1 PAYROLL, EOF2, *, *

    @system3.layout.tape-marks @operator
    Scenario: A labeled file with no data still has all its labels and tape marks
      Given T1 has VOL1 TAPE01, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program writes nothing
      Then T1 holds VOL1, HDR1, HDR2, *, *, EOF1 count=0, EOF2, *, *
      When the program reads its file
      Then no record is read

    @system3.layout.volume-label-kept
    Scenario: Writing a new file leaves the volume labels as they were
      Given T1 has VOL1 TAPE01 security=7 owner=STORES, VOL2, UVL1, HDR1 OLD, HDR2, UHL1, *, A, *, EOF1, *, *
      And // FILE NAME-NEW,UNIT-T1,REEL-TAPE01
      When the program writes B
      Then T1 begins with VOL1 TAPE01 security=7 owner=STORES, VOL2, UVL1, HDR1 NEW, HDR2, *, B, *, EOF1, EOF2, *
      When the program reads its file
      Then the record read is B

    @system3.layout.user-labels @system3.layout.interchange
    Scenario: User labels on a System/370 tape are passed over, and none are written
      Given T1 has VOL1 TAPE01, HDR1 PAYROLL system=IBM-OS/VS, HDR2 F block=80 record=80, HDR3, UHL1, UHL2, *, A, *, EOF1, EOF2, UTL1, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the record read is A
      When the program writes B
      Then T1 begins with VOL1, HDR1, HDR2, *, B, *, EOF1, EOF2, *

    @system3.layout.labels-only
    Scenario Outline: Reading a labeled file halts where <fault>
      Given T1 has VOL1 TAPE01, HDR1 PAYROLL, <rest>
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the system halts with "<halt>", offering nothing

      Examples:
        | case                     | fault                                 | rest                                   | halt                                  |
        | No mark after the header | no tape mark follows its header label | A, *, EOF1, *, *                       | T1 has data where a label should be   |
        | A label out of place     | HDR2 begins one byte late             | C' HDR2' + 75 blanks, *, A, *, EOF1, * | T1 has data where a label should be   |
        | No trailer               | it has no trailer label               | *, A, *, *                             | T1 has no trailer label after PAYROLL |
        | A header for a trailer   | a header label stands for its trailer | *, A, *, HDR1 NEXT, *                  | T1 has no trailer label after PAYROLL |

  Rule: No labels

    @system3.layout.unlabeled
    Scenario: An unlabeled file is written as its data and two tape marks
      Given T1 has *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-NL
      When the program writes A, B
      Then T1 begins with A, B, *, *
      When the program reads its file
      Then the records read are A, B

    @system3.layout.leading-mark
    Scenario Outline: SEQNUM-<number> finds its file on an unlabeled tape that begins with a tape mark
      Given T1 has *, A, *, B, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-NL,SEQNUM-<number>
      When the program reads its file
      Then the record read is <record>

      Examples:
        | number | record |
        | 1      | A      |
        | 2      | B      |

    @system3.layout.leading-mark @case:multivolume
    Scenario: A tape mark at the start of each volume of an unlabeled file is ignored
      Given T1 has *, A, *
      And T2 has *, B, *, *
      And // FILE NAME-PAYROLL,UNIT-'T1,T2',REEL-'NL,2'
      When the program reads its file
      Then the records read are A, B

    Scenario Outline: Opening for <access> with REEL-<reel> halts at a first record of <first>
      Given T1 has <first>, *, A, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-<reel>
      When the program opens its file for <access>
      Then the system halts with "T1 has a volume label, which REEL-<reel> rules out"

      @system3.layout.no-volume-label
      Examples:
        | case      | first       | reel | access |
        | NL input  | VOL1 TAPE01 | NL   | input  |
        | NL output | VOL1 TAPE01 | NL   | output |
        | NS input  | VOL1 TAPE01 | NS   | input  |

      @system3.layout.long-ascii-label
      Examples:
        | case     | first                        | reel | access |
        | 80 bytes | ASCII VOL1 TAPE01            | NS   | input  |
        | 90 bytes | ASCII CA'VOL1' + 86 blanks   | NS   | input  |

    @system3.layout.no-volume-label @case:near-miss
    Scenario Outline: With REEL-NL, a first record of <record> is taken for data
      Given T1 has <first>, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-NL
      When the program opens its file for input
      Then the system does not halt

      Examples:
        | case                 | record                              | first                      |
        | VOL1 in 79 bytes     | 79 bytes that begin with VOL1       | C'VOL1' + 75 blanks        |
        | VOL1 in 81 bytes     | 81 bytes that begin with VOL1       | C'VOL1' + 77 blanks        |
        | ASCII VOL1, 79 bytes | 79 ASCII bytes that begin with VOL1 | ASCII CA'VOL1' + 75 blanks |
        | VOL2                 | 80 bytes that begin with VOL2       | VOL2                       |

    @system3.layout.consistent
    Scenario Outline: Adding a second file with REEL-<reel> halts where <halt>
      Given T1 has <tape>
      And // FILE NAME-SECOND,UNIT-T1,REEL-<reel>,SEQNUM-2
      When the program writes B
      Then the system halts with "<halt>"
      And T1 begins with <tape>

      Examples:
        | case                     | tape                                          | reel   | halt                   |
        | Labeled after unlabeled  | A, *, *                                       | TAPE01 | T1 has no volume label |
        | Unlabeled after labeled  | VOL1 TAPE01, HDR1 FIRST, *, A, *, EOF1, *, * | NL     | T1 has a volume label  |

  Rule: Labels that are passed over

    @system3.layout.nonstandard @system3.layout.first-mark
    Scenario: REEL-NS passes over nonstandard labels on input, and is refused for output
      Given T1 has C'OUR OWN KIND OF LABEL', L (300 bytes), *, A, B, *, C'AND OUR OWN TRAILER', *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-NS,RECL-80,BLKL-80
      When the program reads its file
      Then the records read are A, B
      When the program writes C
      Then the system halts with "line 1: REEL: NS is for input only"

    @system3.layout.bypass @system3.layout.first-mark
    Scenario: REEL-BLP reads a file whatever its labels say, and is refused for output
      Given T1 has VOL1 TAPE01, HDR1 OTHER, HDR2 V block=20 record=16, *, A, B, *, EOF1 count=7, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-BLP,END-LEAVE
      When the program reads its file
      And the program reads its file
      Then the records read are A, B
      When the program writes C
      Then the system halts with "line 1: REEL: BLP is for input only"
