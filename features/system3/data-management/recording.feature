@system3 @host
Feature: Densities and the seven-track options

  Rule: Nine tracks

    Background:
      Given a System/3 with a dual-density 3410

    @operator
    Scenario Outline: Output with <parameters> on a tape of <before> bpi is recorded at <after> bpi
      Given T1 has <tape> on a <before>-bpi reel
      And // FILE NAME-DATA,UNIT-T1,<parameters>
      When the program writes A
      Then block A is recorded at <after> bpi
      When the program reads its file
      Then the record read is A

      @system3.recording.unlabeled-density
      Examples:
        | parameters           | tape | before | after |
        | REEL-NL              | *, * | 800    | 1600  |
        | REEL-NL,DENSITY-1600 | *, * | 800    | 1600  |
        | REEL-NL,DENSITY-800  | *, * | 1600   | 800   |

      @system3.recording.labeled-density
      Examples:
        | parameters               | tape           | before | after |
        | REEL-TAPE01,DENSITY-800  | VOL1 TAPE01, * | 1600   | 1600  |
        | REEL-TAPE01,DENSITY-1600 | VOL1 TAPE01, * | 800    | 800   |

    @system3.recording.labeled-density @case:input
    Scenario Outline: Input with <parameters> reads a tape of <density> bpi without a halt
      Given T1 has <tape>, *, * on a <density>-bpi reel
      And // FILE NAME-DATA,UNIT-T1,<parameters>
      When the program reads its file
      Then the record read is A

      Examples:
        | parameters           | tape    | density |
        | REEL-NL,DENSITY-800  | A       | 1600    |
        | REEL-NL,DENSITY-1600 | A       | 800     |
        | REEL-NS,DENSITY-1600 | L, *, A | 800     |

  Rule: Seven tracks

    Background:
      Given a System/3 with seven tracks on T1

    @system3.recording.seven-track-density @operator
    Scenario Outline: A seven-track file with <parameters> is written and read at <density> bpi
      Given T1 has *, * on a <density>-bpi seven-track reel
      And // FILE NAME-DATA,UNIT-T1,<parameters>
      When the program writes 18 zero bytes
      Then record 1 is recorded at <density> bpi on 7 tracks
      When the program reads its file
      Then the record read is 18 zero bytes

      Examples:
        | parameters          | density |
        | RECL-18,REEL-NL             | 800     |
        | RECL-18,REEL-NL,DENSITY-200 | 200     |
        | RECL-18,REEL-NL,DENSITY-556 | 556     |
        | RECL-18,REEL-NL,DENSITY-800 | 800     |

    @operator
    Scenario Outline: With <parameters>, seven tracks record C'AB1' as <three> with <parity> parity, and read it as <read>
      Given T1 has *, * on an 800-bpi seven-track reel
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,<parameters>
      When the program writes C'AB1AB1AB1AB1AB1AB1'
      Then record 1 is recorded at 800 bpi on 7 tracks with <parity> parity
      And record 1 has the characters X'<three> <three> <three> <three> <three> <three>'
      When the program reads its file
      Then the record read is X'<read> <read> <read> <read> <read> <read>'

      @system3.recording.plain
      Examples:
        | parameters                        | parity | three    | read     |
        | RECL-18                           | odd    | 01 02 31 | 01 02 31 |
        | RECL-18,CONVERT-OFF,TRANSLATE-OFF | odd    | 01 02 31 | 01 02 31 |

      @system3.recording.parity
      Examples:
        | parameters          | parity | three    | read     |
        | RECL-18,PARITY-ODD  | odd    | 01 02 31 | 01 02 31 |
        | RECL-18,PARITY-EVEN | even   | 01 02 31 | 01 02 31 |

      @system3.recording.convert
      Examples:
        | parameters         | parity | three       | read     |
        | RECL-18,CONVERT-ON | odd    | 30 1C 0B 31 | C1 C2 F1 |

      @system3.recording.translate
      Examples:
        | parameters                       | parity | three    | read     |
        | RECL-18,TRANSLATE-ON             | odd    | 31 32 01 | C1 C2 F1 |
        | RECL-18,TRANSLATE-ON,PARITY-EVEN | even   | 31 32 01 | C1 C2 F1 |

    @system3.recording.convert @case:variable
    Scenario: Variable records on seven tracks need CONVERT-ON
      Given T1 has *, * on an 800-bpi seven-track reel
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-VB,RECL-204,BLKL-400
      When the program writes A (200 bytes)
      Then the system halts with "CONVERT: variable records on seven-track tape need it ON"
      Given // FILE NAME-DATA,UNIT-T1,REEL-NL,RECFM-VB,RECL-204,BLKL-400,CONVERT-ON
      When the program writes A, B (7 bytes)
      And the program reads its file
      Then the records read are A, B

    @system3.label2.technique @operator
    Scenario Outline: HDR2 and EOF2 give the recording technique of a seven-track file with <parameters>
      Given T1 has VOL1 TAPE01, * on an 800-bpi seven-track even-parity translated reel
      And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01,<parameters>
      When the program writes nothing
      Then T1 holds VOL1, HDR1, HDR2 technique=<technique>, *, *, EOF1, EOF2 technique=<technique>, *, *
      When the program reads its file
      Then no record is read

      Examples:
        | parameters               | technique |
        | CONVERT-ON               | C         |
        | PARITY-EVEN              | E         |
        | TRANSLATE-ON             | T         |
        | TRANSLATE-ON,PARITY-EVEN | ET        |
        | PARITY-ODD               |           |

    @system3.label2.mismatch @case:technique
    Scenario: The recording technique in HDR2 must match the FILE statement on seven tracks, but not on nine
      Given T1 has VOL1 TAPE01, HDR1 DATA, HDR2 F block=80 record=80 technique=C, *, *, EOF1, *, * on an 800-bpi seven-track even-parity translated reel
      And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01,TRANSLATE-ON
      When the program reads its file
      Then the system halts with "HDR2 on T1 gives the recording technique "C", not "T""
      Given T2 has VOL1 TAPE01, HDR1 DATA, HDR2 F block=80 record=80 technique=C, *, A, *, EOF1, *, *
      And // FILE NAME-DATA,UNIT-T2,REEL-TAPE01
      When the program reads its file
      Then the record read is A

    @system3.recording.seven-track-labels @operator
    Scenario: Seven-track labels are in even-parity BCD, though the data is converted
      Given T1 has VOL1 TAPE01, * on a 556-bpi seven-track even-parity translated reel
      And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01,DENSITY-556,CONVERT-ON
      When the program writes A
      Then record 2 is recorded at 556 bpi on 7 tracks with even parity
      And record 5 is recorded at 556 bpi on 7 tracks with odd parity
      When the program reads its file
      Then the record read is A

    @system3.recording.seven-track-labels @case:old-data @operator
    Scenario: Old seven-track data in another mode does not stop unlabeled output
      Given T1 has A, *, * on an 800-bpi seven-track odd-parity reel
      And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-18,TRANSLATE-ON,PARITY-EVEN
      When the program writes "PEAR"
      And the program reads its file
      Then the record read is "PEAR"
