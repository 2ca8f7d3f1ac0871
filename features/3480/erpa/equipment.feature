@3480 @faults
Feature: ERPA codes for failures of the control unit and the drive

  Background:
    Given a 3480 with a cartridge holding A, B, tape mark

  @3480.erpa.22-path-equipment @3480.sense0.equipment-check
  Scenario Outline: 22, path equipment check, for <fault>
    Given a single-control-unit 3480 with a cartridge holding A
    And the subsystem suffers <fault>
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'22'
    And sense bit 0.3 (equipment check) is on

    Examples:
      | fault                  |
      | a drive adapter error  |
      | a buffer error         |
      | a broken internal path |

  @3480.erpa.22-other-control-unit
  Scenario: Two control units have another internal path, but no other drive adapter
    Given a dual-control-unit 3480 with a cartridge holding A, B
    And the subsystem suffers a broken internal path
    Then the next record is A
    Given the subsystem suffers a drive adapter error
    When the host issues Rewind (07)
    Then unit check is presented

  @3480.erpa.2c-permanent-equipment @3480.sense0.equipment-check
  Scenario Outline: 2C, permanent equipment check, in <command>
    Given the tape is positioned after A
    And the subsystem suffers <fault>
    When the host issues <command>
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2C'
    And sense bit 0.3 (equipment check) is on

    Examples:
      | command                  | fault                         |
      | Read (02)                | a microprogram error          |
      | Read Backward (0C)       | a control unit hardware error |
      | Forward Space Block (37) | a microprogram error          |
      | Write Tape Mark (1F)     | a control unit hardware error |

  @3480.erpa.2d-erase-failure @3480.sense0.equipment-check @case:error
  Scenario: 2D, Data Security Erase failure
    Given the subsystem suffers an erase failure
    When the host issues Erase Gap (17), chained to Data Security Erase (97)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2D'
    And sense bit 0.3 (equipment check) is on

  @3480.erpa.2d-erase-failure @case:not-ready @sequencing @operator
  Scenario: 2D, when the drive goes not ready
    Given the host has left Erase Gap (17), chained to Data Security Erase (97) running
    When the operator sets Ready Switch to Not Ready
    And the host waits
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2D'

  @3480.erpa.32-load-assistance
  Scenario: 32, loss of tension
    Given the subsystem suffers lost tape tension once
    When the host issues Forward Space Block (37)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'32'

  @3480.erpa.32-not-ready
  Scenario: The drive is then not ready
    Given the subsystem suffers lost tape tension once
    When the host issues Forward Space Block (37)
    Then unit check is presented
    And sense bit 0.1 (intervention required) is on

  @3480.erpa.35-drive-equipment @3480.erpa.35-check-message @3480.sense0.equipment-check
  Scenario: 35, drive equipment check, and again for Load Display
    Given the subsystem suffers a drive hardware error
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'35'
    And sense bit 0.3 (equipment check) is on
    When the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'35'

  @3480.erpa.35-check-message @case:display @operator
  Scenario: The check code takes the display, until the drive is loaded again
    Given the host has issued Load Display (9F) with X'20' + C'KEEP 001        '
    And the subsystem suffers a drive hardware error
    When the host issues Rewind (07)
    Then unit check is presented
    And the display does not show "KEEP 001"
    When the faults are repaired
    And a blank cartridge is mounted
    And the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
    Then the display shows "MESSAGE1"

  @3480.erpa.35-no-check-message
  Scenario: An error of the control unit puts no check code on the drive
    Given the subsystem suffers a microprogram error
    When the host issues Read (02)
    Then unit check is presented
    When the faults are repaired
    And the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
    Then the command ends normally

  @3480.erpa.36-patch-load @3480.sense0.equipment-check @operator
  Scenario: 36, drive patch load failure
    Given the subsystem suffers a patch load failure
    When the operator sets Drive Power to Off
    And the operator sets Drive Power to On
    And the host issues Rewind (07)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'36'
    And sense bit 0.3 (equipment check) is on

  @3480.erpa.42-degraded-mode
  Scenario: 42, degraded mode
    Given the subsystem suffers a failed buffer segment once
    When the host issues Read (02), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'42'
    And the tape begins with A

  @3480.erpa.47-control-unit-error @3480.sense0.equipment-check
  Scenario: 47, control unit error
    Given the subsystem suffers an unrecoverable check 1 error once
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'47'
    And sense bit 0.3 (equipment check) is on
    And the tape begins with A

  @3480.erpa.4a-erp-failed @3480.sense0.equipment-check
  Scenario: 4A, control unit recovery failed
    Given the subsystem suffers a data handling error
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'4A'
    And sense bit 0.3 (equipment check) is on

  @3480.erpa.4b-incompatible @3480.sense0.equipment-check @operator
  Scenario: 4B, control unit and drive incompatible
    Given the subsystem suffers missing patches
    When the operator sets Drive Power to Off
    And the operator sets Drive Power to On
    And the host issues Rewind (07)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'4B'
    And sense bit 0.3 (equipment check) is on

  @3480.erpa.4c-recovered-check-one
  Scenario: 4C, recovered check 1 failure
    Given the subsystem suffers a recoverable check 1 error once
    When the host issues Read (02), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'4C'

  @3480.erpa.news-comes-later
  Scenario Outline: The Read that met the cause of <erpa> is completed, and the next command is told
    Given the subsystem suffers <fault>
    When the host issues Read (02), chained to Synchronize (43)
    Then unit check is presented
    And the area of CCW 1 holds block A
    And sense bit 0.6 (unit check timing) is on

    Examples:
      | erpa | fault                            |
      | 21   | data streaming errors            |
      | 42   | a failed buffer segment once     |
      | 4C   | a recoverable check 1 error once |
