@system3 @host
Feature: Opening a file
  Unless a scenario says what the operator will do, a halt is answered by cancelling the job.

  Rule: The right reel

    Background:
      Given a System/3

    @system3.open.online
    Scenario Outline: Where a file with <parameters> is not online at the start, the system <outcome>
      Given // FILE NAME-LATER,UNIT-T2,<parameters>
      When the job runs
      Then the system <outcome>

      Examples:
        | parameters | outcome                      |
        | REEL-NL    | halts with "T2 is not ready" |
        | DEFER-NO   | halts with "T2 is not ready" |
        | DEFER-YES  | does not halt                |

    @system3.open.another-reel @case:not-ready
    Scenario Outline: With DEFER-<defer>, open goes on once the operator has mounted the missing reel
      Given // FILE NAME-LATER,UNIT-T2,REEL-NL,DEFER-<defer>
      And the operator will retry
      And the operator will retry once T2 has A, *, *
      When the program reads its file
      Then the system halts with "T2 is not ready"
      And the system halts with "T2 is not ready"
      And the record read is A

      Examples:
        | defer |
        | NO    |
        | YES   |

    Scenario Outline: Opening PAYROLL for <access> with <parameters> halts where <halt>
      Given T1 has <tape>
      And // FILE NAME-PAYROLL,UNIT-T1,<parameters>
      When the program opens its file for <access>
      Then the system halts with "<halt>"
      And T1 begins with <tape>

      @system3.open.volume
      Examples:
        | case                   | access | parameters  | tape                                           | halt                             |
        | Another volume, input  | input  | REEL-TAPE01 | VOL1 TAPE02, HDR1 PAYROLL, *, A, *, EOF1, *, * | T1 has volume TAPE02, not TAPE01 |
        | Another volume, output | output | REEL-TAPE0  | VOL1 TAPE01, HDR1 PAYROLL, *, A, *, EOF1, *, * | T1 has volume TAPE01, not TAPE0  |
        | No volume label        | input  | REEL-TAPE01 | HDR1 PAYROLL, *, A, *, EOF1, *, *              | T1 has no volume label           |

      @system3.open.any-volume @case:unlabeled
      Examples:
        | case    | access | parameters | tape | halt                   |
        | No REEL | output | RETAIN-0   | *, * | T1 has no volume label |

      @system3.open.name
      Examples:
        | case            | access | parameters               | tape                                           | halt                               |
        | Not the NAME    | input  | REEL-TAPE01              | VOL1 TAPE01, HDR1 STOCK, *, A, *, EOF1, *, *   | T1 has the file STOCK, not PAYROLL |
        | Not the LABEL   | input  | REEL-TAPE01,LABEL-STOCK  | VOL1 TAPE01, HDR1 PAYROLL, *, A, *, EOF1, *, * | T1 has the file PAYROLL, not STOCK |
        | No file as yet  | input  | REEL-TAPE01              | VOL1 TAPE01, dummy HDR1, *                     | T1 has no file PAYROLL             |

      @system3.open.date
      Examples:
        | case                | access | parameters              | tape                                                         | halt                                                       |
        | Another day, input  | input  | REEL-TAPE01,DATE-020170 | VOL1 TAPE01, HDR1 PAYROLL created=70033, *, A, *, EOF1, *, * | T1 has a file created on 70033, and no file created on 70032 |
        | Another day, output | output | DATE-020170             | VOL1 TAPE01, HDR1 PAYROLL created=71032, *, A, *, EOF1, *, * | T1 has a file created on 71032, and no file created on 70032 |
        | No day at all       | output | DATE-020170             | VOL1 TAPE01, *                                               | T1 has no file created on 70032                            |

    @system3.open.volume @case:not-first
    Scenario: A VOL1 that is not the first record on the reel is no volume label
      Given T1 has A, VOL1 TAPE01, HDR1 PAYROLL, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program opens its file for input
      Then the system halts with "T1 has no volume label"

    @system3.open.name @case:unlabeled
    Scenario: LABEL is not checked on an unlabeled tape
      Given T1 has A, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-NL,LABEL-STOCK
      When the program reads its file
      Then the record read is A

    @system3.open.name @case:nonstandard
    Scenario: No name is checked in nonstandard labels
      Given T1 has HDR1 STOCK, *, A, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-NS
      When the program reads its file
      Then the record read is A

    @system3.open.date @case:right
    Scenario: Output with DATE writes over the file that was created on that day
      Given T1 has VOL1 TAPE01, HDR1 PAYROLL created=70032, *, A, *, EOF1, *, *
      And // FILE NAME-PAYROLL,UNIT-T1,DATE-020170
      When the program writes B
      Then T1 begins with VOL1, HDR1 PAYROLL created=76061, HDR2, *, B

    @system3.open.any-volume
    Scenario: Output without REEL goes on whichever labeled reel is mounted
      Given T1 has VOL1 SPARE, *
      And // FILE NAME-PAYROLL,UNIT-T1
      When the program writes A
      Then T1 begins with VOL1 SPARE, HDR1 PAYROLL aggregate=SPARE, HDR2, *, A

    @system3.open.another-reel
    Scenario: Open goes on once the operator has changed a wrong reel for the right one
      Given T1 has VOL1 TAPE02, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      And the operator will retry once T1 has VOL1 TAPE01, HDR1 PAYROLL, *, A, *, EOF1, *, *
      When the program reads its file
      Then the system halts with "T1 has volume TAPE02, not TAPE01"
      And the record read is A

    @system3.open.another-reel @case:continue
    Scenario: The operator cannot make open continue with the wrong reel
      Given T1 has VOL1 TAPE02, *
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      And the operator will continue
      When the program writes A
      Then the system halts with "T1 has volume TAPE02, not TAPE01"
      And T1 begins with VOL1 TAPE02, *

    @system3.open.write-ring
    Scenario: A reel without its write-enable ring can be read, but not written
      Given T1 has A, *, * on a protected reel
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-NL
      When the program writes B
      Then the system halts with "the reel on T1 has no write-enable ring"
      When the program reads its file
      Then the record read is A

    @system3.open.another-reel @case:ring
    Scenario: Output goes on once the operator has put the write-enable ring in
      Given T1 has *, * on a protected reel
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-NL
      And the operator will retry once T1 has *, *
      When the program writes B
      Then the system halts with "the reel on T1 has no write-enable ring", offering to retry
      And T1 begins with B

    @system3.open.initialized
    Scenario: Opening a tape that was never initialized halts
      Given T1 has a blank reel
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-NL
      When the program writes A
      Then the system halts with "T1 cannot read: "

    @system3.open.initialized @case:labeled
    Scenario: Labeled output does not initialize a new tape, but halts
      Given T1 has a blank reel
      And // FILE NAME-PAYROLL,UNIT-T1,REEL-TAPE01
      When the program writes A
      Then the system halts with "T1 cannot read: "

  Rule: Unexpired files

    Background:
      Given a System/3

    @system3.open.unexpired
    Scenario Outline: At the halt for an unexpired file, the operator may <answer>
      Given T1 has VOL1 TAPE01, HDR1 OLD expires=76062, *, A, *, EOF1, *, *
      And // FILE NAME-NEW,UNIT-T1,REEL-TAPE01
      And the operator will <answer>
      When the program writes B
      Then the system halts with "T1 has the unexpired file OLD (76062)", offering to continue
      And T1 begins with VOL1, <file>

      Examples:
        | answer   | file                 |
        | cancel   | HDR1 OLD, *, A       |
        | continue | HDR1 NEW, HDR2, *, B |

    @system3.open.retention @system3.open.initialized
    Scenario Outline: When a file of 1 March 1976 with <parameters> is written over on <later>, the system <outcome>
      Given T1 has VOL1 TAPE01, *
      And // FILE NAME-OLD,UNIT-T1,<parameters>
      When the program writes A
      Given the system date is <later>
      And // FILE NAME-NEW,UNIT-T1
      When the program writes B
      Then the system <outcome>

      Examples: Written on 1 March 1976
        | case                       | parameters  | later      | outcome                         |
        | No RETAIN, the same day    | REEL-TAPE01 | 1976-03-01 | does not halt                   |
        | 30 days, after 29          | RETAIN-30   | 1976-03-30 | halts with "unexpired file OLD" |
        | 30 days, after 30          | RETAIN-30   | 1976-03-31 | does not halt                   |
        | 998 days, after 997        | RETAIN-998  | 1978-11-23 | halts with "unexpired file OLD" |
        | 998 days, after 998        | RETAIN-998  | 1978-11-24 | does not halt                   |
        | 999, after a hundred years | RETAIN-999  | 2076-03-01 | halts with "unexpired file OLD" |

    @system3.open.permanent-date
    Scenario: RETAIN-999 is recorded as 99365, and a file of 99366 has not expired in 2026
      Given the system date is 2026-06-01
      And T1 has VOL1 TAPE01, HDR1 OLD expires=99366, *, A, *, EOF1, *, *
      And // FILE NAME-NEW,UNIT-T1,RETAIN-999
      And the operator will continue
      When the program writes B
      Then the system halts with "unexpired file OLD (99366)"
      And T1 begins with VOL1, HDR1 NEW expires=99365

  Rule: Sharing the units

    Background:
      Given a System/3
      And T1 has A, *, *
      And T2 has B, *, *

    @system3.open.allocation
    Scenario: A program may use a free tape unit, but not one that another program level has
      Given another program level is running with // FILE NAME-THEIRS,UNIT-'T1,T3',REEL-NL
      And // FILE NAME-OURS,UNIT-T2,REEL-NL
      When the program reads its file
      Then the record read is B
      Given // FILE NAME-OURS,UNIT-'T2,T3',REEL-NL
      When the program reads its file
      Then the system halts with "T3 belongs to another program level"

    @system3.open.allocation @case:dual-programming
    Scenario Outline: The two program levels of the Model <model> may use different tape units, but not the same one
      Given a System/3 Model <model>
      And T1 has A, *, *
      And T2 has B, *, *
      And another program level is running with // FILE NAME-THEIRS,UNIT-T2,REEL-NL
      And // FILE NAME-OURS,UNIT-T1,REEL-NL
      When the program reads its file
      Then the record read is A
      Given // FILE NAME-OURS,UNIT-T2,REEL-NL
      When the program reads its file
      Then the system halts with "T2 belongs to another program level"

      Examples:
        | model          |
        | 8              |
        | 10 Disk System |
        | 12             |

    @system3.open.another-reel @case:allocated
    Scenario: A program gets its tape unit once the other program level has ended
      Given another program level is running with // FILE NAME-THEIRS,UNIT-T1,REEL-NL
      And // FILE NAME-OURS,UNIT-T1,REEL-NL
      And the operator will retry once the other program has ended
      When the program reads its file
      Then the system halts with "T1 belongs to another program level"
      And the record read is A

    @system3.open.one-file-a-unit
    Scenario: Two files of one program cannot be open on the same unit
      Given // FILE NAME-IN,UNIT-T1,REEL-NL
      And // FILE NAME-OUT,UNIT-T1,REEL-NL
      When the program copies IN to OUT
      Then the system halts with "line 2: UNIT: IN is open on T1"
      Given // FILE NAME-IN,UNIT-T1,REEL-NL
      And // FILE NAME-OUT,UNIT-T2,REEL-NL
      When the program copies IN to OUT
      Then T2 begins with A, *, *

  @system3.open.communications
  Rule: BSCA and the SIOC

    Scenario Outline: On the Model <model>, a program that uses BSCA <may> have several volumes or DEFER-YES
      Given a System/3 Model <model>
      And T1 has A, *, *
      And the program uses BSCA
      And // FILE NAME-IN,UNIT-T1,REEL-NL
      When the program reads its file
      Then the record read is A
      Given // FILE NAME-IN,UNIT-T1,REEL-'NL,2'
      When the program opens its file for input
      Then the system <volumes>
      Given // FILE NAME-IN,UNIT-T1,REEL-NL,DEFER-YES
      When the job runs
      Then the system <defer>

      Examples:
        | model          | may    | volumes                                                                           | defer                                                                 |
        | 8              | cannot | halts with "REEL: a program that uses BSCA or the SIOC cannot have a multivolume" | halts with "DEFER: a program that uses BSCA or the SIOC cannot defer" |
        | 10 Disk System | cannot | halts with "cannot have a multivolume file"                                       | halts with "cannot defer"                                             |
        | 12             | cannot | halts with "cannot have a multivolume file"                                       | halts with "cannot defer"                                             |
        | 15             | may    | does not halt                                                                     | does not halt                                                         |
        | 15D            | may    | does not halt                                                                     | does not halt                                                         |

    @case:sioc
    Scenario: A program that uses the SIOC cannot have a multivolume output file on the Model 12
      Given a System/3 Model 12
      And T1 has VOL1 A, *
      And the program uses the SIOC
      And // FILE NAME-OUT,UNIT-T1,REEL-'A,B'
      When the program opens its file for output
      Then the system halts with "cannot have a multivolume file"

    @case:sioc-input
    Scenario Outline: On the Model <model>, a program that uses the SIOC can have neither several input volumes nor DEFER-YES
      Given a System/3 Model <model>
      And T1 has A, *, *
      And the program uses the SIOC
      And // FILE NAME-IN,UNIT-T1,REEL-'NL,2'
      When the program opens its file for input
      Then the system halts with "cannot have a multivolume file"
      Given // FILE NAME-IN,UNIT-T1,REEL-NL,DEFER-YES
      When the job runs
      Then the system halts with "cannot defer"

      Examples:
        | model          |
        | 8              |
        | 10 Disk System |
        | 12             |

    @case:sioc-model-15
    Scenario: A program that uses the SIOC may have a multivolume output file on the Model 15
      Given a System/3 Model 15
      And T1 has VOL1 A, *
      And the program uses the SIOC
      And // FILE NAME-OUT,UNIT-T1,REEL-'A,B'
      When the program opens its file for output
      Then the system does not halt

    @case:without
    Scenario: A program without BSCA or the SIOC may have several volumes and DEFER-YES on the Model 8
      Given a System/3 Model 8
      And T1 has A, *, *
      And // FILE NAME-IN,UNIT-T1,REEL-'NL,2',DEFER-YES
      When the program opens its file for input
      Then the system does not halt
