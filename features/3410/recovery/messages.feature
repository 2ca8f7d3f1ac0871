@3410 @host
Feature: Messages and terminal actions
  Recovery that has run its course tells the operator, then leaves by one of two exits. Terminal Action Ia lets the
  operator have a say, and Ib does not. Either may go on to recovery that the program supplies.

  Rule: A message is complete

    @3410.erp.message-content
    Scenario: An error message has a code, the address, the condition, the command, the status and all nine sense bytes
      Given a 2-unit 3410 Model 3 with no reel
      And a protected reel holding A is mounted on unit 1
      When a job runs Write (01) with block B on unit 1
      Then a check is posted
      And the console line is "TAP001I 181 COMMAND REJECT, COMMAND 01, STATUS ..00, SENSE 804A..........0000"

    @3410.erp.message-content @case:other-unit @operator
    Scenario: An error message leaves another unit's device end out of the status
      Given a 2-unit 3410 with a protected reel holding A
      And a blank reel is mounted on unit 1
      And the operator has pressed RESET on unit 1
      And the operator has pressed START on unit 1
      When a job runs Write (01) with block B
      Then a check is posted
      And the console line is "TAP001I 180 COMMAND REJECT, COMMAND 01, STATUS 0200, SENSE 80................"

    @3410.erp.message-content @case:channel-status @faults
    Scenario: An error message for a channel data check has status but no sense data
      Given a 3410 with a reel holding A
      And the subsystem suffers a channel data check
      When a job runs Read Forward (02)
      Then an error is posted
      And the console line is "TAP001I 180 CHANNEL DATA CHECK, COMMAND 02, STATUS 0C08"

    @3410.erp.message-content @case:in-a-chain @faults
    Scenario: An error message names the command that failed, wherever its data chain broke
      Given a 3410 with a blank reel
      And the subsystem suffers a dead read head
      When a job runs this channel program:
        | command           | data    | flags  |
        | No-Operation (03) |         | CC SLI |
        | Write (01)        | block A | CD     |
        | Command (00)      | block B | SLI    |
      Then an error is posted
      And the console line is "TAP001I 180 EQUIPMENT CHECK, COMMAND 01, STATUS 0E00, SENSE 10................"
      And the program ends at CCW 3

  @faults
  Rule: Terminal Action Ia

    Background:
      Given a 3410 with a reel holding A, B
      And the subsystem suffers a slow channel

    @3410.erp.ia.operator-first
    Scenario: Terminal Action Ia goes to the operator before programmed recovery
      Given the system has programmed recovery
      And when offered a retry, the operator declines
      When a job runs Read Forward (02)
      Then an error is posted for "OVERRUN"
      And recovery exits to the operator, then programmed recovery

    @3410.erp.ia.operator-first @case:programmed-recovery-alone
    Scenario: Terminal Action Ia lets programmed recovery accept an error
      Given the system has programmed recovery that accepts every error
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the console shows "OVERRUN"
      And recovery exits to programmed recovery

    @3410.erp.ia.retry
    Scenario: The operator's retry under Terminal Action Ia begins the count of retries again
      Given when offered a retry, the operator accepts once
      When a job runs Read Forward (02)
      Then an error is posted for "OVERRUN"
      And Read Forward is issued 11 times
      And the console shows "OVERRUN", then "OVERRUN"

    @3410.erp.ia.retry @case:succeeds
    Scenario: Terminal Action Ia skips programmed recovery when the operator's retry succeeds
      Given the system has programmed recovery
      And when offered a retry, the operator repairs the faults and accepts once
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the job receives block A
      And recovery exits to the operator

  Rule: The actions that leave by Terminal Action Ia

    @3410.erp.ia.actions @faults
    Scenario Outline: Action <action> offers the operator a retry before it posts <condition>
      Given a 3410 with a reel holding A, B
      And the tape is positioned after A
      And <cause>
      And when offered a retry, the operator declines
      When a job runs <command>
      Then an error is posted for "<condition>"
      And the console shows "<condition>"
      And recovery exits to the operator

      Examples:
        | action | cause                                                | command           | condition          |
        | IV     | the subsystem suffers a bus-out parity error on data | Write (01)        | BUS OUT CHECK      |
        | V      | the tape is damaged over block B                     | Read Forward (02) | DATA CHECK         |
        | VI     | the subsystem suffers a capstan speed change         | Write (01)        | DATA CHECK         |
        | VII    | the subsystem suffers a channel data check           | Write (01)        | CHANNEL DATA CHECK |
        | VIII   | the subsystem suffers a dead erase head              | Erase Gap (17)    | DATA CHECK         |
        | X      | the subsystem suffers a stalled capstan              | Read Forward (02) | EQUIPMENT CHECK    |

    @3410.erp.ia.actions @case:nonexistent
    Scenario: Action III offers the operator a retry before it posts NONEXISTENT TAPE UNIT
      Given a 3410 with a blank reel
      And when offered a retry, the operator declines
      When a job runs Read Forward (02) on unit 3
      Then an error is posted for "NONEXISTENT TAPE UNIT"
      And recovery exits to the operator

    @3410.erp.ia.actions @case:read-not-turned-round @faults
    Scenario: Action V offers the operator a retry when a read with the skip flag cannot be read opposite
      Given a 3410 with a reel holding A, B
      And the tape is damaged over block A
      And when offered a retry, the operator declines
      When a job runs this channel program:
        | command           | count | flags    |
        | Read Forward (02) | 100   | SKIP SLI |
      Then an error is posted for "DATA CHECK"
      And recovery exits to the operator

    @3410.erp.ia.actions @case:data-chained @faults
    Scenario: Action V offers the operator a retry when a data-chained read cannot be read opposite
      Given a 3410 with a reel holding A, B
      And the tape is damaged over block A
      And when offered a retry, the operator declines
      When a job runs this channel program:
        | command           | count | flags |
        | Read Forward (02) | 40    | CD    |
        | more data         | 60    | SLI   |
      Then an error is posted for "DATA CHECK"
      And recovery exits to the operator

    @3410.erp.ia.actions @case:converted @faults
    Scenario: Action V gives a message and offers a retry when a read through the data converter cannot be read opposite
      Given a seven-track 3410 with an 800-bpi seven-track odd-parity converted reel holding A (60 bytes)
      And the tape is damaged over block A
      And when offered a retry, the operator declines
      When a job runs Mode Set 1 (93), chained to Read Forward (02)
      Then an error is posted for "DATA CHECK"
      And the console shows "DATA CHECK"
      And recovery exits to the operator

    @3410.erp.ia.actions @case:erase-failure @sequencing @faults
    Scenario: Action XI offers the operator a retry before it posts DATA SECURITY ERASE FAILURE
      Given a 3410 with a reel holding A
      And the subsystem suffers lost vacuum in the left column, after 1 good try
      And a selective reset will occur just before Start I/O number 2
      And when offered a retry, the operator declines
      When a job runs Erase Gap (17), chained to Data Security Erase (97)
      Then an error is posted for "DATA SECURITY ERASE FAILURE"
      And recovery exits to the operator

  Rule: Terminal Action Ib

    @3410.erp.ib
    Scenario Outline: Terminal Action Ib does not ask the operator about <condition>
      Given a 3410 with a protected reel holding A
      And the system has programmed recovery
      And when offered a retry, the operator accepts once
      When a job runs <command>
      Then a check is posted for "<condition>"
      And recovery exits to programmed recovery

      Examples:
        | condition      | command              |
        | LOAD POINT     | Backspace Block (27) |
        | COMMAND REJECT | Write Tape Mark (1F) |
