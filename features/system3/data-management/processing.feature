@system3 @host
Feature: Processing and closing a file

  Background:
    Given a System/3

  @system3.process.consecutive
  Scenario: Consecutive input returns the records in the order written, up to the tape mark
    Given T1 has *, *
    And // FILE NAME-DATA,UNIT-T1,REEL-NL,RECL-80,BLKL-160
    When the program writes C, A, B
    And the program reads its file
    Then the records read are C, A, B
    Given T1 has A, *, B, *, *
    When the program reads its file
    Then the record read is A

  Rule: Trailer labels

    @system3.process.trailer-checked
    Scenario: Input halts where the trailer label counts more blocks than were read
      Given T1 has VOL1 TAPE01, HDR1 DATA, *, A, B, *, EOF1 count=3, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the system halts with "the trailer on T1 counts 000003 blocks, not 2"

    @system3.process.trailer-fields
    Scenario Outline: The operator may continue after a halt because the trailer <trailer> <halt>
      Given T1 has VOL1 TAPE01, HDR1 DATA, HDR2 F block=80 record=80, *, A, *, <trailer>, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01
      And the operator will continue
      When the program reads its file
      Then the system halts with "the trailer on T1 <halt>", offering to continue
      And the record read is A

      Examples:
        | trailer              | halt                                        |
        | EOF1 OTHER           | is that of OTHER, not DATA                  |
        | EOF1 count=0         | counts 000000 blocks, not 1                 |
        | EOF1, EOF2 V         | gives another record format than the header |
        | EOF1, EOF2 block=160 | gives another record format than the header |
        | EOF1, EOF2 record=40 | gives another record format than the header |

    @system3.process.trailer-fields @case:millions
    Scenario: A count of millions of zero in EOF1, as later systems write it, is accepted
      Given T1 has VOL1 TAPE01, HDR1 DATA, *, A, *, EOF1 millions=0, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the record read is A

    @system3.process.trailer-fields @system3.label1.unverified
    Scenario Outline: The trailer <trailer> passes for one block, since System/3 does not use the bytes of the millions
      Given T1 has VOL1 TAPE01, HDR1 DATA, *, A, *, <trailer>, *, *
      And // FILE NAME-DATA,UNIT-T1,REEL-TAPE01
      When the program reads its file
      Then the record read is A

      Examples:
        | trailer            |
        | EOF1 millions=1    |
        | EOF1 millions=9999 |

  Rule: END

    Background:
      Given T1 has A, B, *, C, *, *

    @system3.process.end @system3.syntax.defaults
    Scenario Outline: After an input file with <parameters>, the tape <state>
      Given // FILE NAME-DATA,UNIT-T1,<parameters>
      When the program reads 1 record
      Then T1 <state>

      Examples:
        | parameters         | state            |
        | REEL-NL            | is at load point |
        | REEL-NL,END-REWIND | is at load point |
        | REEL-NL,END-LEAVE  | stands before B  |
        | REEL-NL,END-UNLOAD | is unloaded      |

    @system3.process.end @case:output
    Scenario Outline: After an output file with <parameters>, the tape <state>
      Given // FILE NAME-DATA,UNIT-T1,<parameters>
      When the program writes D
      Then T1 <state>

      Examples:
        | parameters         | state            |
        | REEL-NL            | is at load point |
        | REEL-NL,END-REWIND | is at load point |
        | REEL-NL,END-UNLOAD | is unloaded      |

    @system3.process.end @case:termination
    Scenario: END-UNLOAD does not unload the tape until the job ends
      Given // FILE NAME-ONE,UNIT-T1,REEL-NL,END-UNLOAD
      And // FILE NAME-TWO,UNIT-T1,REEL-NL,SEQNUM-2
      When the program reads ONE, then TWO
      Then the records read are A, B, C
      And T1 is unloaded

    @system3.process.leave-position
    Scenario: After a whole file, END-LEAVE leaves the tape where the next file would begin
      Given T2 has VOL1 TAPE02, *
      And // FILE NAME-DATA,UNIT-T2,REEL-TAPE02,END-LEAVE
      When the program writes A
      Then T2 stands before *
      Given // FILE NAME-DATA,UNIT-T1,REEL-NL,END-LEAVE
      When the program reads its file
      Then T1 stands before C

  @system3.process.recovery @faults
  Rule: Errors on the tape

    Scenario: Input recovers from a data check that is gone at the third try
      Given T1 has A, B, *, *
      And the tape is damaged over block B for 2 passes
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program reads its file
      Then the records read are A, B

    @case:permanent
    Scenario: Input halts at a permanent data check
      Given T1 has A, B, *, *
      And the tape is damaged over block B
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program reads its file
      Then the system halts with "T1 cannot read: DATA CHECK", offering nothing

    @case:first-record
    Scenario: A tape whose first record cannot be read is not taken for unlabeled
      Given T1 has A, *, *
      And the tape is damaged over block A when reading
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program writes B
      Then the system halts with "T1 cannot read: DATA CHECK"

    @case:write
    Scenario: Output skips a bad stretch of tape
      Given T1 has *, *
      And the tape is damaged for the next 8 inches when writing
      And // FILE NAME-DATA,UNIT-T1,REEL-NL
      When the program writes A, B
      Then T1 begins with A, B, *, *
