@system3 @host
Feature: Tape Sort's work files
  With storage for two records, these nine make five sorted strings, which take several passes to merge.

  Background:
    Given the sort has 53 bytes of storage for records

  Rule: Units

    @system3.sort.shared-units
    Scenario: Tape Sort runs on three drives, with input, a work file and output on T1 in turn
      Given a System/3 Model 10 Card System with a 3-unit 3410
      And T1 has "E", "I", "C", "A", "H", "B", "G", "F", "D", *, *
      And T2 has *, *
      And T3 has VOL1 WORK, *
      And // FILE NAME-INPUT,UNIT-T1,REEL-NL,RECL-18,END-UNLOAD
      And // FILE NAME-WORK1,UNIT-T1,REEL-NL,DEFER-YES
      And // FILE NAME-WORK2,UNIT-T2,REEL-NL
      And // FILE NAME-WORK3,UNIT-T3,REEL-WORK
      And // FILE NAME-OUTPUT,UNIT-T1,REEL-SORTED,DEFER-YES,BLKL-162
      And the operator will retry once T1 has *, *
      And the operator will retry once T1 has VOL1 SORTED, *
      When Tape Sort runs with:
        """
        recordTypes: [{ control: [{ from: 1, to: 1 }] }]
        """
      Then the system halts with "T1 is not ready"
      And the system halts with "T1 has no volume label"
      And T1 begins with VOL1 SORTED, HDR1 OUTPUT, HDR2, *, "A" + "B" + "C" + "D" + "E" + "F" + "G" + "H" + "I", *

    @system3.sort.work-files
    Scenario: Tape Sort uses a fourth work file
      Given a System/3
      And T1 has "E", "I", "C", "A", "H", "B", "G", "F", "D", *, *
      And T2 has *, *
      And T3 has *, *
      And T4 has VOL1 FOURTH, *
      And // FILE NAME-INPUT,UNIT-T1,REEL-NL,RECL-18
      And // FILE NAME-WORK1,UNIT-T1,REEL-NL,DEFER-YES
      And // FILE NAME-WORK2,UNIT-T2,REEL-NL
      And // FILE NAME-WORK3,UNIT-T3,REEL-NL
      And // FILE NAME-WORK4,UNIT-T4,REEL-FOURTH
      And // FILE NAME-OUTPUT,UNIT-T2,REEL-NL
      And the operator will retry once T1 has *, *
      When Tape Sort runs with:
        """
        recordTypes: [{ control: [{ from: 1, to: 1 }] }]
        """
      Then the system halts with "T1 is not ready"
      And T2 begins with "A", "B", "C", "D", "E", "F", "G", "H", "I", *
      And T4 begins with VOL1 FOURTH, HDR1 WORK4

    Scenario Outline: Tape Sort refuses its files: <halt>
      Given a System/3 with seven tracks on T1
      And // FILE NAME-INPUT,UNIT-T4,REEL-NL,DEFER-YES
      And // FILE NAME-OUTPUT,UNIT-<output>,REEL-NL,DEFER-YES
      And // FILE NAME-WORK1,UNIT-T2,REEL-NL,DEFER-YES
      And // FILE NAME-WORK2,UNIT-T3,REEL-NL,DEFER-YES
      And // FILE <third>,DEFER-YES
      When Tape Sort runs with:
        """
        checkpoint: true
        recordTypes: [{ control: [{ from: 1, to: 1 }] }]
        """
      Then the system halts with "<halt>"

      @system3.sort.work-files @case:refused
      Examples:
        | case           | output | third                      | halt                                 |
        | Two work files | T4     | NAME-OTHER,UNIT-T4,REEL-NL | there is no FILE statement for WORK3 |

      @system3.sort.file-rules
      Examples:
        | case                    | output  | third                                 | halt                                                          |
        | Two on one unit         | T4      | NAME-WORK3,UNIT-'T4,T3',REEL-NL       | UNIT: each work file needs a unit of its own                  |
        | No REEL                 | T4      | NAME-WORK3,UNIT-T4                    | REEL: a work file is read as well as written, so it needs it  |
        | ASCII                   | T4      | NAME-WORK3,UNIT-T4,REEL-NL,ASCII-YES  | ASCII: a work file is not translated                          |
        | Six bits                | T4      | NAME-WORK3,UNIT-T1,REEL-NL            | CONVERT: a seven-track work file needs it ON                  |
        | Output on two work units | 'T2,T3' | NAME-WORK3,UNIT-T1,REEL-NL,CONVERT-ON | line 2: UNIT: it may share units with only one work file     |

      @system3.sort.checkpoint @case:refused
      Examples:
        | case     | output | third                               | halt                                    |
        | SEQNUM-X | T4     | NAME-WORK3,UNIT-T4,REEL-NL,SEQNUM-X | SEQNUM: a restart could not find file X |

    @system3.sort.work-in-place
    Scenario: Tape Sort's work files with SEQNUM-X begin where their tapes stand, and keep the files before
      Given a System/3
      And T1 has "E", "I", "C", "A", "H", "B", "G", "F", "D", *, *
      And T2 has VOL1 KEEP, HDR1 OLD, *, K, *, EOF1, *, *
      And T3 has K, *, *
      And T4 has L, *, *
      And // FILE NAME-OLD,UNIT-T2,REEL-KEEP,END-LEAVE
      And // FILE NAME-OLDER,UNIT-T3,REEL-NL,END-LEAVE
      When the program reads OLD
      And the program reads OLDER
      Given // FILE NAME-INPUT,UNIT-T1,REEL-NL,RECL-18
      And // FILE NAME-WORK1,UNIT-T2,REEL-KEEP,SEQNUM-X
      And // FILE NAME-WORK2,UNIT-T3,REEL-NL,SEQNUM-X
      And // FILE NAME-WORK3,UNIT-T4,REEL-NL,SEQNUM-X
      And // FILE NAME-OUTPUT,UNIT-T4,REEL-NL
      When Tape Sort runs with:
        """
        recordTypes: [{ control: [{ from: 1, to: 1 }] }]
        """
      Then T4 begins with "A", "B", "C", "D", "E", "F", "G", "H", "I", *
      And T1 is at load point
      And T2 begins with VOL1 KEEP, HDR1 OLD, *, K, *, EOF1, *, HDR1 WORK1 file=2
      And T3 begins with K, *

    @system3.sort.work-in-place @case:deferred
    Scenario: A work file with SEQNUM-X that is mounted late begins at load point
      Given a System/3
      And T1 has "E", "I", "C", "A", "H", "B", "G", "F", "D", *, *
      And T3 has *, *
      And T4 has *, *
      And // FILE NAME-INPUT,UNIT-T1,REEL-NL,RECL-18
      And // FILE NAME-WORK1,UNIT-T2,REEL-NL,SEQNUM-X,DEFER-YES
      And // FILE NAME-WORK2,UNIT-T3,REEL-NL
      And // FILE NAME-WORK3,UNIT-T4,REEL-NL
      And // FILE NAME-OUTPUT,UNIT-T4,REEL-NL
      And the operator will retry once T2 has *, *
      When Tape Sort runs with:
        """
        recordTypes: [{ control: [{ from: 1, to: 1 }] }]
        """
      Then the system halts with "T2 is not ready"
      And T4 begins with "A", "B", "C", "D", "E", "F", "G", "H", "I", *

    @system3.sort.work-in-place @case:lost
    Scenario: A work file with SEQNUM-X writes over a file that its tape was not positioned past
      Given a System/3
      And T1 has "B", "A", *, *
      And T2 has VOL1 KEEP, HDR1 KEPT, *, K, *, EOF1, *, HDR1 LOST, *, L, *, EOF1, *, *
      And T3 has *, *
      And T4 has *, *
      And // FILE NAME-KEPT,UNIT-T2,REEL-KEEP,END-LEAVE
      When the program reads its file
      Given // FILE NAME-INPUT,UNIT-T1,REEL-NL,RECL-18
      And // FILE NAME-WORK1,UNIT-T2,REEL-KEEP,SEQNUM-X
      And // FILE NAME-WORK2,UNIT-T3,REEL-NL
      And // FILE NAME-WORK3,UNIT-T4,REEL-NL
      And // FILE NAME-OUTPUT,UNIT-T4,REEL-NL
      When Tape Sort runs with:
        """
        recordTypes: [{ control: [{ from: 1, to: 1 }] }]
        """
      Then T2 begins with VOL1 KEEP, HDR1 KEPT, *, K, *, EOF1, *, HDR1 WORK1 file=2

  Rule: Checkpoints and audit controls

    Background:
      Given a System/3
      And T1 has "E", "I", "C", "A", "H", "B", "G", "F", "D", *, *
      And T2 has *, *
      And T3 has *, *
      And T4 has *, *
      And // FILE NAME-INPUT,UNIT-T1,REEL-NL,RECL-18
      And // FILE NAME-WORK1,UNIT-T2,REEL-NL
      And // FILE NAME-WORK2,UNIT-T3,REEL-NL
      And // FILE NAME-WORK3,UNIT-T4,REEL-NL
      And // FILE NAME-OUTPUT,UNIT-T4,REEL-NL

    @system3.sort.checkpoint
    Scenario Outline: Tape Sort restarts from checkpoint <number> without its input
      Given the system will fail after checkpoint <number>
      When Tape Sort runs with:
        """
        checkpoint: true
        recordTypes: [{ control: [{ from: 1, to: 1 }] }]
        """
      And T1 has *, *
      And Tape Sort restarts from its last checkpoint
      Then the printout ends with:
        """
        9 RECORDS READ, 9 SELECTED, 9 WRITTEN
        """
      And T4 begins with "A", "B", "C", "D", "E", "F", "G", "H", "I", *

      Examples:
        | number |
        | 1      |
        | 2      |
        | 5      |

    @system3.sort.checkpoint @case:not-asked
    Scenario: Tape Sort takes no checkpoints unless it is asked to
      When Tape Sort runs with:
        """
        recordTypes: [{ control: [{ from: 1, to: 1 }] }]
        """
      Then 0 checkpoints have been taken

    # At the fifth checkpoint, T2 has the first eight records in order, and T3 has "D".
    @system3.sort.audit
    Scenario Outline: Tape Sort's audit halts after a work tape was altered: <halt>
      Given the system will fail after checkpoint 5
      When Tape Sort runs with:
        """
        checkpoint: true
        recordTypes: [{ control: [{ from: 1, to: 1 }] }]
        """
      And <change>, *, *
      And Tape Sort restarts from its last checkpoint
      Then the system halts with "<halt>"

      Examples:
        | case                  | change                                               | halt                                               |
        | A record is lost      | T3 has *                                             | 9 records were selected, but 8 written             |
        | A record is added     | T3 has "D" + "X"                                     | WORK2 holds more records than were written on it   |
        | Two are changed about | T2 has "A" + "C" + "B" + "E" + "F" + "G" + "H" + "I" | record 3 is out of sequence                        |
