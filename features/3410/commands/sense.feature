@3410
Feature: Sense (04)
  Sense fetches the state of the addressed unit, and the reasons for the last unit check.

  @3410.sense.nine-bytes
  Scenario: There are nine sense bytes
    Given a 3410 with a reel holding A
    When the host issues Sense (04) for 24 bytes
    Then the command ends normally
    And 9 bytes are transferred

  @3410.sense.selected-unit
  Scenario: Each unit answers for itself
    Given a 2-unit 3410 with a blank reel
    And a protected blank reel is mounted on unit 1
    When the host issues Sense (04) to unit 1
    Then sense bit 1.6 (file protected) is on
    When the host issues Sense (04) to unit 0
    Then sense bit 1.6 (file protected) is off

  @3410.sense.last-operation
  Scenario: A good command after a rejected one leaves no trace of it
    Given a 3410 with a reel holding A
    When the host issues Command (FF)
    Then unit check is presented
    When the host issues Read Forward (02)
    Then sense bit 0.0 (command reject) is off

  @3410.sense.what-counts-as-last @case:rejected @faults
  Scenario: So does a rejected command after a failed one
    Given a 3410 with a reel holding A
    And the subsystem suffers a slow channel
    When the host issues Read Forward (02)
    Then unit check is presented
    When the host issues Command (FF)
    Then unit check is presented
    And sense bit 0.5 (overrun) is off

  @3410.sense.what-counts-as-last @case:erase-fails-later @sequencing @operator
  Scenario: An erase that fails after another unit's command is the last operation
    Given a 2-unit 3410 with a blank reel
    And a reel holding X is mounted on unit 1
    And the host has left Erase Gap (17), chained to Data Security Erase (97) running
    And the host has issued Read Forward (02) to unit 1
    When the operator presses RESET
    And the host waits
    Then unit check is presented
    And sense bit 4.1 (tape unit reject) is on

  @3410.sense.kept
  Scenario Outline: A command reject is still there after <command>
    Given a 3410 with a reel holding A
    When the host issues Command (FF)
    Then unit check is presented
    When the host issues <command>
    And the host issues Sense (04)
    Then sense bit 0.0 (command reject) is on

    Examples:
      | command           |
      | Sense (04)        |
      | No-Operation (03) |

  @3410.sense.outlasts-a-rewind @sequencing
  Scenario: It is still there when another unit has finished rewinding
    Given a 2-unit 3410 with a reel holding A, B
    And a blank reel is mounted on unit 1
    And the tape is positioned after B
    And the host has left Rewind (07) running
    When the host issues Command (FF) to unit 1
    Then unit check is presented
    When the host waits
    And the host issues Sense (04) to unit 1
    Then sense bit 0.0 (command reject) is on

  @3410.sense.unused-bits
  Scenario: Unused bits are off
    Given a 3410 with a reel holding A
    When the host issues Read Forward (02)
    Then sense bit 3.7 (not used) is off
    And sense bit 4.3 (not used) is off
    And sense bit 4.4 (not used) is off
    And sense bit 4.7 (not used) is off
    And sense bit 7.5 (not used) is off
    And sense bit 7.6 (not used) is off
    And sense bit 7.7 (not used) is off
    And sense bit 8.0 (not used) is off
    And sense bit 8.2 (not used) is off
    And sense bit 8.6 (not used) is off
    And sense bit 8.7 (not used) is off
    And the data read is block A
