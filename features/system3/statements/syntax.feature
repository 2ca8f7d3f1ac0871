@system3 @host
Feature: Control statements
  A step that begins with // is a card. A deck of FILE cards alone is given its RUN.

  Rule: Coding

    Background:
      Given a System/3
      And T1 has VOL1 TAPE01, HDR1 PAYROLL, *, A, *, EOF1, *, *

    @system3.syntax.conventions
    Scenario Outline: The card "<card>" is refused
      Given these statements:
        """
        // LOAD PROG,F1
        <card>
        // RUN
        """
      When the job is read
      Then the system halts with "line 2: <halt>"

      Examples:
        | case                   | card                                | halt                                                              |
        | One slash              | / FILE NAME-A,UNIT-T1               | //: a statement begins with // and a blank, and a comment with *  |
        | No blank               | //FILE NAME-A,UNIT-T1               | //: a statement begins with // and a blank                        |
        | Words before it        | NEW // FILE NAME-A,UNIT-T1          | //: a statement begins with // and a blank                        |
        | Another statement      | // FILES NAME-A,UNIT-T1             | FILES: the statements are LOG, LOAD, DATE, FILE, RUN, VOL and END |
        | Another keyword        | // FILE NAME-A,UNITS-T1             | UNITS: the keywords of FILE are NAME, UNIT, REEL, LABEL, DATE,    |
        | No keyword             | // FILE -A,UNIT-T1                  | FILE: the keywords of FILE are                                    |
        | An equals sign         | // FILE NAME=A,UNIT-T1              | NAME: a hyphen and a parameter follow the keyword                 |
        | A later equals sign    | // FILE NAME-A,UNIT=T1              | UNIT: a hyphen and a parameter follow the keyword                 |
        | No parameter           | // FILE NAME-,UNIT-T1               | NAME: a hyphen and a parameter follow the keyword                 |
        | A blank for a comma    | // FILE NAME-A,UNIT-T1 RETAIN-30    | RETAIN: a comma, not a blank, comes before a keyword              |
        | A blank before a comma | // FILE NAME-A,UNIT-T1 , retain-30  | RETAIN: a comma, not a blank, comes before a keyword              |
        | A comma too many       | // FILE NAME-A,UNIT-T1,             | FILE: no parameter follows the last comma                         |
        | A comma after quotes   | // FILE NAME-A,UNIT-'T1,T2', NOTE   | FILE: no parameter follows the last comma                         |
        | No parameters          | // FILE                             | NAME: every FILE statement needs it                               |
        | A keyword twice        | // FILE NAME-A,UNIT-T1,NAME-B       | NAME: a keyword may be given only once                            |
        | An open quote          | // FILE NAME-A,UNIT-T1,LABEL-'A B'C | LABEL: quotes go in pairs around the whole parameter              |
        | A late quote           | // FILE NAME-A,UNIT-T1,LABEL-C'A B' | LABEL: quotes go in pairs around the whole parameter              |
        | Another word           | // FILE NAME-A,UNIT-T1,END-REW      | END: REW is none of LEAVE, UNLOAD, REWIND                         |

    @system3.syntax.any-order
    Scenario: The keywords of a FILE statement may come in any order
      Given // FILE REEL-TAPE01,LABEL-PAYROLL,UNIT-T1,NAME-IN
      When the program reads its file
      Then the record read is A

    @system3.syntax.as-typed
    Scenario: A deck with small letters, comments and continued statements is read
      Given these statements:
        """
        * The March run

          //  load pay,f1   the payroll program
        // file name-in, unit-t1,   a comment, with RETAIN-30 in it
        * and one between the cards
        //      reel-‘tape01,
        //      tape02’,label-payroll   YEAR-END
        // run
        /*
        /& end of job
        """
      When the program reads its file
      Then the record read is A

    @system3.syntax.as-typed @case:blanks
    Scenario: Blanks after commas, and a keyword in a comment, do not change a statement
      Given these statements:
        """
        10// LOAD PAY76,F1
        20// FILE NAME-IN,   UNIT-'T1, T2',REEL-'TAPE01,B-2',LABEL-PAYROLL  was LABEL-WAGES
        30// FILE NAME-DISK, UNIT-F1
        40// RUN
        """
      When the program reads its file
      Then the record read is A

    @system3.syntax.as-typed @case:no-comma
    Scenario: A card that does not end in a comma is not continued by the next
      Given // FILE NAME-IN,UNIT-T1
      And // REEL-TAPE01
      When the job is read
      Then the system halts with "line 2: REEL-TAPE01: the statements are"

    @system3.syntax.as-typed @case:numbered
    Scenario: Sequence numbers are ignored, before the statement or in the last eight columns
      Given these statements:
        """
        0010 // LOAD PAY,F1
        0020 * A COMMENT
        0030
                                                                                PAY00040
        // FILE NAME-IN,UNIT-T1,REEL-TAPE01,END-REWIND,DEFER-NO,ASCII-NO,BLKL-80PAY00050
        // FILE NAME-SPARE,UNIT-T2,REEL-TAPE02,END-REWIND,DEFER-YES,ASCII-NO,DENSITY-800,BLKL-8000000060
        // RUN                                                                  PAY00070
        """
      And T1 has VOL1 TAPE01, HDR1 IN, *, A, *, EOF1, *, *
      When the program reads its file
      Then the record read is A

    @system3.syntax.as-typed @case:unnumbered
    Scenario: Digits that end a parameter in the last eight columns are no sequence number
      Given // FILE NAME-IN,UNIT-T1,REEL-TAPE01,END-REWIND,DEFER-NO,RETAIN-00,LABEL-PAYR1976
      When the program reads its file
      Then the system halts with "T1 has the file PAYROLL, not PAYR1976"

    @system3.syntax.as-typed @case:line
    Scenario: An error in a continued statement names the line of its own card
      Given these statements:
        """
        * Comments and blank cards count as lines

        // FILE NAME-IN,
        //      UNIT-T1,retain-forever,
        //      REEL-TAPE01
        // RUN
        """
      When the job is read
      Then the system halts with "line 4: RETAIN: FOREVER is not a number from 0 to 999"

  Rule: The statements of a job

    @system3.job.one-file-statement
    Scenario: A file with no FILE statement, or with two, halts the job
      Given a System/3
      And T1 has *, *
      And // FILE NAME-ONE,UNIT-T1,REEL-NL
      When the program reads OTHER
      Then the system halts with "there is no FILE statement for OTHER"
      Given // FILE NAME-ONE,UNIT-T1,REEL-NL
      And // FILE NAME-TWO,UNIT-T2,REEL-NL
      And // FILE NAME-ONE,UNIT-T3,REEL-NL
      When the job is read
      Then the system halts with "line 3: NAME: each file has one FILE statement"

    @system3.job.one-file-statement @case:new-or-old
    Scenario Outline: On the Model <model>, a new file needs a FILE statement as an existing one does
      Given a System/3 Model <model>
      And T1 has A, *, *
      And // FILE NAME-ONE,UNIT-T1,REEL-NL
      When the program copies ONE to NEW
      Then the system halts with "there is no FILE statement for NEW"
      When the program reads OLD
      Then the system halts with "there is no FILE statement for OLD"

      Examples:
        | model          |
        | 10 Card System |
        | 12             |

    @system3.job.run @case:own-statements
    Scenario: The FILE statement of one program does not serve the next
      Given a System/3
      And T1 has A, *, *
      And these statements:
        """
        // LOAD FIRST,F1
        // FILE NAME-DATA,UNIT-T1,REEL-NL
        // RUN
        // LOAD SECOND,F1
        // RUN
        """
      When the program reads DATA
      Then the system halts with "there is no FILE statement for DATA"
      And the record read is A

    @system3.job.run @case:card-system
    Scenario: The Card System starts no program until RUN follows the last FILE card
      Given a System/3 Model 10 Card System
      And T1 has A, *, *
      And // LOG ON
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program writes B
      Then the system halts with "line 2: RUN: it must follow this statement"
      And T1 begins with A

    @system3.job.run
    Scenario Outline: A job is refused when <fault>
      Given a System/3
      And these statements:
        """
        <first>
        <second>
        """
      When the job is read
      Then the system halts with "<halt>"

      Examples:
        | case                 | fault                                  | first                  | second          | halt                                                  |
        | No RUN after FILE    | no RUN follows its FILE statement      | // FILE NAME-A,UNIT-T1 |                 | line 1: RUN: it must follow this statement            |
        | No RUN after LOAD    | no RUN follows its LOAD statement      | // LOG ON              | // LOAD PROG,F1 | line 2: RUN: it must follow this statement            |
        | Nothing to run       | neither LOAD nor FILE comes before RUN | // LOG ON              | // RUN          | line 2: RUN: a LOAD or FILE statement comes before it |
        | LOAD too late        | LOAD comes after a FILE statement      | // FILE NAME-A,UNIT-F1 | // LOAD PROG,F1 | line 2: LOAD: it is the first statement for a program |
        | No statements at all | it has nothing but a comment           | * A comment            |                 | the job runs no program                               |

    @system3.job.upward-compatible @system3.syntax.any-order
    Scenario Outline: The control cards of the Card System work on the Model <model>
      Given a System/3 Model <model>
      And T1 has VOL1 TAPE01, HDR1 PAYROLL, *, A, *, EOF1, *, *
      And // LOG OFF
      And // FILE LABEL-PAYROLL,UNIT-T1,NAME-IN,REEL-TAPE01,DATE-010176,RETAIN-5,BLKL-80,RECL-80,END-LEAVE,DENSITY-1600,ASCII-NO,DEFER-NO
      And // RUN
      When the program reads its file
      Then the record read is A

      Examples:
        | model          |
        | 10 Card System |
        | 8              |
        | 10 Disk System |
        | 12             |
        | 15             |
        | 15D            |

    @system3.job.card-system
    Scenario Outline: The Card System refuses the card <card>
      Given a System/3 Model 10 Card System
      And <card>
      When the job is read
      Then the system halts with "line 1: <halt>"

      Examples:
        | card                   | halt                                            |
        | // LOAD PROG,F1        | LOAD: the cards are LOG, FILE, RUN, VOL and END |
        | // DATE 030176         | DATE: the cards are LOG, FILE, RUN, VOL and END |
        | // FILE NAME-A,UNIT-F1 | UNIT: F1 is none of T1, T2, T3, T4              |

    @system3.job.most-labels
    Scenario Outline: The Model <model> allows a program <most> labels, those of disk files included
      Given a System/3 Model <model>
      And // FILE NAME-DISK,UNIT-R1,PACK-PAY,TRACKS-20
      And // FILE NAME-SPARE,UNIT-T2,REEL-'NL,99'
      And // FILE NAME-IN,UNIT-T1,REEL-'{<reels> serials}'
      When the job is read
      Then the system does not halt
      Given // FILE NAME-IN,UNIT-T1,REEL-'{<reels> serials}'
      And // FILE NAME-DISK,UNIT-R1
      And // FILE UNIT-F2,NAME-DISK2
      And // FILE NAME-DISK3,UNIT-'D1,D2'
      When the job is read
      Then the system halts with "line 4: REEL: the Model <model> allows <most> labels for all of a program's files"

      Examples:
        | model          | reels | most |
        | 8              | 38    | 40   |
        | 10 Disk System | 38    | 40   |
        | 12             | 38    | 40   |
        | 15             | 38    | 40   |
        | 15D            | 190   | 192  |

  @system3.job.log
  Rule: LOG

    Background:
      Given a System/3 Model 10 Card System

    Scenario: Without a LOG card, the Card System prints cards and diagnostics
      Given // FILE NAME-A,UNIT-T5
      And the operator will correct it to // FILE NAME-A,UNIT-T1
      When the job is read
      Then the system halts with "T5"
      And the printout is:
        """
        // FILE NAME-A,UNIT-T5
        line 1: UNIT: T5 is none of T1, T2, T3, T4
        // FILE NAME-A,UNIT-T1
        // RUN
        """

    @case:on
    Scenario: With LOG ON, the Card System prints cards and diagnostics
      Given // LOG ON
      And // FILE NAME-A,UNIT-T5
      When the job is read
      Then the system halts with "T5"
      And the printout ends with:
        """
        // FILE NAME-A,UNIT-T5
        line 2: UNIT: T5 is none of T1, T2, T3, T4
        """

    @case:off-and-on
    Scenario: LOG OFF stops the printing of cards and diagnostics, and LOG ON starts it again
      Given these statements:
        """
        // LOG OFF
        // FILE NAME-A,UNIT-T5
        // RUN
        // LOG ON
        // FILE NAME-B,UNIT-T1
        // RUN
        """
      And the operator will correct it to // FILE NAME-A,UNIT-T1
      When the job is read
      Then the system halts with "T5"
      And the printout is:
        """
        // LOG OFF
        // FILE NAME-B,UNIT-T1
        // RUN
        """

    @case:refused
    Scenario: LOG takes only ON or OFF, and comes before the FILE cards
      Given // LOG PRINTER
      When the job is read
      Then the system halts with "line 1: LOG: it takes ON or OFF"
      Given // FILE NAME-A,UNIT-T1
      And // LOG OFF
      When the job is read
      Then the system halts with "line 2: LOG: it comes before the FILE statements"

  Rule: DATE

    Background:
      Given a System/3 Model 12
      And T1 has VOL1 TAPE01, *
      And T2 has VOL1 TAPE02, *

    Scenario Outline: <rule>
      Given these statements:
        """
        <first>
        <second>
        // FILE NAME-A,UNIT-T1
        // RUN
        // LOAD SECOND,F1
        // FILE NAME-B,UNIT-T2
        // RUN
        """
      When the program writes A
      Then T1 begins with VOL1, HDR1 created=<first date>
      And T2 begins with VOL1, HDR1 created=<second date>

      @system3.job.date
      Examples:
        | case       | rule                                                               | first            | second         | first date | second date |
        | No DATE    | Without a DATE statement, files are created on the system date     | // LOAD FIRST,F1 |                | 76061      | 76061       |
        | After LOAD | DATE after LOAD dates that program's files, and not the next one's | // LOAD FIRST,F1 | // DATE 020170 | 70032      | 76061       |

      @system3.job.date-before-load
      Examples:
        | case        | rule                                                    | first            | second           | first date | second date |
        | Before LOAD | DATE before LOAD dates the files of every later program | // DATE 02/01/70 | // LOAD FIRST,F1 | 70032      | 70032       |

    @system3.job.date @case:other-models
    Scenario Outline: On the Model <model>, a DATE statement after LOAD gives the output file its creation date
      Given a System/3 Model <model>
      And T1 has VOL1 TAPE01, *
      And // LOAD PROG,F1
      And // DATE 020170
      And // FILE NAME-A,UNIT-T1
      And // RUN
      When the program writes A
      Then T1 begins with VOL1, HDR1 created=70032

      Examples:
        | model          |
        | 8              |
        | 10 Disk System |
        | 15             |

    @system3.job.date @case:no-such-day
    Scenario: A DATE statement for 29 February 1975 is refused
      Given // LOAD PROG,F1
      And // DATE 022975
      When the job is read
      Then the system halts with "line 2: DATE: 022975 is no date of the form mmddyy"
