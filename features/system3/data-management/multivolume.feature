@system3 @host
Feature: A file on several volumes
  The third of these blocks passes the marker of a short reel. On a 1-inch reel, any block of 2,000 bytes does.

  Background:
    Given a System/3 Model 15D

  Rule: Output

    Background:
      Given blocks A, B, C, D have 32,000 bytes each

    @system3.multivolume.labeled @operator
    Scenario: At the end-of-reel marker, a labeled file gets EOV labels and goes on with the next volume
      Given T1 has VOL1 FIRST, * on a short reel
      And T2 has VOL1 SECOND, *
      And // FILE NAME-BIG,UNIT-'T1,T2',REEL-'FIRST,SECOND',RECL-32000
      When the program writes A, B, C, D
      Then T1 is unloaded
      And T1 holds VOL1 FIRST, HDR1 BIG, HDR2, *, A, B, C, *, EOV1 BIG, EOV2 F block=32000, *
      And T2 holds VOL1 SECOND, HDR1 BIG, HDR2, *, D, *, EOF1 BIG, EOF2, *, *

    @system3.multivolume.sequence
    Scenario: The labels on each volume of a set have its volume number, the file's number and the first volume's serial
      Given T1 has VOL1 FIRST, HDR1 SMALL, *, X, *, EOF1, *, * on a short reel
      And T2 has VOL1 SECOND, *
      And // FILE NAME-BIG,UNIT-'T1,T2',RECL-32000,SEQNUM-2
      When the program writes A, B, C, D
      Given // FILE NAME-LAST,UNIT-T2,SEQNUM-3
      When the program writes Y
      Then T2 begins with VOL1 SECOND, HDR1 BIG aggregate=FIRST volume=2 file=2, HDR2, *, D, *
      And T2 stands before EOF1 aggregate=FIRST volume=2 file=2, EOF2, *, HDR1 LAST aggregate=FIRST volume=2 file=3
      Given // FILE NAME-LAST,UNIT-T2,REEL-SECOND,SEQNUM-3
      When the program reads its file
      Then the record read is Y

    @system3.multivolume.block-count @operator
    Scenario: The trailer label of each volume counts only that volume's blocks
      Given T1 has VOL1 FIRST, HDR1 OLD created=70032, *, *, EOF1, *, * on a short reel
      And T2 has VOL1 SECOND, *
      And // FILE NAME-BIG,UNIT-'T1,T2',RECL-32000,DATE-020170
      When the program writes A, B, C, D
      Then T1 holds VOL1, HDR1 count=0, HDR2, *, A, B, C, *, EOV1 count=3, EOV2, *
      And T2 holds VOL1, HDR1 count=0, HDR2, *, D, *, EOF1 count=1, EOF2, *, *

    @system3.multivolume.unlabeled @operator
    Scenario: A full unlabeled volume ends with one tape mark, and the last volume with two
      Given T1 has X, *, * on a short reel
      And T2 has *, *
      And // FILE NAME-BIG,UNIT-'T1,T2',REEL-NL,RECL-32000,SEQNUM-2
      When the program writes A, B, C, D
      Then T1 holds X, *, A, B, C, *
      And T2 holds D, *, *

    @system3.multivolume.last-block
    Scenario: A file whose short last block passes the end-of-reel marker ends on that volume
      Given T1 has VOL1 FIRST, * on a 1-inch reel
      And // FILE NAME-SMALL,UNIT-T1,RECL-2000,BLKL-4000
      When the program writes X (2,000 bytes)
      Then T1 begins with VOL1, HDR1, HDR2, *, X, *, EOF1 count=1, EOF2, *, *

    @system3.multivolume.end
    Scenario: A full output volume is unloaded, and END applies only to the last
      Given T1 has *, * on a short reel
      And T2 has *, *
      And // FILE NAME-BIG,UNIT-'T1,T2',REEL-NL,RECL-32000,END-REWIND
      When the program writes A, B, C, D
      Then T1 is unloaded
      And T2 is at load point

    @system3.multivolume.end @case:other-choices
    Scenario Outline: With END-<end>, a full output volume is unloaded and the last <state>
      Given T1 has *, * on a short reel
      And T2 has *, *
      And // FILE NAME-BIG,UNIT-'T1,T2',REEL-NL,RECL-32000,END-<end>
      When the program writes A, B, C, D
      Then T1 is unloaded
      And T2 <step>

      Examples:
        | end    | state             | step            |
        | UNLOAD | is too            | is unloaded     |
        | LEAVE  | stays where it is | stands before * |

    Scenario Outline: Output halts rather than go on with its second volume: <halt>
      Given T1 has <first> on a short reel
      And T2 has <second>
      And // FILE NAME-BIG,UNIT-'T1,T2',REEL-<reel>,RECL-32000
      When the program writes A, B, C, D
      Then the system halts with "<halt>"
      And T2 begins with <second>

      @system3.multivolume.consistent
      Examples:
        | case                    | reel           | first         | second         | halt                   |
        | Labeled, then unlabeled | 'FIRST,SECOND' | VOL1 FIRST, * | *, *           | T2 has no volume label |
        | Unlabeled, then labeled | NL             | *, *          | VOL1 SECOND, * | T2 has a volume label  |

      @system3.open.unexpired @case:next-volume
      Examples:
        | case                  | reel           | first         | second                                  | halt                          |
        | An unexpired file     | 'FIRST,SECOND' | VOL1 FIRST, * | VOL1 SECOND, HDR1 OLD expires=77001, *  | T2 has the unexpired file OLD |

    @system3.multivolume.units @case:output
    Scenario: The third output volume goes on the first of two units again
      Given T2 has *, * on a 1-inch reel
      And T1 has *, * on a 1-inch reel
      And // FILE NAME-BIG,UNIT-'T2,T1',REEL-NL,RECL-2000
      And the operator will retry once T2 has *, *
      When the program writes 3 records of 2000 bytes
      Then the system halts with "T2 is not ready"
      And T1 is unloaded
      And T2 begins with 3, *, *

    @system3.multivolume.sequence @case:end-of-volume @operator
    Scenario: EOV1 has the serial, volume number and file number of the HDR1 before it
      Given T1 has VOL1 FIRST, HDR1 SMALL, *, X, *, EOF1, *, * on a short reel
      And T2 has VOL1 SECOND, *
      And // FILE NAME-BIG,UNIT-'T1,T2',RECL-32000,SEQNUM-2
      When the program writes A, B, C, D
      Then T1 holds VOL1, HDR1, *, X, *, EOF1, *, HDR1 aggregate=FIRST volume=1 file=2, HDR2, *, A, B, C, *, EOV1 aggregate=FIRST volume=1 file=2, EOV2, *

    @system3.multivolume.extra-volume
    Scenario: Output halts for each volume that it needs beyond those in REEL
      Given T1 has VOL1 FIRST, * on a 1-inch reel
      And // FILE NAME-BIG,UNIT-T1,REEL-FIRST,RECL-1000,BLKL-2000
      And the operator will continue once T1 has VOL1 SPARE1, * on a 1-inch reel
      And the operator will continue once T1 has VOL1 SPARE2, *
      When the program writes 5 records of 1000 bytes
      Then the system halts with "BIG needs a volume that REEL does not name", offering to continue
      And the system halts with "BIG needs a volume that REEL does not name"
      And T1 begins with VOL1 SPARE2, HDR1 BIG aggregate=FIRST volume=3, HDR2, *, 5, *, EOF1

  Rule: Input

    @system3.multivolume.input @system3.multivolume.units @system3.multivolume.unload
    Scenario: Three input volumes are read in the order of REEL, on two units in turn
      Given T2 has VOL1 C, HDR1 BIG, *, A, B, *, EOV1, *
      And T1 has VOL1 A, HDR1 BIG aggregate=C volume=2, *, C, *, EOV1, *
      And // FILE NAME-BIG,UNIT-'T2,T1',REEL-'C,A,B'
      And the operator will retry once T2 has VOL1 B, HDR1 BIG aggregate=C volume=3, *, D, *, EOF1, *, *
      When the program reads its file
      Then the system halts with "T2 is not ready"
      And the records read are A, B, C, D

    @system3.multivolume.count @system3.multivolume.units @system3.multivolume.unload
    Scenario Outline: REEL-'<labels>,2' reads two volumes on one unit, and REEL-<labels> only one
      Given T1 has <first>
      And // FILE NAME-BIG,UNIT-T1,REEL-<labels>
      When the program reads its file
      Then the record read is A
      Given // FILE NAME-BIG,UNIT-T1,REEL-'<labels>,2'
      And the operator will retry once T1 has <second>
      When the program reads its file
      Then the system halts with "T1 is not ready"
      And the records read are A, B

      Examples:
        | labels | first                                 | second                                   |
        | NL     | A, *                                  | B, *, *                                  |
        | NS     | L, *, A, *                            | M, *, B, *, *                            |
        | BLP    | VOL1 A, HDR1 X, *, A, *, EOV1, *      | VOL1 B, HDR1 Y, *, B, *, EOF1, *, *      |

    @system3.multivolume.consistent @case:input
    Scenario Outline: Input that begins on <kind> volume halts at a second volume of the other kind
      Given T1 has <first>
      And T2 has <second>
      And // FILE NAME-BIG,UNIT-'T1,T2',REEL-<reel>
      When the program reads its file
      Then the system halts with "<halt>"

      Examples:
        | kind         | reel   | first                              | second                                | halt                   |
        | a labeled    | 'A,B'  | VOL1 A, HDR1 BIG, *, A, *, EOV1, * | B, *, *                               | T2 has no volume label |
        | an unlabeled | 'NL,2' | A, *                               | VOL1 B, HDR1 BIG, *, B, *, EOF1, *, * | T2 has a volume label  |

    @system3.process.trailer-checked @case:end-of-volume
    Scenario: Input halts before the next volume where EOV1 counts more blocks than were read
      Given T1 has VOL1 A, HDR1 BIG, *, A, *, EOV1 count=2, *
      And // FILE NAME-BIG,UNIT-'T1,T2',REEL-'A,B'
      When the program reads its file
      Then the system halts with "the trailer on T1 counts 000002 blocks, not 1"

    @system3.multivolume.checks
    Scenario Outline: Reading a multivolume file halts: <halt>
      Given T1 has VOL1 A, HDR1 BIG volume=<first>, HDR2 F block=80 record=80, *, A, *, EOV1, <label 2>, *
      And T2 has VOL1 B, HDR1 BIG <second>, *, B, *, EOF1, *, *
      And // FILE NAME-BIG,UNIT-'T1,T2',REEL-<reel>
      When the program reads its file
      Then the system halts with "<halt>"

      Examples:
        | case                 | reel  | first | label 2        | second               | halt                                                   |
        | Not from the start   | 'A,B' | 2     | EOV2           | aggregate=A volume=3 | T1 has volume number 2 of BIG, not 1                   |
        | One is skipped       | 'A,B' | 1     | EOV2           | aggregate=A volume=3 | T2 has volume number 3 of BIG, not 2                   |
        | Of another set       | 'A,B' | 1     | EOV2           | aggregate=Z volume=2 | T2 continues Z, not A                                  |
        | Not named            | A     | 1     | EOV2           | aggregate=A volume=2 | REEL: BIG goes on to a volume that is not named        |
        | Another format in EOV2 | 'A,B' | 1   | EOV2 record=40 | aggregate=A volume=2 | the trailer on T1 gives another record format          |
        | Another format in HDR2 | 'A,B' | 1   | EOV2           | aggregate=A volume=2, HDR2 F block=80 record=40 | T2 has another record format than the volume before |

    @system3.multivolume.checks @case:no-positioning
    Scenario: SEQNUM-X takes the files that begin on a later volume, but not the tail of one that ends there
      Given T1 has VOL1 B, HDR1 TAIL volume=2, *, A, *, EOF1, *, HDR1 TWO volume=2, *, B, *, EOF1, *, HDR1 THREE volume=2, *, C, *, EOF1, *, *
      And // FILE NAME-TAIL,UNIT-T1,REEL-B,SEQNUM-X
      And // FILE NAME-TWO,UNIT-T1,REEL-B,SEQNUM-2,END-LEAVE
      And // FILE NAME-THREE,UNIT-T1,REEL-B,SEQNUM-X
      When the program reads TAIL
      Then the system halts with "T1 has volume number 2 of TAIL, not 1"
      When the program reads TWO, then THREE
      Then the records read are B, C

    @system3.multivolume.checks @case:early-end
    Scenario: An EOF label ends an input file, though REEL names more volumes
      Given T1 has VOL1 A, HDR1 BIG volume=, *, A, *, EOF1, *, *
      And // FILE NAME-BIG,UNIT-T1,REEL-'A,B'
      When the program reads its file
      Then the record read is A
      And T1 is at load point

  @system3.multivolume.limits
  Rule: How many

    Scenario Outline: An <access> file may have REEL-'<most>', but not REEL-'<more>'
      Given T1 has <tape>
      And // FILE NAME-BIG,UNIT-T1,REEL-'<most>'
      When the program opens its file for <access>
      Then the system does not halt
      Given // FILE NAME-BIG,UNIT-T1,REEL-'<more>'
      When the program opens its file for <access>
      Then the system halts with "REEL: <halt>"

      Examples:
        | case              | access | tape                 | most          | more          | halt                                  |
        | Unlabeled input   | input  | A, *                 | NL,99         | NL,100        | the SCP limit on input volumes is 99  |
        | Nonstandard input | input  | L, *, A, *           | NS,99         | NS,100        | the SCP limit on input volumes is 99  |
        | Labeled input     | input  | VOL1 V1, HDR1 BIG, * | {192 serials} | {193 serials} | the Model 15D allows 192 labels       |
        | Labeled output    | output | VOL1 V1, *           | {40 serials}  | {41 serials}  | an output file may name 40 volumes    |

      @system3.multivolume.bypassed-limit
      Examples:
        | case           | access | tape                 | most    | more    | halt                                  |
        | Bypassed input | input  | VOL1 V1, HDR1 BIG, * | BLP,192 | BLP,193 | the SCP limit on input volumes is 192 |

    @case:model-15
    Scenario: Labeled input may have 40 volumes on a Model 15 other than the 15D
      Given a System/3 Model 15
      And T1 has VOL1 V1, HDR1 BIG, *
      And // FILE NAME-BIG,UNIT-T1,REEL-'{40 serials}'
      When the program opens its file for input
      Then the system does not halt
      Given // FILE NAME-BIG,UNIT-T1,REEL-'{41 serials}'
      When the program opens its file for input
      Then the system halts with "REEL: the Model 15 allows 40 labels"

    @case:255-volumes @operator
    Scenario: Labeled output without REEL goes on for 255 volumes, and no more
      Given T1 has VOL1 SPARE, * on a 1-inch reel
      And // FILE NAME-BIG,UNIT-T1,RECL-2000
      And the operator will always retry once T1 has VOL1 SPARE, * on a 1-inch reel
      When the program writes 255 records of 2000 bytes
      Then the system halts with "REEL: the SCP limit on output volumes is 255"
      And T1 holds VOL1, HDR1 volume=255, HDR2, *, 255, *, EOV1, EOV2, *

    @case:255-with-reel @operator
    Scenario: Labeled output with REEL goes on for 255 volumes, and no more
      Given T1 has VOL1 SPARE, * on a 1-inch reel
      And // FILE NAME-BIG,UNIT-T1,REEL-SPARE,RECL-2000
      And the operator will always continue once T1 has VOL1 SPARE, * on a 1-inch reel
      When the program writes 255 records of 2000 bytes
      Then the system halts with "REEL: the SCP limit on output volumes is 255"
      And T1 holds VOL1, HDR1 volume=255, HDR2, *, 255, *, EOV1, EOV2, *

    @case:beyond-255
    Scenario: Unlabeled output goes on beyond the 255 volumes that labeled output may have
      Given T1 has *, * on a 1-inch reel
      And // FILE NAME-BIG,UNIT-T1,REEL-NL,RECL-2000,BLKL-4000
      And the operator will always retry once T1 has *, * on a 1-inch reel
      When the program writes 513 records of 2000 bytes
      Then T1 begins with 513, *, *

    @case:other-models
    Scenario Outline: Labeled input may have 40 volumes on the Model <model>
      Given a System/3 Model <model>
      And T1 has VOL1 V1, HDR1 BIG, *
      And // FILE NAME-BIG,UNIT-T1,REEL-'{40 serials}'
      When the program opens its file for input
      Then the system does not halt
      Given // FILE NAME-BIG,UNIT-T1,REEL-'{41 serials}'
      When the program opens its file for input
      Then the system halts with "REEL: the Model <model> allows 40 labels"

      Examples:
        | model          |
        | 8              |
        | 10 Disk System |
        | 12             |

    @case:no-limit
    Scenario: Unlabeled output may ask for any number of volumes in REEL
      Given T1 has *, *
      And // FILE NAME-BIG,UNIT-T1,REEL-'NL,9999'
      When the program writes A
      Then T1 begins with A, *, *
