@3410 @host
Feature: Messages and terminal actions
  Recovery that has run its course tells the operator, then leaves by one of two exits. Terminal Action Ia lets the
  operator have a say, and Ib does not. Either may go on to recovery that the program supplies.

  Rule: A message is complete

    @3410.erp.message-content
    Scenario: Code, address, condition, command, status and all nine sense bytes
      Given a 2-unit 3410 Model 3 with no reel
      And a protected reel holding A is mounted on unit 1
      When a job runs Write (01) with block B on unit 1
      Then a check is posted
      And the console line is "TAP001I 181 COMMAND REJECT, COMMAND 01, STATUS ..00, SENSE 804A..........0000"

    @3410.erp.message-content @case:other-unit @operator
    Scenario: Another unit's device end is no part of the status
      Given a 2-unit 3410 with a protected reel holding A
      And a blank reel is mounted on unit 1
      And the operator has pressed RESET on unit 1
      And the operator has pressed START on unit 1
      When a job runs Write (01) with block B
      Then a check is posted
      And the console line is "TAP001I 180 COMMAND REJECT, COMMAND 01, STATUS 0200, SENSE 80................"

    @3410.erp.message-content @case:channel-status @faults
    Scenario: Without unit check there is status but no sense data
      Given a 3410 with a reel holding A
      And the subsystem suffers a channel data check
      When a job runs Read Forward (02)
      Then an error is posted
      And the console line is "TAP001I 180 CHANNEL DATA CHECK, COMMAND 02, STATUS 0C08"

    @3410.erp.message-content @case:in-a-chain @faults
    Scenario: The command is the one that failed, wherever its data chain broke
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
    Scenario: The operator comes before programmed recovery
      Given the system has programmed recovery
      And when offered a retry, the operator declines
      When a job runs Read Forward (02)
      Then an error is posted for "OVERRUN"
      And recovery exits to the operator, then programmed recovery

    @3410.erp.ia.operator-first @case:programmed-recovery-alone
    Scenario: Programmed recovery has the last word
      Given the system has programmed recovery that accepts every error
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the console shows "OVERRUN"
      And recovery exits to programmed recovery

    @3410.erp.ia.retry
    Scenario: A retry begins the count again
      Given when offered a retry, the operator accepts once
      When a job runs Read Forward (02)
      Then an error is posted for "OVERRUN"
      And Read Forward is issued 11 times
      And the console shows "OVERRUN", then "OVERRUN"

    @3410.erp.ia.retry @case:succeeds
    Scenario: A retry that succeeds needs no further exit
      Given the system has programmed recovery
      And when offered a retry, the operator repairs the faults and accepts once
      When a job runs Read Forward (02)
      Then normal completion is posted
      And the job receives block A
      And recovery exits to the operator

  Rule: Terminal Action Ib

    @3410.erp.ib
    Scenario Outline: The operator is not asked about <condition>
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
