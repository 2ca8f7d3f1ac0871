@3410 @host
Feature: The checking order, and the actions that do not retry
  Figure 6 ranks the status and sense bits. The first one that is on, among those that apply to the kind of command,
  chooses the action.

  Rule: With no error there is nothing to do

    Background:
      Given a 3410 with a reel holding A, tape mark, B

    @3410.erp.no-error
    Scenario: Recovery does nothing after a good Read Forward
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the job receives block A
      And the commands issued are Read Forward
      And the console shows nothing

    @3410.erp.no-error @case:tape-mark
    Scenario: Recovery lets a tape mark end a chain, and posts normal completion
      When a job runs Read Forward (02), chained to Read Forward (02), chained to Read Forward (02)
      Then normal completion is posted
      And unit exception is presented
      And the program ends at CCW 2
      And the job receives no data
      And the next record is B

    @3410.erp.no-error @case:end-of-chain
    Scenario: Recovery does not run a CCW that nothing is chained to
      When a job runs this channel program:
        | command           | flags |
        | Read Forward (02) | SLI   |
        | Rewind (07)       | SLI   |
      Then normal completion is posted
      And the program ends at CCW 1
      And the job receives block A

    @3410.erp.no-error @case:data-chained
    Scenario Outline: Recovery hands over the data of a data-chained <command> in the order of the tape
      Given the tape is positioned after <start>
      When a job runs this channel program:
        | command   | count | flags |
        | <command> | 30    | CD    |
        | more data | 70    | SLI   |
      Then normal completion is posted
      And the job receives block <read>

      Examples:
        | command            | start         | read |
        | Read Forward (02)  | the tape mark | B    |
        | Read Backward (0C) | A             | A    |

    @3410.erp.busy @sequencing
    Scenario: Recovery waits for a rewinding unit, and starts the command again
      Given the tape is positioned after B
      And the host has left Rewind (07) running
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the job receives block A
      And the commands issued are 2 x Read Forward

    @3410.erp.busy @case:channel @sequencing
    Scenario: Recovery waits for a channel that has a read under way, and starts the command again
      Given the host starts Read Forward (02)
      When a job runs Backspace Block (27)
      Then normal completion is posted
      And the commands issued are 2 x Backspace Block
      And the next record is A

  Rule: The actions that end at once

    @3410.erp.sense-first @3410.erp.equipment-check @faults
    Scenario Outline: Recovery posts an error for equipment check on <command>, with no retry
      Given a 3410 with a reel holding A
      And the subsystem suffers a stalled capstan once
      When a job runs <command> (<code>)
      Then an error is posted for "EQUIPMENT CHECK"
      And the commands issued are <command>, Sense
      And the console shows "EQUIPMENT CHECK"
      And unit check is presented
      And the completion has X'10' in sense byte 0

      Examples:
        | command             | code |
        | Read Forward        | 02   |
        | Write               | 01   |
        | Forward Space Block | 37   |

    @3410.erp.command-reject
    Scenario Outline: Recovery posts a check and a message for command reject on <command> (<code>)
      Given a 3410 with a protected reel holding A
      When a job runs <command> (<code>)
      Then a check is posted for "COMMAND REJECT"
      And the commands issued are <command>, Sense
      And the console shows "COMMAND REJECT"

      Examples:
        | command         | code |
        | Write           | 01   |
        | Write Tape Mark | 1F   |
        | Command         | FE   |

    @3410.erp.load-point
    Scenario Outline: Recovery posts a check, with no message, for <command> at load point
      Given a 3410 with a reel holding A
      When a job runs <command> (<code>)
      Then a check is posted for "LOAD POINT"
      And the commands issued are <command>, Sense
      And the console shows nothing

      Examples:
        | command         | code |
        | Read Backward   | 0C   |
        | Backspace Block | 27   |

    @3410.erp.converter-check
    Scenario: Recovery posts a check and a message for data converter check
      Given a seven-track 3410 with an 800-bpi seven-track odd-parity reel holding A (82 bytes)
      When a job runs Mode Set 1 (93), chained to Read Forward (02) without SLI
      Then a check is posted for "DATA CONVERTER CHECK"
      And the commands issued are Mode Set 1 + Read Forward, Sense
      And the console shows "DATA CONVERTER CHECK"

    @3410.erp.not-capable
    Scenario: Recovery posts an error and a message for not capable
      Given a single-density 3410 with an 800-bpi reel holding A
      When a job runs Read Forward (02)
      Then an error is posted for "NOT CAPABLE"
      And the commands issued are Read Forward, Sense
      And the console shows "NOT CAPABLE"

    @3410.erp.not-capable.retry
    Scenario: After not capable, each retry that the operator asks for is one try from load point
      Given a single-density 3410 with an 800-bpi reel holding A
      And when offered a retry, the operator accepts once
      When a job runs Read Forward (02)
      Then an error is posted for "NOT CAPABLE"
      And the commands issued are Read Forward, Sense, Rewind, Read Forward, Sense

    @3410.erp.no-sense-bit @3410.erp.order @sequencing
    Scenario: Recovery posts an error for a unit check on Write whose cause a reset has cleared
      Given a 3410 with a protected reel holding A
      And a selective reset will occur just before Start I/O number 2
      When a job runs Write (01) with block B
      Then an error is posted for "UNIT CHECK"
      And the commands issued are Write, Sense
      And the console shows "UNIT CHECK"

    @3410.erp.erase-failure @sequencing @faults
    Scenario: Recovery posts an error for sense bit 7.4 when a reset has cleared the other causes
      Given a 3410 with a reel holding A
      And the subsystem suffers lost vacuum in the left column, after 1 good try
      And a selective reset will occur just before Start I/O number 2
      When a job runs Erase Gap (17), chained to Data Security Erase (97)
      Then an error is posted for "DATA SECURITY ERASE FAILURE"
      And the commands issued are Erase Gap + Data Security Erase, Sense
      And the console shows "DATA SECURITY ERASE FAILURE"

    @3410.erp.program-errors
    Scenario: Recovery posts a check, with no message, for incorrect length
      Given a 3410 with a reel holding A
      When a job runs Read Forward (02) for 81 bytes without SLI, chained to Rewind (07)
      Then a check is posted for "INCORRECT LENGTH"
      And the program ends at CCW 1
      And the console shows nothing

    @3410.erp.program-errors @case:protection-check @faults
    Scenario Outline: Recovery posts a check, with no message, for protection check on <command>
      Given a 3410 with a reel holding A
      And the subsystem suffers a protection check once
      When a job runs <command> (<code>) without SLI
      Then a check is posted for "PROTECTION CHECK"
      And the commands issued are <command>
      And the console shows nothing

      Examples:
        | command      | code |
        | Read Forward | 02   |
        | Write        | 01   |

    @3410.erp.program-errors @case:program-check
    Scenario Outline: Recovery posts a check, with no message, for program check on <command>
      Given a 3410 with a reel holding A
      When a job runs this channel program:
        | command   | count | flags |
        | <command> | 0     | SLI   |
      Then a check is posted for "PROGRAM CHECK"
      And the console shows nothing

      Examples:
        | command           |
        | Read Forward (02) |
        | Write (01)        |

    @3410.erp.unlisted-conditions
    Scenario: Recovery posts a check for program check on a control command
      Given a 3410 with a reel holding A
      When a job runs Rewind (07) for 0 bytes
      Then a check is posted for "CHANNEL CHECK"
      And the console shows nothing

    @3410.erp.unlisted-conditions @case:not-operational
    Scenario: Recovery posts an error for an address that no control unit answers
      Given a 3410 with a reel holding A
      When a job runs Read Forward (02) on unit 15
      Then an error is posted for "NOT OPERATIONAL"
      And the commands issued are Read Forward to unit 15
      And the console line is "TAP001I 18F NOT OPERATIONAL, COMMAND 02, STATUS 0000"

  Rule: Of two conditions, the higher decides

    # No device shows all of these at once. So each row is put to recovery directly, with every row below it on as well.
    # The figure's first row, unit check, only calls for the Sense. Its fourteenth is a unit check that nothing explains.
    @3410.erp.order @case:figure-6
    Scenario: Recovery takes the action of the highest row of Figure 6 that is on and applies to the command
      Then recovery checks in this order:
        | indicator          | condition                   | read | write | control |
        | sense bit 0.3      | EQUIPMENT CHECK             | X    | X     | X       |
        | sense bit 0.2      | BUS OUT CHECK               | IV   | IV    | IV      |
        | sense bit 0.1      | INTERVENTION REQUIRED       | III  | III   | III     |
        | sense bit 0.0      | COMMAND REJECT              | XIII | XIII  | XIII    |
        | sense bit 0.5      | OVERRUN                     | VII  | VII   |         |
        | sense bit 1.4      | LOAD POINT                  | XII  |       | XII     |
        | sense bit 0.4      | DATA CHECK                  | V    | VI    | VIII    |
        | sense bit 7.4      | DATA SECURITY ERASE FAILURE |      |       | XI      |
        | channel data check | CHANNEL DATA CHECK          | VII  | VII   | VII     |
        | sense bit 0.7      | DATA CONVERTER CHECK        | XIII |       |         |
        | sense bit 1.7      | NOT CAPABLE                 | IX   |       |         |
        | sense bit 5.3      | ID BURST CHECK              |      | XIV   | XIV     |
        | unit check         | UNIT CHECK                  | X    | X     | X       |
        | chaining check     | CHAINING CHECK              | VII  |       |         |
        | program check      | PROGRAM CHECK               | XII  | XII   |         |
        | protection check   | PROTECTION CHECK            | XII  | XII   |         |
        | incorrect length   | INCORRECT LENGTH            | XII  | XII   |         |

    @3410.erp.order @case:writing @faults
    Scenario Outline: Recovery of a Write deals with <higher> before <lower>
      Given a 3410 with a reel holding A
      And the tape is positioned after A
      And the subsystem suffers <higher> once
      And the subsystem suffers <lower> once
      When a job runs Write (01) with block B
      Then <completion> is posted
      And the commands issued are Write, Sense<recovery>

      Examples:
        | higher                         | lower                  | completion        | recovery                            |
        | a dead read head               | a capstan speed change | an error          |                                     |
        | a bus-out parity error on data | a capstan speed change | normal completion | , Backspace Block, Write            |
        | a slow channel                 | a capstan speed change | normal completion | , Backspace Block, Write            |
        | a capstan speed change         | a channel data check   | normal completion | , Backspace Block, Erase Gap, Write |

    @3410.erp.order @case:named @faults
    Scenario Outline: Recovery names <condition> when a Write suffers both <higher> and <lower>
      Given a 3410 with a blank reel
      And the subsystem suffers <higher>
      And the subsystem suffers <lower>
      When a job runs Write (01) with block A
      Then an error is posted for "<condition>"

      Examples:
        | condition          | higher                         | lower                                |
        | EQUIPMENT CHECK    | a dead read head               | a bus-out parity error on data       |
        | BUS OUT CHECK      | a bus-out parity error on data | a slow channel                       |
        | DATA CHECK         | a capstan speed change         | a badly written identification burst |
        | CHANNEL DATA CHECK | a channel data check           | a badly written identification burst |

    @3410.erp.order @case:erasure @faults
    Scenario: Recovery deals with equipment check before the data security erase bit
      Given a 3410 with a reel holding A
      And the subsystem suffers lost vacuum in the left column, after 1 good try
      When a job runs Erase Gap (17), chained to Data Security Erase (97)
      Then an error is posted for "EQUIPMENT CHECK"

    @3410.erp.order @case:not-ready
    Scenario: Recovery deals with intervention required before command reject
      Given a 3410 with no reel
      When a job runs Command (FF)
      Then an error is posted for "TAPE UNIT NOT READY"

    @3410.erp.order @case:incorrect-length @faults
    Scenario: Recovery of a read deals with data check before incorrect length
      Given a 3410 with a reel holding A
      And the tape is damaged over block A for 1 pass
      When a job runs Read Forward (02) for 100 bytes without SLI
      Then a check is posted for "INCORRECT LENGTH"
      And the commands issued are Read Forward, Sense, Backspace Block, Read Forward
      And the job receives block A

    @3410.erp.order @3410.erp.program-errors @case:incorrect-length-writing @faults
    Scenario: Recovery of a Write without SLI deals with data check before incorrect length
      Given a 3410 with a blank reel
      And the subsystem suffers a capstan speed change once
      When a job runs Write (01) with block A without SLI
      Then a check is posted for "INCORRECT LENGTH"
      And the commands issued are Write, Sense, Backspace Block, Erase Gap, Write
