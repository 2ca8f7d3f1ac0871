@system3 @host
Feature: Tape Sort
  The sort's own statements are in another manual, so the specification is given as data.

  Rule: Records and fields

    Background:
      Given a System/3
      And T2 has *, *
      And T3 has *, *
      And T4 has *, *
      And // FILE NAME-INPUT,UNIT-T1,REEL-NL,RECL-18
      And // FILE NAME-OUTPUT,UNIT-T4,REEL-NL
      And // FILE NAME-WORK1,UNIT-T2,REEL-NL
      And // FILE NAME-WORK2,UNIT-T3,REEL-NL
      And // FILE NAME-WORK3,UNIT-T4,REEL-NL

    Scenario Outline: Tape Sort <behaviour>
      Given T1 has <input>, *, *
      When Tape Sort runs with:
        """
        recordTypes: [{ control: [<control>], data: [<data>] }]
        """
      Then T4 begins with <output>, *, *

      @system3.sort.sequence
      Examples:
        | case                 | behaviour                                    | control                                                  | data               | input                  | output                 |
        | Ascending, as EBCDIC | sorts into ascending EBCDIC sequence         | { from: 1, to: 2 }                                       |                    | "B1", "1A", "AZ", "a " | "a ", "AZ", "B1", "1A" |
        | Descending           | sorts into descending sequence               | { from: 1, to: 2, descending: true }                     |                    | "B1", "1A", "AZ"       | "1A", "B1", "AZ"       |
        | One up and one down  | sorts one control field up and the next down | { from: 1, to: 1 }, { from: 2, to: 2, descending: true } |                    | "B1", "A1", "B2", "A2" | "A2", "A1", "B2", "B1" |
        | Data plays no part   | takes no account of data fields in sorting   | { from: 2, to: 2 }                                       | { from: 1, to: 1 } | "A2", "Z1"             | "1Z", "2A"             |

      @system3.sort.fields
      Examples:
        | case                   | behaviour                                             | control                                | data                                   | input                | output                 |
        | In the order specified | writes control and data fields in the order specified | { from: 5, to: 6 }, { from: 1, to: 1 } | { from: 8, to: 9 }, { from: 3, to: 3 } | "123456789A"         | "561893"               |
        | Control and data both  | repeats a control field as a data field               | { from: 2, to: 3 }                     | { from: 1, to: 4 }                     | "123456"             | "231234"               |
        | A longer record        | writes a longer record than it read                   | { from: 18, to: 18 }                   | { from: 1, to: 18 }                    | "123456789ABCDEFGHI" | C'I123456789ABCDEFGHI' |

      @system3.sort.numbers
      Examples:
        | case     | behaviour                       | control                            | data | input                                                                              | output                                                                             |
        | Unpacked | sorts unpacked numbers by value | { from: 1, to: 2, type: unpacked } |      | "12", "0J", "09", "1K", "0A"                                                       | "1K", "0J", "0A", "09", "12"                                                       |
        | Packed   | sorts packed numbers by value   | { from: 1, to: 2, type: packed }   |      | X'100F' + 16 blanks, X'099C' + 16 blanks, X'001D' + 16 blanks, X'002B' + 16 blanks | X'002B' + 16 blanks, X'001D' + 16 blanks, X'099C' + 16 blanks, X'100F' + 16 blanks |

    @system3.sort.fields @case:dropped
    Scenario: Tape Sort drops the control fields from its output if asked to
      Given T1 has "2PLUM", "1PEAR", *, *
      When Tape Sort runs with:
        """
        dropControlFields: true
        recordTypes: [{ control: [{ from: 1, to: 1 }], data: [{ from: 2, to: 18 }] }]
        """
      Then T4 begins with "PEAR", "PLUM", *

    @system3.sort.numbers @case:equal
    Scenario: Records with equal control fields keep their order through several merges of Tape Sort
      Given T1 has "B1", "A2", "B3", "A4", "A5", "B6", "A7", *, *
      And the sort has 18 bytes of storage for records
      When Tape Sort runs with:
        """
        recordTypes: [{ control: [{ from: 1, to: 1 }], data: [{ from: 2, to: 2 }] }]
        """
      Then T4 begins with "A2", "A4", "A5", "A7", "B1", "B3", "B6", *

    Scenario Outline: Tape Sort selects <records>
      Given T1 has "1 2", "2 2", "3 2", "J 2", *, *
      When Tape Sort runs with:
        """
        recordTypes: [{ when: [<tests>], control: [{ from: 1, to: 1 }] }]
        """
      Then T4 begins with <output>

      @system3.sort.selection
      Examples:
        | case             | records                                     | tests                                                   | output           |
        | EQ a constant    | records whose field equals a constant       | { from: 1, to: 2, is: EQ, operand: '2' }                | "2", *           |
        | NE a constant    | records whose field differs from a constant | { from: 1, to: 1, is: NE, operand: '2' }                | "J", "1", "3", * |
        | LT a field       | records whose field is less than another    | { from: 1, to: 1, is: LT, operand: { from: 3, to: 3 } } | "J", "1", *      |
        | LE a field       | records whose field is at most another      | { from: 1, to: 1, is: LE, operand: { from: 3, to: 3 } } | "J", "1", "2", * |
        | GT a field       | records whose field is greater than another | { from: 1, to: 1, is: GT, operand: { from: 3, to: 3 } } | "3", *           |
        | GE a constant    | records whose field is at least a constant  | { from: 1, to: 1, is: GE, operand: '2' }                | "2", "3", *      |
        | None is selected | nothing where no record passes the test     | { from: 1, to: 1, is: EQ, operand: '9' }                | *, *             |

      @system3.sort.numbers @case:selection
      Examples:
        | case                | records                                            | tests                                                                   | output           |
        | With a number       | records whose number is above a negative constant  | { from: 1, to: 1, type: unpacked, is: GT, operand: -1 }                 | "1", "2", "3", * |
        | With a longer field | records whose number equals that in a longer field | { from: 1, to: 1, type: unpacked, is: EQ, operand: { from: 2, to: 3 } } | "2", *           |

    @system3.sort.numbers @case:value
    Scenario Outline: Tape Sort selects the record whose <type> field is minus 123
      Given T1 has <other> + 15 blanks, <wanted> + 15 blanks, *, *
      When Tape Sort runs with:
        """
        recordTypes: [{ when: [{ from: 1, to: 3, type: <type>, is: EQ, operand: -123 }], control: [{ from: 1, to: 3 }] }]
        """
      Then T4 begins with <wanted> + 15 blanks, *

      Examples:
        | type     | wanted      | other       |
        | unpacked | X'F1 F2 D3' | X'F1 F2 F3' |
        | packed   | X'00 12 3D' | X'00 12 3C' |

    @system3.sort.selection @system3.sort.and-or @case:combined
    Scenario: Tape Sort selects records that pass two tests together, or else a third
      Given T1 has "1 2", "2 2", "3 2", "J 2", *, *
      When Tape Sort runs with:
        """
        recordTypes:
          - when: [{ from: 1, to: 1, is: GE, operand: '1' }, { from: 1, to: 1, is: LT, operand: { from: 3, to: 3 } }]
            orWhen: [[{ from: 1, to: 1, is: EQ, operand: '3' }]]
            control: [{ from: 1, to: 1 }]
        """
      Then T4 begins with "1", "3", *

    @system3.sort.record-types @system3.sort.audit
    Scenario: Tape Sort sorts two record types together, omits a third, and counts them
      Given T1 has "D300PEN", "CINK100", "X000", "D200CANCEL", "D150PAPER", *, *
      When Tape Sort runs with:
        """
        recordTypes:
          - { when: [{ from: 5, to: 10, is: EQ, operand: CANCEL }], omit: true }
          - when: [{ from: 1, to: 1, is: EQ, operand: D }]
            control: [{ from: 2, to: 4 }]
            data: [{ from: 1, to: 1 }, { from: 5, to: 18 }, { from: 1, to: 1 }]
          - when: [{ from: 1, to: 1, is: EQ, operand: C }]
            control: [{ from: 5, to: 7, type: character, descending: false }]
            data: [{ from: 1, to: 4 }]
        """
      Then the printout ends with:
        """
        5 RECORDS READ, 3 SELECTED, 3 WRITTEN
        """
      And T4 begins with C'100CINK            ', C'150DPAPER         D', C'300DPEN           D', *

    @system3.sort.diagnostics
    Scenario Outline: Tape Sort diagnoses a specification with <fault>
      Given T1 has "PEAR", *, *
      When Tape Sort runs with:
        """
        recordTypes: [<types>]
        """
      Then the system halts with "<halt>"

      Examples:
        | case                | fault                                       | types                                                                                  | halt                                                                     |
        | Nothing included    | every record omitted                        | { omit: true }                                                                         | the specification includes no records                                    |
        | No control field    | no control field                            | { data: [{ from: 1, to: 4 }] }                                                         | record type 1: the control fields take 1 to 256 bytes                    |
        | Before the record   | a field that begins before the record       | { control: [{ from: 0, to: 4 }] }                                                      | record type 1: 0 to 4 is no field of the input record                    |
        | Beyond the record   | a field that ends beyond the record         | { control: [{ from: 1, to: 4 }], data: [{ from: 5, to: 19 }] }                         | 5 to 19 is no field of the input record                                  |
        | Back to front       | a field that ends before it begins          | { when: [{ from: 1, to: 1, is: EQ, operand: { from: 4, to: 3 } }] }                    | 4 to 3 is no field of the input record                                   |
        | A number for text   | a number compared with characters           | { when: [{ from: 1, to: 1, is: EQ, operand: 1 }] }                                     | a constant is a whole number for a numeric field, and text for any other |
        | Text for a number   | text compared with a packed field           | { when: [{ from: 1, to: 1, type: packed, is: EQ, operand: A }] }                       | a constant is a whole number for a numeric field                         |
        | A fraction          | a fraction for a constant                   | { orWhen: [[{ from: 1, to: 1, type: packed, is: EQ, operand: 1.5 }]] }                 | a constant is a whole number for a numeric field                         |
        | Too long a constant | a constant longer than its field            | { when: [{ from: 1, to: 3, is: EQ, operand: PEAR }] }                                  | the constant PEAR is longer than its field                               |
        | Unlike fields       | compared fields of unequal length           | { when: [{ from: 1, to: 1, is: EQ, operand: { from: 2, to: 3 } }] }                    | fields of characters must be equally long to be compared                 |
        | Unlike lengths      | record types whose keys differ in length    | { control: [{ from: 1, to: 2 }] }, { control: [{ from: 1, to: 3 }] }                   | record type 2: the control fields differ from those of the first         |
        | Unlike directions   | record types whose keys differ in direction | { control: [{ from: 1, to: 2 }] }, { control: [{ from: 1, to: 2, descending: true }] } | record type 2: the control fields differ                                 |
        | Unlike kinds        | record types whose keys differ in kind      | { control: [{ from: 1, to: 2 }] }, { control: [{ from: 1, to: 2, type: packed }] }     | record type 2: the control fields differ                                 |

  Rule: Input and output files

    Background:
      Given a System/3
      And T2 has *, *
      And T3 has *, *
      And // FILE NAME-WORK1,UNIT-T2,REEL-NL
      And // FILE NAME-WORK2,UNIT-T3,REEL-NL
      And // FILE NAME-WORK3,UNIT-T1,REEL-NL,DEFER-YES

    Scenario Outline: Tape Sort sorts input with <in> to output with <out>
      Given T1 has <input>
      And T4 has <scratch>
      And // FILE NAME-INPUT,UNIT-T1,<in>
      And // FILE NAME-OUTPUT,UNIT-T4,<out>
      When Tape Sort runs with:
        """
        untranslatedAscii: <untranslated>
        recordTypes: [{ when: [{ from: 1, to: 1, is: NE, operand: B }], control: [{ from: 1, to: 1 }] }]
        """
      Then T4 begins with <output>

      @system3.sort.fixed
      Examples:
        | case    | untranslated | in                      | input                      | out             | scratch | output              |
        | Blocked | false        | REEL-NL,RECL-18,BLKL-54 | "C" + "A" + "E", "D", *, * | REEL-NL,BLKL-36 | *, *    | "A" + "C", "D" + "E" |

      @system3.sort.translated
      Examples:
        | case            | untranslated | in                       | input                                                  | out               | scratch         | output                              |
        | ASCII to EBCDIC | false        | REEL-V,ASCII-YES,RECL-18 | ASCII VOL1 V, HDR1 INPUT, *, "1", "B", "A", *, EOF1, * | REEL-NL           | *, *            | "A", "1", *                         |
        | And back again  | false        | REEL-V,ASCII-YES,RECL-18 | ASCII VOL1 V, HDR1 INPUT, *, "1", "B", "A", *, EOF1, * | REEL-W,ASCII-YES  | ASCII VOL1 W, * | ASCII VOL1, HDR1, HDR2, *, "A", "1" |
        | EBCDIC to ASCII | false        | REEL-NL,RECL-18          | "1", "B", "A", *, *                                    | REEL-NL,ASCII-YES | *, *            | ASCII "A", "1", *                   |

      @system3.sort.untranslated
      Examples:
        | case         | untranslated | in              | input                        | out     | scratch | output                 |
        | As it stands | true         | REEL-NL,RECL-18 | ASCII "B", "A", "1", *, *    | REEL-NL | *, *    | ASCII "1", "A", "B", * |

    @case:refused
    Scenario Outline: Tape Sort <behaviour>
      Given T1 has A (300 bytes), *, *
      And T4 has *, *
      And // FILE NAME-INPUT,UNIT-T1,<in>
      And // FILE NAME-OUTPUT,UNIT-T4,<out>
      When Tape Sort runs with:
        """
        untranslatedAscii: <untranslated>
        recordTypes: [{ control: [<control>] }]
        """
      Then the system <outcome>

      @system3.sort.control-length
      Examples:
        | case      | behaviour                                  | untranslated | in               | out     | control                                      | outcome                                             |
        | 256 bytes | takes control fields of 256 bytes in all   | false        | REEL-NL,RECL-300 | REEL-NL | { from: 1, to: 200 }, { from: 245, to: 300 } | does not halt                                       |
        | 257 bytes | refuses control fields of 257 bytes in all | false        | REEL-NL,RECL-300 | REEL-NL | { from: 1, to: 200 }, { from: 244, to: 300 } | halts with "the control fields take 1 to 256 bytes" |

      @system3.sort.fixed
      Examples:
        | case            | behaviour                            | untranslated | in               | out              | control            | outcome                                                        |
        | Variable        | refuses variable input records       | false        | REEL-NL,RECFM-V  | REEL-NL          | { from: 1, to: 2 } | halts with "RECFM: Tape Sort does not support V records"       |
        | Variable output | refuses variable output records      | false        | REEL-NL,RECL-300 | REEL-NL,RECFM-VB | { from: 1, to: 2 } | halts with "RECFM: Tape Sort does not support VB records"      |
        | No length       | refuses unlabeled input without RECL | false        | REEL-NL          | REEL-NL          | { from: 1, to: 2 } | halts with "RECL: the sort needs it where there is no label 2" |

      @system3.sort.untranslated
      Examples:
        | case              | behaviour                                      | untranslated | in               | out               | control                                                | outcome                                                                             |
        | Labeled input     | cannot sort labeled ASCII untranslated         | true         | REEL-V,RECL-300  | REEL-NL           | { from: 1, to: 2 }                                     | halts with "to sort ASCII as it stands, INPUT must be unlabeled and not translated" |
        | Labeled output    | cannot write untranslated ASCII with labels    | true         | REEL-NL,RECL-300 | RETAIN-1          | { from: 1, to: 2 }                                     | halts with "OUTPUT must be unlabeled"                                               |
        | Translated output | refuses to translate what it read untranslated | true         | REEL-NL,RECL-300 | REEL-NL,ASCII-YES | { from: 1, to: 2 }                                     | halts with "OUTPUT must be unlabeled and not translated"                            |
        | A number          | cannot sort untranslated ASCII by a number     | true         | REEL-NL,RECL-300 | REEL-NL           | { from: 3, to: 3 }, { from: 1, to: 2, type: unpacked } | halts with "untranslated ASCII can be compared only as characters"                  |

    @system3.sort.untranslated @case:selection
    Scenario: Tape Sort cannot select untranslated ASCII records by comparing numbers
      Given T1 has ASCII "1", *, *
      And // FILE NAME-INPUT,UNIT-T1,REEL-NL,RECL-18
      And // FILE NAME-OUTPUT,UNIT-T4,REEL-NL,DEFER-YES
      When Tape Sort runs with:
        """
        untranslatedAscii: true
        recordTypes: [{ when: [{ from: 1, to: 1, type: unpacked, is: EQ, operand: 1 }], control: [{ from: 1, to: 1 }] }]
        """
      Then the system halts with "untranslated ASCII can be compared only as characters"

    @system3.sort.work-files @case:input-and-output
    Scenario Outline: Tape Sort halts without an <missing> file
      Given // FILE NAME-<given>,UNIT-T4,REEL-NL,DEFER-YES
      When Tape Sort runs with:
        """
        recordTypes: [{ control: [{ from: 1, to: 1 }] }]
        """
      Then the system halts with "there is no FILE statement for <missing>"

      Examples:
        | missing | given  |
        | INPUT   | OUTPUT |
        | OUTPUT  | INPUT  |
