@3410 @host
Feature: Action III, intervention required
  Without device end the command never began, and can wait for the operator. With it, the bit is not the cause.

  @3410.erp.iii.nonexistent
  Scenario: Action III asks nobody to ready a unit that does not exist
    Given a 3410 with a blank reel
    And when asked to intervene, the operator only answers
    When a job runs Read Forward (02) on unit 3
    Then an error is posted for "NONEXISTENT TAPE UNIT"
    And the commands issued are Read Forward to unit 3, Sense to unit 3
    And the console shows "NONEXISTENT TAPE UNIT"

  @3410.erp.iii.not-ready @operator
  Scenario Outline: Action III reissues <command> once the operator has made the unit ready
    Given a 3410 with a reel holding A, B
    And the operator has pressed RESET
    And when asked to intervene, the operator presses START
    When a job runs <command> (<code>)
    Then normal completion is posted
    And the console shows "INTERVENTION REQUIRED"
    And the message has the code TAP002A
    And 1 message has been withdrawn
    # The first reissue is told busy, and takes the device end of becoming ready.
    And the commands issued are <command>, Sense, 2 x <command>
    And the head is after block <block>

    Examples:
      | command             | code | block |
      | Read Forward        | 02   | A     |
      | Write               | 01   | W     |
      | Forward Space Block | 37   | A     |

  @3410.erp.iii.cancelled
  Scenario: Action III posts an error when the operator answers twice without mounting a reel, and then cancels
    Given a 3410 with no reel
    And when asked to intervene, the operator only answers 2 times
    When a job runs Rewind Unload (0F)
    Then an error is posted for "TAPE UNIT NOT READY"
    And the commands issued are 3 x [Rewind Unload, Sense]
    And 2 messages have been withdrawn

  @3410.erp.iii.cancelled @case:unattended
  Scenario: Action III posts an error when there is no operator to ready the unit
    Given a 3410 with no reel
    When a job runs Read Forward (02)
    Then an error is posted for "TAPE UNIT NOT READY"
    And the console shows "INTERVENTION REQUIRED", then "TAPE UNIT NOT READY"

  @3410.erp.message-content @case:intervention
  Scenario: The message that asks for intervention has the address, the command, the status and the sense data
    Given a 3410 with no reel
    When a job runs Read Forward (02)
    Then an error is posted
    And the console line is "TAP002A 180 INTERVENTION REQUIRED, COMMAND 02, STATUS 0200, SENSE 4026.............. | TAP001I 180 TAPE UNIT NOT READY, COMMAND 02, STATUS 0200, SENSE 4026.............."

  @3410.erp.iii.rewind-unload
  Scenario: Action III takes intervention required after Rewind Unload for success
    Given a 3410 with a reel holding A
    When a job runs Rewind Unload (0F)
    Then normal completion is posted
    And the commands issued are Rewind Unload, Sense
    And the console shows nothing

  @3410.erp.iii.ignored @operator @faults
  Scenario: Action III passes over intervention required that comes with device end and a data check
    Given a 3410 with a reel holding A, B
    And the tape is damaged over block A for 1 pass
    And the operator will press RESET just before Start I/O number 2
    And when asked to intervene, the operator presses START
    When a job runs Read Forward (02)
    Then normal completion is posted
    And the commands issued are Read Forward, Sense, Backspace Block, Sense, 2 x Backspace Block, Read Forward
    And the job receives block A
