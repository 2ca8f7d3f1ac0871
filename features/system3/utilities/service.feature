@system3 @host
Feature: Tape Dump and the error statistics

  Rule: Tape Dump

    Background:
      Given a System/3 Model 10 Card System

    @system3.dump.list
    Scenario: Tape Dump lists blocks in hexadecimal and as characters, up to a tape mark
      Given T1 has C'PEARS AND PLUMS' + X'00 FF 81', C'SIXTEEN LETTERS!', *, A
      When Tape Dump is asked to list on T1
      Then the printout is:
        """
        BLOCK OF 18 BYTES
        D7C5C1D9E240C1D5C440D7D3E4D4E200  PEARS AND PLUMS.
        FF81                              .a
        BLOCK OF 16 BYTES
        E2C9E7E3C5C5D540D3C5E3E3C5D9E25A  SIXTEEN LETTERS!
        TAPE MARK
        """
      And T1 stands before A

    @system3.dump.move
    Scenario: Tape Dump spaces a block forward and backward, and rewinds
      Given T2 has A, B, C
      When Tape Dump is asked to forward space block on T2
      Then T2 stands before B
      When Tape Dump is asked to backspace block on T2
      Then T2 stands before B
      When Tape Dump is asked to rewind on T2
      Then T2 is at load point

    @system3.dump.list @case:not-ready
    Scenario: Tape Dump waits for a reel, and needs no write-enable ring
      Given the operator will retry once T1 has * on a protected reel
      When Tape Dump is asked to list on T1
      Then the system halts with "T1 is not ready"
      And the printout is:
        """
        TAPE MARK
        """

  Rule: Error statistics

    @system3.errors.card-system @system3.errors.counters @faults
    Scenario: Error Summary adds up the cards of two runs of Error Logout
      Given a System/3 Model 10 Card System
      And T1 has VOL1 TAPE01, HDR1 DATA, *, A, *, EOF1, *, *
      And the tape is damaged over block A for 3 passes
      And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01
      When the program reads its file
      And Error Logout runs
      And the program reads its file
      And Error Logout runs
      And Error Summary runs
      Then the printout is:
        """
           VOLUME      READS  TEMP READ  PERM READ     WRITES TEMP WRITE PERM WRITE
        T1                 2          0          0          0          0          0
        T1 TAPE01         12          1          0          0          0          0
        """

    @system3.errors.card-system @case:bad-card
    Scenario: Error Summary reads only the cards of Error Logout
      Given a System/3 Model 10 Card System
      When Error Summary runs with the extra card "T1 TAPE01 000000001"
      Then the system halts with "card 1 was not punched by Error Logout"

    @system3.errors.counters @case:labels
    Scenario: The error statistics count labels as blocks, and tape marks only when they are read
      Given a System/3 with seven tracks on T1
      And T1 has VOL1 TAPE01, * on an 800-bpi seven-track even-parity translated reel
      And // FILE NAME-DATA,UNIT-T1
      When the program writes A
      And Volume Error Summary runs
      Then the printout is:
        """
           VOLUME      READS  TEMP READ  PERM READ     WRITES TEMP WRITE PERM WRITE
        T1                 1          0          0          0          0          0
        T1 TAPE01          1          0          0          5          0          0
        """

    @system3.errors.disk-system @system3.errors.counters @faults
    Scenario: Volume Error Summary prints the errors of several jobs
      Given a System/3 Model 12
      And T2 has *, *
      And the tape is damaged for the next 8 inches on unit 1 when writing
      And // FILE NAME-DATA,UNIT-T2,REEL-NL
      When the program writes A, B
      Given T1 has C, D, *, *
      And the tape is damaged over block D
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program reads its file
      Then the system halts with "T1 cannot read: DATA CHECK"
      Given the tape is damaged everywhere when writing
      When the program writes E
      Then the system halts with "T1 cannot write: "
      When Volume Error Summary runs
      Then the printout is:
        """
           VOLUME      READS  TEMP READ  PERM READ     WRITES TEMP WRITE PERM WRITE
        T1                 4          0          1          1          0          1
        T2                 1          0          0          2          1          0
        """

    @system3.errors.disk-system @system3.errors.counters @case:other-disk-models
    Scenario Outline: Volume Error Summary prints what processing has counted on the Model <model>
      Given a System/3 Model <model>
      And T1 has *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program writes A, B
      And Volume Error Summary runs
      Then the printout ends with:
        """
        T1                 1          0          0          2          0          0
        """

      Examples:
        | model          |
        | 8              |
        | 10 Disk System |
        | 15             |

  @case:other-model
  Scenario Outline: The Model <model> has no <utility>
    Given a System/3 Model <model>
    When <action>
    Then the system halts with "the Model <model> has no <utility>"

    @system3.dump.list
    Examples:
      | utility   | model | action                           |
      | Tape Dump | 15    | Tape Dump is asked to list on T1 |

    @system3.errors.card-system
    Examples:
      | utility       | model | action             |
      | Error Logout  | 8     | Error Logout runs  |
      | Error Summary | 12    | Error Summary runs |

    @system3.errors.disk-system
    Examples:
      | utility              | model          | action                    |
      | Volume Error Summary | 10 Card System | Volume Error Summary runs |
