@system3 @host
Feature: The FILE statement
  An error names the line, the keyword and the rule.

  Scenario Outline: FILE <parameters> is accepted
    Given a System/3 with seven tracks on T1
    And // FILE <parameters>
    When the job is read
    Then the system does not halt

    @system3.file.name
    Examples:
      | parameters            |
      | NAME-A,UNIT-T2        |
      | NAME-Z1234567,UNIT-T2 |

    @system3.file.alphabet
    Examples:
      | parameters                  |
      | NAME-$#@,UNIT-T2,LABEL-#    |
      | NAME-@$,UNIT-T3,LABEL-$     |
      | NAME-#1,UNIT-T4,LABEL-@     |

    @system3.file.unit
    Examples:
      | parameters                |
      | NAME-A,UNIT-T4            |
      | NAME-A,UNIT-'T4,T2,T1,T3' |

    @system3.file.serial
    Examples:
      | parameters                     |
      | NAME-A,UNIT-T2,REEL-1          |
      | NAME-A,UNIT-T2,REEL-'TAPE01,B' |

    @system3.vol1.special-characters
    Examples:
      | parameters |
      | NAME-A,UNIT-T2,REEL-A-1/76 |

    @system3.file.retain
    Examples:
      | parameters                |
      | NAME-A,UNIT-T2,RETAIN-0   |
      | NAME-A,UNIT-T2,RETAIN-007 |
      | NAME-A,UNIT-T2,RETAIN-999 |

    @system3.file.density
    Examples:
      | parameters                  |
      | NAME-A,UNIT-T1,DENSITY-200  |
      | NAME-A,UNIT-T1,DENSITY-556  |
      | NAME-A,UNIT-T1,DENSITY-800  |
      | NAME-A,UNIT-T2,DENSITY-800  |
      | NAME-A,UNIT-T2,DENSITY-1600 |

    @system3.file.combinations
    Examples:
      | parameters                                           |
      | NAME-A,UNIT-T1,CONVERT-OFF,TRANSLATE-OFF,PARITY-ODD  |
      | NAME-A,UNIT-T1,CONVERT-OFF,TRANSLATE-OFF,PARITY-EVEN |
      | NAME-A,UNIT-T1,CONVERT-OFF,TRANSLATE-ON,PARITY-ODD   |
      | NAME-A,UNIT-T1,CONVERT-OFF,TRANSLATE-ON,PARITY-EVEN  |
      | NAME-A,UNIT-T1,CONVERT-ON,TRANSLATE-OFF,PARITY-ODD   |

    @system3.file.seqnum
    Examples:
      | parameters                      |
      | NAME-A,UNIT-T2,SEQNUM-9999      |
      | NAME-A,UNIT-T2,REEL-NS,SEQNUM-X |

  @case:refused
  Scenario Outline: FILE <parameters> is refused
    Given a System/3 with seven tracks on T1
    And // FILE <parameters>
    When the job is read
    Then the system halts with "line 1: <halt>"

    @system3.file.required
    Examples:
      | parameters | halt                                |
      | UNIT-T2    | NAME: every FILE statement needs it |
      | NAME-A     | UNIT: every FILE statement needs it |

    @system3.file.name
    Examples:
      | parameters             | halt                                                        |
      | NAME-ABCDEFGHI,UNIT-T2 | NAME: a name is a letter and up to 7 more letters or digits |
      | NAME-1A,UNIT-T2        | NAME: a name is a letter                                    |
      | NAME-A.B,UNIT-T2       | NAME: a name is a letter                                    |

    @system3.file.unit
    Examples:
      | parameters          | halt                                    |
      | NAME-A,UNIT-T5      | UNIT: T5 is none of T1, T2, T3, T4      |
      | NAME-A,UNIT-'T2,T0' | UNIT: T0 is none of T1, T2, T3, T4      |
      | NAME-A,UNIT-T2,T3   | UNIT: a list must be enclosed in quotes |

    @system3.file.serial
    Examples:
      | parameters                   | halt                                               |
      | NAME-A,UNIT-T2,REEL-TAPE001  | REEL: it takes 1 to 6 characters                   |
      | NAME-A,UNIT-T2,REEL-'A,,B'   | REEL: it takes 1 to 6 characters                   |
      | NAME-A,UNIT-T2,REEL-'C D'    | REEL: a volume serial has no quote, comma or blank |
      | NAME-A,UNIT-T2,REEL-'E''F'   | REEL: a volume serial has no quote, comma or blank |
      | NAME-A,UNIT-T2,REEL-ONE,TWO  | REEL: a list must be enclosed in quotes            |

    @system3.file.count
    Examples:
      | parameters                    | halt                                         |
      | NAME-A,UNIT-T2,REEL-'NL,0'    | REEL: 0 is not a number from 1 to 9999       |
      | NAME-A,UNIT-T2,REEL-'NS,TWO'  | REEL: TWO is not a number from 1 to 9999     |
      | NAME-A,UNIT-T2,REEL-'BLP,1,2' | REEL: only a number of volumes may follow BLP |

    @system3.file.label
    Examples:
      | parameters                         | halt                                                   |
      | NAME-A,UNIT-T2,LABEL-ABCDEFGHI     | LABEL: it takes 1 to 8 characters                      |
      | NAME-A,UNIT-T2,LABEL-'123456789'   | LABEL: it takes 1 to 8 characters                      |
      | NAME-A,UNIT-T2,LABEL-' '           | LABEL: it takes 1 to 8 characters                      |
      | NAME-A,UNIT-T2,LABEL-1976A         | LABEL: unless it is in quotes, it begins with a letter |
      | NAME-A,UNIT-T2,LABEL-'A,B'         | LABEL: a label has no comma                            |
      | NAME-A,UNIT-T2,LABEL-A,B,END-LEAVE | LABEL: a list must be enclosed in quotes               |
      | NAME-A,UNIT-T2,LABEL-O'NEIL        | LABEL: quotes go in pairs around the whole parameter   |

    @system3.file.printable
    Examples:
      | parameters                 | halt                                                |
      | NAME-A,UNIT-T2,LABEL-'5 €' | LABEL: it takes only the printing characters of ASCII |
      | NAME-A,UNIT-T2,REEL-ÉTÉ    | REEL: it takes only the printing characters of ASCII  |

    @system3.recording.bcd-only
    Examples:
      | parameters                 | halt                                       |
      | NAME-A,UNIT-T1,LABEL-'May' | LABEL: a seven-track label cannot hold "a" |
      | NAME-A,UNIT-T1,REEL-A:1    | REEL: a seven-track label cannot hold ":"  |

    @system3.file.date
    Examples:
      | parameters                  | halt                                        |
      | NAME-A,UNIT-T2,DATE-310176  | DATE: 310176 is no date of the form mmddyy  |
      | NAME-A,UNIT-T2,DATE-10176   | DATE: 10176 is no date of the form mmddyy   |
      | NAME-A,UNIT-T2,DATE-0101761 | DATE: 0101761 is no date of the form mmddyy |
      | NAME-A,UNIT-T2,DATE-X010176 | DATE: X010176 is no date of the form mmddyy |

    @system3.file.retain
    Examples:
      | parameters                      | halt                                       |
      | NAME-A,UNIT-T2,RETAIN-1000      | RETAIN: 1000 is not a number from 0 to 999 |
      | NAME-A,UNIT-T2,RETAIN-1E1       | RETAIN: 1E1 is not a number from 0 to 999  |
      | NAME-A,UNIT-T2,REEL-NL,RETAIN-1 | RETAIN: it cannot be used with REEL-NL     |
      | NAME-A,UNIT-T2,REEL-NS,RETAIN-1 | RETAIN: it cannot be used with REEL-NS     |

    @system3.file.not-with-blp
    Examples:
      | parameters                          | halt                                    |
      | NAME-A,UNIT-T2,REEL-BLP,LABEL-B     | LABEL: it cannot be used with REEL-BLP  |
      | NAME-A,UNIT-T2,REEL-BLP,DATE-010176 | DATE: it cannot be used with REEL-BLP   |
      | NAME-A,UNIT-T2,REEL-BLP,RETAIN-0    | RETAIN: it cannot be used with REEL-BLP |

    @system3.file.density
    Examples:
      | parameters                  | halt                                          |
      | NAME-A,UNIT-T1,DENSITY-1600 | DENSITY: seven-track tape takes 200, 556, 800 |
      | NAME-A,UNIT-T2,DENSITY-556  | DENSITY: nine-track tape takes 800, 1600      |
      | NAME-A,UNIT-T2,DENSITY-200  | DENSITY: nine-track tape takes 800, 1600      |
      | NAME-A,UNIT-T2,DENSITY-6250 | DENSITY: 6250 is none of 200, 556, 800, 1600  |

    @system3.file.seven-track-only
    Examples:
      | parameters                     | halt                                      |
      | NAME-A,UNIT-T2,CONVERT-OFF     | CONVERT: it is for seven-track tape only  |
      | NAME-A,UNIT-T2,TRANSLATE-ON    | TRANSLATE: it is for seven-track tape only |
      | NAME-A,UNIT-'T1,T2',PARITY-ODD | PARITY: it is for seven-track tape only   |
      | NAME-A,UNIT-T1,ASCII-YES       | ASCII: seven-track tape cannot hold ASCII |

    @system3.file.combinations
    Examples:
      | parameters                                          | halt                                       |
      | NAME-A,UNIT-T1,CONVERT-ON,TRANSLATE-OFF,PARITY-EVEN | PARITY: it cannot be EVEN with CONVERT-ON  |
      | NAME-A,UNIT-T1,CONVERT-ON,TRANSLATE-ON,PARITY-ODD   | TRANSLATE: it cannot be ON with CONVERT-ON |
      | NAME-A,UNIT-T1,CONVERT-ON,TRANSLATE-ON,PARITY-EVEN  | TRANSLATE: it cannot be ON with CONVERT-ON |

    @system3.file.seqnum
    Examples:
      | parameters                      | halt                                                  |
      | NAME-A,UNIT-T2,SEQNUM-0         | SEQNUM: 0 is not a number from 1 to 9999              |
      | NAME-A,UNIT-T2,SEQNUM-10000     | SEQNUM: 10000 is not a number from 1 to 9999          |
      | NAME-A,UNIT-T2,REEL-NS,SEQNUM-2 | SEQNUM: files with nonstandard labels cannot be counted |

  @system3.file.by-model
  Scenario Outline: At a FILE statement with <parameter>, the Model <model> <outcome>
    Given a System/3 Model <model>
    And // FILE NAME-A,UNIT-T1,<parameter>
    When the job is read
    Then the system <outcome>

    Examples:
      | case              | model          | parameter        | outcome                                                           |
      | Cards, RECFM      | 10 Card System | RECFM-F          | halts with "RECFM: the Model 10 Card System does not take it"     |
      | Cards, CONVERT    | 10 Card System | CONVERT-OFF      | halts with "CONVERT: the Model 10 Card System does not take it"   |
      | Cards, TRANSLATE  | 10 Card System | TRANSLATE-ON     | halts with "TRANSLATE: the Model 10 Card System does not take it" |
      | Cards, PARITY     | 10 Card System | PARITY-ODD       | halts with "PARITY: the Model 10 Card System does not take it"    |
      | Cards, BLP        | 10 Card System | REEL-BLP         | halts with "REEL: the Model 10 Card System does not take BLP"     |
      | Cards, 556 bpi    | 10 Card System | DENSITY-556      | halts with "DENSITY: nine-track tape takes 800, 1600"             |
      | Cards, no REEL    | 10 Card System | RETAIN-1         | does not halt                                                     |
      | Cards, SEQNUM     | 10 Card System | SEQNUM-1         | halts with "SEQNUM: only the Model 15 takes it"                   |
      | Model 8, SEQNUM   | 8              | SEQNUM-1         | halts with "SEQNUM: only the Model 15 takes it"                   |
      | Model 10, SEQNUM  | 10 Disk System | SEQNUM-1         | halts with "SEQNUM: only the Model 15 takes it"                   |
      | Model 12, SEQNUM  | 12             | SEQNUM-X         | halts with "SEQNUM: only the Model 15 takes it"                   |
      | Model 15D, SEQNUM | 15D            | SEQNUM-1         | does not halt                                                     |
      | Model 8, the rest | 8              | REEL-BLP,RECFM-F | does not halt                                                     |

  @system3.file.required @case:reel
  Scenario: An input file needs REEL, and an output file does not
    Given a System/3
    And T1 has VOL1 TAPE01, *
    And // FILE NAME-A,UNIT-T1
    When the program writes A
    And the program reads its file
    Then the system halts with "line 1: REEL: an input file needs it"

  @system3.file.required @case:every-model
  Scenario Outline: The Model <model> needs NAME and UNIT for a file, REEL for input, and no other keyword
    Given a System/3 Model <model>
    And T1 has VOL1 TAPE01, *
    And // FILE NAME-A,UNIT-T1
    When the program writes A
    And the program reads its file
    Then the system halts with "REEL: an input file needs it"
    Given // FILE NAME-A,UNIT-T1,REEL-TAPE01
    When the program reads its file
    Then the record read is A
    Given // FILE UNIT-T1,REEL-TAPE01
    When the job is read
    Then the system halts with "NAME: every FILE statement needs it"
    Given // FILE NAME-A,REEL-TAPE01
    When the job is read
    Then the system halts with "UNIT: every FILE statement needs it"

    Examples:
      | model          |
      | 10 Card System |
      | 8              |
      | 10 Disk System |
      | 12             |
      | 15             |

  @system3.file.label @case:blank
  Scenario: A blank is part of LABEL only inside quotes
    Given a System/3
    And T1 has VOL1 TAPE01, *
    And // FILE NAME-A,UNIT-T1,LABEL-'PAY ROLL'
    When the program writes A
    Given // FILE NAME-A,UNIT-T1,REEL-TAPE01,LABEL-PAY ROLL
    When the program reads its file
    Then the system halts with "T1 has the file PAY ROLL, not PAY"

  @system3.file.label
  Scenario Outline: LABEL-<label> is written in HDR1 as the file's name
    Given a System/3
    And T1 has VOL1 TAPE01, *
    And // FILE NAME-A,UNIT-T1,REEL-TAPE01,LABEL-<label>
    When the program writes A
    Then T1 begins with VOL1, HDR1 <name>
    When the program reads its file
    Then the record read is A

    Examples:
      | label       | name     |
      | P.ROLL-1    | P.ROLL-1 |
      | '1976/mar'  | 1976/mar |
      | 'O''NEIL  ' | O'NEIL   |

  @system3.file.date @case:format
  Scenario Outline: On a Model <model> set to <format>, with DATE-<date> for a file of 1 February 1970, the <outcome>
    Given a System/3 Model <model>
    And the system's date format is <format>
    And T1 has VOL1 TAPE01, HDR1 A created=70032, *, A, *, EOF1, *, *
    And // FILE NAME-A,UNIT-T1,REEL-TAPE01,DATE-<date>
    When the program reads its file
    Then the <outcome>

    Examples:
      | case                     | model          | format | date   | outcome                                              |
      | Month first              | 15             | mmddyy | 020170 | record read is A                                     |
      | Day first                | 15             | ddmmyy | 010270 | record read is A                                     |
      | Day first, by mistake    | 15             | mmddyy | 010270 | system halts with "no file created on 70002"         |
      | Month first, by mistake  | 15             | ddmmyy | 020170 | system halts with "no file created on 70002"         |
      | Cards, month first       | 10 Card System | ddmmyy | 020170 | record read is A                                     |
      | Cards, day first         | 10 Card System | mmddyy | 010270 | record read is A                                     |
      | Cards, neither           | 10 Card System | mmddyy | 131370 | system halts with "of the form mmddyy or ddmmyy"     |
