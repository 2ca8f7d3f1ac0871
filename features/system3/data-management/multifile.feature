@system3 @host
Feature: Several files on a volume

  Background:
    Given a System/3 Model 15
    And T1 has VOL1 TAPE01, HDR1 ONE, *, A, *, EOF1, *, HDR1 TWO, HDR2 F block=80 record=80, *, B, *, EOF1, EOF2, *, *
    And T2 has A, *, B, C, *, *

  Rule: SEQNUM with a number

    @system3.multifile.position
    Scenario Outline: FILE <parameters> reads the file of that number
      Given // FILE <parameters>
      When the program reads its file
      Then the records read are <records>

      Examples:
        | parameters                            | records |
        | NAME-ONE,UNIT-T1,REEL-TAPE01,SEQNUM-1 | A       |
        | NAME-TWO,UNIT-T1,REEL-TAPE01,SEQNUM-2 | B       |
        | NAME-ANY,UNIT-T2,REEL-NL,SEQNUM-1     | A       |
        | NAME-ANY,UNIT-T2,REEL-NL,SEQNUM-2     | B, C    |

    @system3.multifile.layout
    Scenario: SEQNUM-3 adds a labeled file after the second, and two tape marks end the volume
      Given // FILE NAME-THREE,UNIT-T1,SEQNUM-3
      When the program writes D
      Then T1 begins with VOL1, HDR1 ONE, *, A, *, EOF1, *, HDR1 TWO, HDR2, *, B, *, EOF1, EOF2, *
      And T1 stands before HDR1 THREE aggregate=TAPE01 volume=1 file=3, HDR2, *, D, *, EOF1 THREE file=3, EOF2, *, *

    @system3.multifile.layout @case:unlabeled
    Scenario: SEQNUM-3 adds an unlabeled file after the second, and two tape marks end the volume
      Given // FILE NAME-THREE,UNIT-T2,REEL-NL,SEQNUM-3
      When the program writes D
      Then T2 begins with A, *, B, C, *, D, *, *

    @system3.multifile.position @case:replace
    Scenario Outline: Output with SEQNUM-<number> replaces that file, and keeps those before it
      Given // FILE NAME-NEW,UNIT-T1,SEQNUM-<number>
      When the program writes D
      Then T1 begins with <before>, HDR1 NEW file=<number>, HDR2, *, D, *, EOF1, EOF2, *, *

      Examples:
        | number | before                            |
        | 1      | VOL1                              |
        | 2      | VOL1, HDR1 ONE, *, A, *, EOF1, *  |

    @system3.multifile.position @case:reused
    Scenario: Output with SEQNUM-1 goes at the start of the volume, whatever file number was there
      Given T1 has VOL1 TAPE01, HDR1 TAIL volume=2 file=5, *, A, *, EOF1, *, *
      And // FILE NAME-NEW,UNIT-T1,SEQNUM-1
      When the program writes D
      Then T1 begins with VOL1, HDR1 NEW volume=1 file=1

    @system3.open.unexpired @case:second-file
    Scenario: Output with SEQNUM-2 checks the expiration date of the second file, not the first
      Given T1 has VOL1 TAPE01, HDR1 ONE expires=77001, *, A, *, EOF1, *, HDR1 TWO expires=78001, *, B, *, EOF1, *, *
      And // FILE NAME-NEW,UNIT-T1,SEQNUM-2
      When the program writes D
      Then the system halts with "T1 has the unexpired file TWO (78001)"

    @system3.multifile.no-gaps
    Scenario Outline: Opening for <access> with <parameters> halts, since <halt>
      Given // FILE NAME-TWO,<parameters>
      When the program opens its file for <access>
      Then the system halts with "<halt>", offering to retry

      Examples:
        | case                | access | parameters                   | halt                         |
        | No SEQNUM           | input  | UNIT-T1,REEL-TAPE01          | T1 has the file ONE, not TWO |
        | Labeled input       | input  | UNIT-T1,REEL-TAPE01,SEQNUM-3 | T1 has no file 3             |
        | Labeled output      | output | UNIT-T1,REEL-TAPE01,SEQNUM-4 | T1 has no file 3             |
        | Bypassed input      | input  | UNIT-T1,REEL-BLP,SEQNUM-3    | T1 has no file 3             |
        | Unlabeled input     | input  | UNIT-T2,REEL-NL,SEQNUM-3     | T2 has no file 3             |
        | Unlabeled output    | output | UNIT-T2,REEL-NL,SEQNUM-4     | T2 has no file 3             |

    @system3.multifile.no-gaps @case:full
    Scenario: No file can be added after one that goes on to another volume
      Given T1 has VOL1 TAPE01, HDR1 ONE, *, A, *, EOV1, *
      And // FILE NAME-TWO,UNIT-T1,SEQNUM-2
      When the program writes D
      Then the system halts with "T1 is full"

    @system3.multifile.no-gaps @case:no-trailer
    Scenario: The search for SEQNUM ends at a file that has no trailer label
      Given T1 has VOL1 TAPE01, HDR1 ONE, *, A, *, *
      And // FILE NAME-TWO,UNIT-T1,REEL-TAPE01,SEQNUM-2
      When the program reads its file
      Then the system halts with "T1 has no file 2"

    @system3.multifile.bypass
    Scenario: With REEL-BLP, SEQNUM finds a file by the number in its HDR1, not by its place
      Given T1 has VOL1 TAPE01, HDR1 ONE file=7, *, A, *, EOF1, *, HDR1 TWO file=1, HDR2 V, UHL1, *, B, *, EOF1, *, *
      And // FILE NAME-ANY,UNIT-T1,REEL-BLP,SEQNUM-1
      When the program reads its file
      Then the record read is B

  @system3.multifile.no-positioning
  Rule: SEQNUM-X

    @case:input
    Scenario Outline: SEQNUM-X reads the next file from where END-LEAVE left the tape, with REEL-<reel>
      Given // FILE NAME-ONE,UNIT-<unit>,REEL-<reel>,SEQNUM-X,END-LEAVE
      When the program reads its file
      Then the record read is A
      Given // FILE NAME-TWO,UNIT-<unit>,REEL-<reel>,SEQNUM-X
      When the program reads its file
      Then the records read are <second>

      Examples:
        | unit | reel   | second |
        | T1   | TAPE01 | B      |
        | T2   | NL     | B, C   |

    @case:output
    Scenario Outline: SEQNUM-X writes the next file where END-LEAVE left the tape, with REEL-<reel>
      Given // FILE NAME-NEW,UNIT-<unit>,REEL-<reel>,SEQNUM-X,END-LEAVE
      When the program writes D
      And the program writes E
      Then <unit> begins with <tape>

      Examples:
        | unit | reel   | tape                                                                                                                   |
        | T1   | TAPE01 | VOL1, HDR1 file=1, HDR2, *, D, *, EOF1, EOF2, *, HDR1 aggregate=TAPE01 volume=1 file=2, HDR2, *, E, *, EOF1, EOF2, *, * |
        | T2   | NL     | D, *, E, *, *                                                                                                          |

    @case:not-at-a-file
    Scenario: Labeled output with SEQNUM-X halts unless the tape stands at the end of a file
      Given T1 has VOL1 TAPE01, HDR1 ONE, *, *, EOF1, *, HDR1 TWO, *, B, *, EOF1, *, *
      And // FILE NAME-TWO,UNIT-T1,REEL-TAPE01,SEQNUM-2,END-LEAVE
      When the program opens its file for input
      Given // FILE NAME-NEW,UNIT-T1,SEQNUM-X
      When the program writes D
      Then the system halts with "T1 does not stand at the end of a file"
