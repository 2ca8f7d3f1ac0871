@system3 @host
Feature: The Tape Initialization program, $TINIT

  Rule: The job

    @system3.tinit.every-model
    Scenario Outline: Tape Initialization writes a volume label on the Model <model>
      Given a System/3 Model <model>
      And T1 has a blank reel
      And these statements:
        """
        <load>
        <run>
        // VOL UNIT-T1,REEL-TAPE01,TYPE-CLEAR
        // END
        """
      When the job runs
      Then T1 begins with VOL1 TAPE01

      Examples:
        | model          | load              | run    |
        | 10 Card System |                   |        |
        | 8              | // LOAD $TINIT,F1 | // RUN |
        | 10 Disk System | // LOAD $TINIT,R1 | // RUN |
        | 12             | // LOAD $TINIT,F2 | // RUN |
        | 15             | // LOAD $TINIT,R2 | // RUN |
        | 15D            | // LOAD $TINIT,F1 | // RUN |

    Scenario Outline: Tape Initialization leaves the tape alone when <fault>
      Given a System/3 Model <model>
      And T1 has A, *, *
      And these statements:
        """
        <first>
        <second>
        // VOL UNIT-T1,REEL-TAPE01,TYPE-CLEAR
        <last>
        """
      When the job runs
      Then the system halts with "<halt>"
      And T1 begins with A

      @system3.tinit.load
      Examples:
        | case            | fault                                   | model | first              | second | last   | halt                                                                 |
        | No LOAD         | no LOAD or RUN comes before VOL         | 12    |                    |        | // END | line 3: VOL: it is read only by $TINIT, once that is running         |
        | No RUN          | no RUN follows LOAD                     | 12    | // LOAD $TINIT,F1  |        | // END | line 3: VOL: it is read only by $TINIT                               |
        | Another program | LOAD names another program              | 12    | // LOAD $COPY,F1   | // RUN | // END | line 3: VOL: it is read only by $TINIT                               |
        | No disk         | LOAD names no disk                      | 12    | // LOAD $TINIT     | // RUN | // END | line 1: LOAD: it takes a program name, a comma, and F1, R1, F2 or R2 |
        | Another disk    | LOAD names the disk F12                 | 12    | // LOAD $TINIT,F12 | // RUN | // END | line 1: LOAD: it takes a program name                                |
        | No name         | LOAD's program name begins with a digit | 12    | // LOAD 1TINIT,F1  | // RUN | // END | line 1: LOAD: it takes a program name                                |

      @system3.tinit.contents @case:file
      Examples:
        | case             | fault                         | model          | first                  | second                 | last   | halt                                              |
        | A FILE statement | a FILE statement follows LOAD | 12             | // LOAD $TINIT,F1      | // FILE NAME-A,UNIT-T1 | // END | line 2: FILE: $TINIT takes VOL statements instead |
        | A FILE card      | a FILE card comes before VOL  | 10 Card System | // FILE NAME-A,UNIT-T1 |                        | // END | line 3: VOL: it is read only by $TINIT            |

      @system3.tinit.end
      Examples:
        | case           | fault                            | model          | first             | second | last                        | halt                                         |
        | No END         | a disk model gets no END         | 12             | // LOAD $TINIT,F1 | // RUN |                             | line 3: END: it must follow this statement   |
        | No END card    | the Card System gets no END      | 10 Card System |                   |        |                             | line 3: END: it must follow this statement   |
        | RUN for END    | RUN takes the place of END       | 12             | // LOAD $TINIT,F1 | // RUN | // RUN                      | line 4: RUN: $TINIT reads only VOL and END   |
        | No VOL         | END comes before any VOL         | 10 Card System | // END            |        | // END                      | line 1: END: a VOL statement comes before it |
        | One unit twice | two VOL statements name one unit | 12             | // LOAD $TINIT,F1 | // RUN | // VOL UNIT-T1,TYPE-DISPLAY | line 4: UNIT: T1 has a VOL statement already |

    @system3.tinit.correction
    Scenario Outline: The operator corrects a VOL statement in error, on the Model <model>
      Given a System/3 Model <model>
      And T1 has a blank reel
      And these statements:
        """
        <load>
        <run>
        // VOL UNIT-T1,REEL-TAPE01,TYPE-CLEAN
        // END
        """
      And the operator will correct it to // VOL UNIT-T1,REEL-TAPE01,TYPE-CLEER
      And the operator will correct it to // VOL UNIT-T1,REEL-TAPE01,TYPE-CLEAR
      When the job runs
      Then the system halts with "line 3: TYPE: CLEAN is none of CHECK, CLEAR, DISPLAY", offering to correct
      And the system halts with "line 3: TYPE: CLEER"
      And T1 begins with VOL1 TAPE01

      Examples:
        | model          | load              | run    |
        | 10 Card System |                   |        |
        | 15             | // LOAD $TINIT,F1 | // RUN |

    @system3.tinit.correction @case:procedure
    Scenario: A VOL statement in error cannot be corrected if it came from a procedure
      Given a System/3
      And // LOAD $TINIT,F1
      And // RUN
      And // VOL UNIT-T1,REEL-TAPE01,TYPE-CLEAN
      When the job is read from a procedure
      Then the system halts with "line 3: TYPE: CLEAN", offering nothing

    @system3.tinit.several
    Scenario: One run of Tape Initialization serves four units
      Given a System/3
      And T1 has VOL1 OLD1, *
      And T2 has VOL1 OLD2, *
      And T3 has VOL1 OLD3, *
      And T4 has VOL1 OLD4, *
      And these statements:
        """
        // LOAD $TINIT,F1
        // RUN
        // VOL UNIT-T4,REEL-NEW4
        // VOL UNIT-T3,TYPE-DISPLAY
        // VOL UNIT-T2,REEL-NEW2
        // VOL UNIT-T1,REEL-NEW1
        // END
        // LOAD PROG,F1
        // FILE NAME-DATA,UNIT-T2,REEL-NEW2
        // RUN
        """
      When the program writes A
      Then the printout ends with:
        """
        T3 VOL1OLD3  0
        """
      And T1 begins with VOL1 NEW1
      And T2 begins with VOL1 NEW2, HDR1 DATA
      And T3 begins with VOL1 OLD3
      And T4 begins with VOL1 NEW4

    @system3.tinit.end @case:how-many
    Scenario Outline: Tape Initialization on a disk model refuses <fault>
      Given a System/3
      And // LOAD $TINIT,F1
      And // RUN
      And // <first>
      And // <second>
      And // VOL UNIT-T3,TYPE-DISPLAY
      And // VOL UNIT-T4,TYPE-DISPLAY
      And // VOL UNIT-T5,TYPE-DISPLAY
      When the job is read
      Then the system halts with "<halt>"

      Examples:
        | fault                       | first                    | second                   | halt                                         |
        | END without a VOL statement | END                      | END                      | line 3: END: a VOL statement comes before it |
        | a VOL statement after END   | VOL UNIT-T1,TYPE-DISPLAY | END                      | line 5: VOL: it is read only by $TINIT       |
        | a fifth VOL statement       | VOL UNIT-T1,TYPE-DISPLAY | VOL UNIT-T2,TYPE-DISPLAY | line 7: UNIT: T5 is none of T1, T2, T3, T4   |

    @system3.tinit.end @case:display
    Scenario: Tape Initialization displays no label until END has been read
      Given a System/3
      And T1 has VOL1 TAPE01, *
      And // LOAD $TINIT,F1
      And // RUN
      And // VOL UNIT-T1,TYPE-DISPLAY
      When the job runs
      Then the system halts with "line 3: END: it must follow this statement"
      And the printout ends with:
        """
        // VOL UNIT-T1,TYPE-DISPLAY
        """

    @system3.open.allocation @case:tinit
    Scenario: Tape Initialization halts at a unit that another program level has
      Given a System/3
      And T1 has A, *, *
      And another program level is running with // FILE NAME-THEIRS,UNIT-T1,REEL-NL
      And // LOAD $TINIT,F1
      And // RUN
      And // VOL UNIT-T1,REEL-TAPE01,TYPE-CLEAR
      And // END
      When the job runs
      Then the system halts with "T1 belongs to another program level"

  Rule: The VOL statement

    Background:
      Given a System/3 Model 15
      And // LOAD $TINIT,F1
      And // RUN

    Scenario Outline: VOL with <parameters> turns <before> into <after>
      Given T1 has <before>
      And // VOL UNIT-T1,<parameters>
      And // END
      When the job runs
      Then T1 begins with <after>

      @system3.tinit.clear
      Examples:
        | case                  | parameters          | before                              | after    |
        | CLEAR, new            | REEL-NEW,TYPE-CLEAR | a blank reel                        | VOL1 NEW |
        | CLEAR, unlabeled      | REEL-NEW,TYPE-CLEAR | A, *, *                             | VOL1 NEW |
        | CLEAR, never expiring | REEL-NEW,TYPE-CLEAR | VOL1 OLD, HDR1 X expires=99365, *   | VOL1 NEW |

      @system3.tinit.check
      Examples:
        | case              | parameters          | before                                           | after    |
        | CHECK, no file    | REEL-NEW,TYPE-CHECK | VOL1 OLD, dummy HDR1, *                          | VOL1 NEW |
        | CHECK, expired    | REEL-NEW,TYPE-CHECK | VOL1 OLD, HDR1 X expires=76061, *, A, *, EOV1, * | VOL1 NEW |

      @system3.tinit.reel
      Examples:
        | case     | parameters  | before      | after       |
        | A serial | REEL-TAPE01 | VOL1 OLD, * | VOL1 TAPE01 |

      @system3.tinit.id
      Examples:
        | case          | parameters                           | before      | after                                                |
        | 10 characters | REEL-NEW,ID-ABCDEFGHIJ               | VOL1 OLD, * | VOL1 owner=ABCDEFGHIJ                                |
        | 14 in ASCII   | REEL-NEW,ASCII-YES,ID-ABCDEFGHIJKLMN | VOL1 OLD, * | ASCII VOL1 owner=EFGHIJKLMN                          |

      @system3.tinit.contents
      Examples:
        | case             | parameters          | before       | after                   |
        | What follows VOL1 | REEL-NEW,TYPE-CLEAR | a blank reel | VOL1 NEW, dummy HDR1, * |
        | What NL writes   | REEL-NL,TYPE-CLEAR  | a blank reel | *, *                    |
        | A serial in quotes | REEL-'new',TYPE-CLEAR | a blank reel | VOL1 NEW              |

      @system3.tinit.ascii
      Examples:
        | case      | parameters         | before            | after          |
        | ASCII-YES | REEL-NEW,ASCII-YES | VOL1 OLD, *       | ASCII VOL1 NEW |
        | ASCII-NO  | REEL-NEW,ASCII-NO  | ASCII VOL1 OLD, * | VOL1 NEW       |
        | No ASCII  | REEL-NEW           | ASCII VOL1 OLD, * | VOL1 NEW       |

    @system3.tinit.reel @case:unlabeled
    Scenario: VOL with REEL-NL makes a labeled tape fit for unlabeled files
      Given T1 has VOL1 OLD, *
      And // VOL UNIT-T1,REEL-NL
      And // END
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      And // RUN
      When the program writes A
      Then T1 begins with A

    @system3.tinit.contents @case:rewound
    Scenario: Tape Initialization leaves the tape at load point
      Given T1 has a blank reel
      And // VOL UNIT-T1,REEL-NEW,TYPE-CLEAR
      And // END
      When the job runs
      Then T1 is at load point

    @case:halts
    Scenario Outline: VOL <parameters> halts and leaves the tape alone: <halt>
      Given T1 has <tape>
      And // VOL <parameters>
      And // END
      When the job runs
      Then the system halts with "<halt>"
      And T1 begins with <tape>

      @system3.tinit.check
      Examples:
        | case            | parameters                  | tape                              | halt                                |
        | Unexpired       | UNIT-T1,REEL-NEW,TYPE-CHECK | VOL1 OLD, HDR1 X expires=76062, * | T1 has the unexpired file X (76062) |
        | By default      | UNIT-T1,REEL-NL             | VOL1 OLD, HDR1 X expires=76062, * | T1 has the unexpired file X (76062) |
        | No volume label | UNIT-T1,REEL-NEW            | A, *, *                           | T1 has no volume label              |

      @system3.tinit.reel
      Examples:
        | case | parameters      | tape | halt                                     |
        | NS   | UNIT-T1,REEL-NS | A    | REEL: a tape cannot be initialized as NS |

      @system3.tinit.contents
      Examples:
        | case            | parameters               | tape | halt                                      |
        | No UNIT         | REEL-NEW                 | A    | UNIT: every VOL statement needs it        |
        | No REEL         | UNIT-T1,TYPE-CLEAR       | A    | REEL: only TYPE-DISPLAY can do without it |
        | BLP             | UNIT-T1,REEL-BLP         | A    | REEL: a tape cannot be initialized as BLP |
        | Two serials     | UNIT-T1,REEL-'A,B'       | A    | REEL: a volume serial has no quote, comma |
        | FILES, to write | UNIT-T1,REEL-NEW,FILES-2 | A    | FILES: it is for TYPE-DISPLAY only        |

      @system3.tinit.id
      Examples:
        | case          | parameters                                    | tape | halt                                                 |
        | 11 characters | UNIT-T1,REEL-NEW,ID-ABCDEFGHIJK               | A    | ID: without ASCII-YES it takes at most 10 characters |
        | 15 in ASCII   | UNIT-T1,REEL-NEW,ASCII-YES,ID-ABCDEFGHIJKLMNO | A    | ID: it takes 1 to 14 characters                      |

      @system3.tinit.files
      Examples:
        | case       | parameters                      | tape | halt                                      |
        | FILES-0    | UNIT-T1,TYPE-DISPLAY,FILES-0    | A    | FILES: 0 is not a number from 1 to 999    |
        | FILES-1000 | UNIT-T1,TYPE-DISPLAY,FILES-1000 | A    | FILES: 1000 is not a number from 1 to 999 |

      @system3.tinit.density
      Examples:
        | case        | parameters                   | tape | halt                                     |
        | DENSITY-200 | UNIT-T1,REEL-NEW,DENSITY-200 | A    | DENSITY: nine-track tape takes 800, 1600 |

    @system3.tinit.check-halts
    Scenario Outline: The operator may continue when TYPE-CHECK halts for "<halt>"
      Given T1 has <tape>
      And // VOL UNIT-T1,REEL-NEW
      And // END
      And the operator will continue
      When the job runs
      Then the system halts with "<halt>", offering to continue
      And T1 begins with VOL1 NEW

      Examples:
        | case            | tape                                                                            | halt               |
        | no volume label | A, *, *                                                                         | no volume label    |
        | the second file | VOL1 OLD, HDR1 ONE, *, A, *, EOF1, *, HDR1 TWO expires=77001, *, *, EOF1, *, * | unexpired file TWO |

    @system3.open.write-ring @case:tinit
    Scenario Outline: TYPE-<type> on a reel without its write-enable ring <outcome>
      Given T1 has VOL1 OLD, * on a protected reel
      And // VOL UNIT-T1,REEL-NEW,TYPE-<type>
      And // END
      When the job runs
      Then the system <outcome>

      Examples:
        | type    | outcome                               |
        | CLEAR   | halts with "has no write-enable ring" |
        | DISPLAY | does not halt                         |

    @system3.tinit.runaway @operator
    Scenario Outline: TYPE-<type> on a new tape runs away
      Given T1 has a blank reel
      And // VOL UNIT-T1,REEL-NEW,TYPE-<type>
      And // END
      When the job runs
      Then the system halts with "and it is no longer ready, as after a tape runaway"
      And the READY lamp is off
      And T1 holds nothing

      Examples:
        | type    |
        | CHECK   |
        | DISPLAY |

    @system3.tinit.display
    Scenario: TYPE-DISPLAY prints the labels as they are, and leaves the tape alone
      Given T1 has VOL1 TAPE01 owner=STORES, HDR1 ONE system=OS360, HDR2 F block=80 record=80, C'UHL1' + X'00' + 75 blanks, *, A
      And T2 has ASCII VOL1 TAPE02, dummy HDR1, *
      And T3 has A, *, *
      And // VOL UNIT-T1,TYPE-DISPLAY
      And // VOL UNIT-T2,TYPE-DISPLAY
      And // VOL UNIT-T3,TYPE-DISPLAY
      And // END
      When the job runs
      Then the printout ends with:
        """
        T1 VOL1TAPE010                              STORES
        T1 HDR1ONE              TAPE0100010001       76001 76001 000000OS360
        T1 HDR2F0008000080
        T1 UHL1.
        T2 VOL1TAPE020
        T3 HAS NO VOLUME LABEL
        """
      And T1 begins with VOL1 TAPE01, HDR1 ONE

    @system3.tinit.files
    Scenario Outline: VOL with <parameters> prints the header labels of as many files as it asks for
      Given T1 has VOL1 V, HDR1 ONE, *, A, *, EOF1, *, HDR1 TWO, *, *, EOF1, *, HDR1 THREE, *, B, *, EOF1, *, *
      And // VOL UNIT-T1,<parameters>
      And // END
      When the job runs
      Then the printout ends with:
        """
        T1 <last but one>
        T1 <last>
        """

      Examples:
        | parameters             | last but one                                                 | last                                                         |
        | TYPE-DISPLAY           | VOL1V     0                                                  | HDR1ONE              V     00010001       76001 76001 000000 |
        | TYPE-DISPLAY,FILES-1   | VOL1V     0                                                  | HDR1ONE              V     00010001       76001 76001 000000 |
        | TYPE-DISPLAY,FILES-2   | HDR1ONE              V     00010001       76001 76001 000000 | HDR1TWO              V     00010002       76001 76001 000000 |
        | TYPE-DISPLAY,FILES-999 | HDR1TWO              V     00010002       76001 76001 000000 | HDR1THREE            V     00010003       76001 76001 000000 |
        | TYPE-DISPLAY,FILES-ALL | HDR1TWO              V     00010002       76001 76001 000000 | HDR1THREE            V     00010003       76001 76001 000000 |

  Rule: Other models and other units

    @system3.tinit.files @case:model-12
    Scenario: The Model 12 refuses FILES on a VOL statement
      Given a System/3 Model 12
      And // LOAD $TINIT,F1
      And // RUN
      And // VOL UNIT-T1,TYPE-DISPLAY,FILES-ALL
      When the job is read
      Then the system halts with "line 3: FILES: only the Model 15 takes it"

    @system3.tinit.files @case:other-models
    Scenario Outline: The Model <model> refuses FILES on a VOL statement
      Given a System/3 Model <model>
      And these statements:
        """
        <load>
        <run>
        // VOL UNIT-T1,TYPE-DISPLAY,FILES-2
        """
      When the job is read
      Then the system halts with "line 3: FILES: only the Model 15 takes it"

      Examples:
        | model          | load              | run    |
        | 10 Card System |                   |        |
        | 8              | // LOAD $TINIT,F1 | // RUN |
        | 10 Disk System | // LOAD $TINIT,F1 | // RUN |

    @system3.tinit.check-halts @case:first-file
    Scenario: On a model without multifile volumes, TYPE-CHECK reads no further than the first header label
      Given a System/3 Model 10 Card System
      And T1 has VOL1 OLD, HDR1 CUT, *, A
      And // VOL UNIT-T1,REEL-NEW
      And // END
      When the job runs
      Then T1 begins with VOL1 NEW

    @system3.recording.bcd-only @case:tinit
    Scenario: ID in small letters is refused for a seven-track volume label
      Given a System/3 with seven tracks on T1
      And // LOAD $TINIT,F1
      And // RUN
      And // VOL UNIT-T1,REEL-NEW,ID-'Stores'
      When the job is read
      Then the system halts with "line 3: ID: a seven-track label cannot hold "t""

    @system3.tinit.density @operator
    Scenario Outline: VOL with <parameters> writes its label at <density> bpi on a <feature> unit
      Given a System/3 with a <feature> 3410
      And T1 has a blank reel
      And // LOAD $TINIT,F1
      And // RUN
      And // VOL UNIT-T1,TYPE-CLEAR,<parameters>
      And // END
      When the job runs
      Then record 1 is recorded at <density> bpi

      Examples:
        | case              | feature      | parameters            | density |
        | Nine tracks       | dual-density | REEL-NEW              | 1600    |
        | Nine tracks, 1600 | dual-density | REEL-NEW,DENSITY-1600 | 1600    |
        | Nine tracks, 800  | dual-density | REEL-NEW,DENSITY-800  | 800     |
        | Seven tracks      | seven-track  | REEL-NEW              | 800     |
        | Seven tracks, 800 | seven-track  | REEL-NEW,DENSITY-800  | 800     |
        | Seven tracks, 556 | seven-track  | REEL-NEW,DENSITY-556  | 556     |
        | Seven tracks, 200 | seven-track  | REEL-NEW,DENSITY-200  | 200     |
