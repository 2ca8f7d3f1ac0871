@3480 @faults
Feature: ERPA codes for failures of the control unit and the drive

  Background:
    Given a 3480 with a cartridge holding A, B, tape mark

  @3480.erpa.22-path-equipment @3480.sense0.equipment-check
  Scenario Outline: ERPA 22 (path equipment check) reports <fault>
    Given a single-control-unit 3480 with a cartridge holding A
    And the subsystem suffers <fault>
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'22'
    # @3480.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on

    Examples:
      | fault                  |
      | a drive adapter error  |
      | a buffer error         |
      | a broken internal path |

  @3480.erpa.22-path-equipment @case:named-path @multipath
  Scenario: With ERPA 22 for a broken internal path, sense byte 2 names the channel adapter that was in use
    Given a single-control-unit 3480 with a cartridge holding A
    And the subsystem suffers a broken internal path
    When path B issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'22'
    And sense bits 2.0-2 (channel adapter) are B'010'

  @3480.erpa.22-other-control-unit
  Scenario: A second control unit gets round a broken internal path, but not a drive adapter error
    Given a dual-control-unit 3480 with a cartridge holding A, B
    And the subsystem suffers a broken internal path
    Then the next record is A
    Given the subsystem suffers a drive adapter error
    When the host issues Rewind (07)
    Then unit check is presented

  @3480.erpa.22-other-control-unit @case:either-unit @multipath
  Scenario Outline: <command> on path <path> gets round a broken internal path through the other control unit
    Given a dual-control-unit 5-path 3480 with a cartridge holding A, B, tape mark, C
    And the tape is positioned after A
    And the subsystem suffers a broken internal path
    When path <path> issues <command>
    Then the command ends normally
    And the next record is <next>

    Examples:
      | command                 | path | next |
      | Read Backward (0C)      | E    | A    |
      | Backspace Block (27)    | A    | A    |
      | Forward Space File (3F) | E    | C    |

  @3480.erpa.2c-permanent-equipment @3480.sense0.equipment-check
  Scenario Outline: ERPA 2C (permanent equipment check) reports <fault> in <command>
    Given the tape is positioned after A
    And the subsystem suffers <fault>
    When the host issues <command>
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2C'
    # @3480.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on

    Examples:
      | command                  | fault                         |
      | Read (02)                | a microprogram error          |
      | Read Backward (0C)       | a control unit hardware error |
      | Forward Space Block (37) | a microprogram error          |
      | Write Tape Mark (1F)     | a control unit hardware error |

  @3480.sense0.equipment-check @case:reads
  Scenario Outline: <name> sets sense bit 0.3 (equipment check)
    Given the tape is positioned after A
    And the subsystem suffers <fault>
    When the host issues <command>
    Then unit check is presented
    And sense bit 0.3 (equipment check) is on

    Examples:
      | name                                  | fault                         | command            |
      | A control unit error in Read          | a control unit hardware error | Read (02)          |
      | A microprogram error in Read Backward | a microprogram error          | Read Backward (0C) |
      | A drive error in Read Backward        | a drive hardware error        | Read Backward (0C) |

  @3480.erpa.2d-erase-failure @3480.sense0.equipment-check @case:error
  Scenario: ERPA 2D reports an error during Data Security Erase
    Given the subsystem suffers an erase failure
    When the host issues Erase Gap (17), chained to Data Security Erase (97)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2D'
    # @3480.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on

  @3480.erpa.2d-erase-failure @case:not-ready @sequencing @operator
  Scenario: ERPA 2D reports a drive that goes not ready during Data Security Erase
    Given the host has left Erase Gap (17), chained to Data Security Erase (97) running
    When the operator sets Ready Switch to Not Ready
    And the host waits
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'2D'

  @3480.erpa.32-load-assistance
  Scenario: ERPA 32 reports a loss of tape tension
    Given the subsystem suffers lost tape tension once
    When the host issues Forward Space Block (37)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'32'

  @3480.erpa.32-not-ready
  Scenario: A drive that has lost tape tension shows intervention required
    Given the subsystem suffers lost tape tension once
    When the host issues Forward Space Block (37)
    Then unit check is presented
    And sense bit 0.1 (intervention required) is on

  @3480.erpa.35-drive-equipment @3480.erpa.35-check-message @3480.sense0.equipment-check
  Scenario: ERPA 35 reports a drive hardware error, and again for a Load Display that follows
    Given the subsystem suffers a drive hardware error
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'35'
    # @3480.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on
    When the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
    # @3480.erpa.35-check-message
    Then unit check is presented
    # @3480.erpa.35-check-message
    And sense byte 3 (ERPA code) is X'35'

  @3480.erpa.35-check-message @case:display @operator
  Scenario: A drive's check code replaces the Load Display message until the drive is loaded again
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
  Scenario: Load Display is accepted after an error of the control unit, which puts no check code on the drive
    Given the subsystem suffers a microprogram error
    When the host issues Read (02)
    Then unit check is presented
    When the faults are repaired
    And the host issues Load Display (9F) with X'00' + C'MESSAGE1MESSAGE2'
    Then the command ends normally

  @3480.erpa.36-patch-load @3480.sense0.equipment-check @operator
  Scenario: ERPA 36 reports microprogram patches that cannot be loaded into the drive
    Given the subsystem suffers a patch load failure
    When the operator sets Drive Power to Off
    And the operator sets Drive Power to On
    And the host issues Rewind (07)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'36'
    # @3480.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on

  @3480.erpa.42-degraded-mode
  Scenario: ERPA 42 (degraded mode) reports a failed buffer segment
    Given the subsystem suffers a failed buffer segment once
    When the host issues Read (02), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'42'
    And the tape begins with A

  @3480.erpa.47-control-unit-error @3480.sense0.equipment-check
  Scenario: ERPA 47 reports a control unit error that forced it to initialize itself again
    Given the subsystem suffers an unrecoverable check 1 error once
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'47'
    # @3480.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on
    And the tape begins with A

  @3480.erpa.4a-erp-failed @3480.sense0.equipment-check
  Scenario: ERPA 4A reports a data handling error that the control unit cannot recover from
    Given the subsystem suffers a data handling error
    When the host issues Read (02)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'4A'
    # @3480.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on

  @3480.erpa.4b-incompatible @3480.sense0.equipment-check @operator
  Scenario: ERPA 4B reports a drive that asks for patches when there are none
    Given the subsystem suffers missing patches
    When the operator sets Drive Power to Off
    And the operator sets Drive Power to On
    And the host issues Rewind (07)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'4B'
    # @3480.sense0.equipment-check
    And sense bit 0.3 (equipment check) is on

  @3480.erpa.4c-recovered-check-one
  Scenario: ERPA 4C reports a check 1 error that the control unit has recovered from
    Given the subsystem suffers a recoverable check 1 error once
    When the host issues Read (02), chained to Synchronize (43)
    Then unit check is presented
    And sense byte 3 (ERPA code) is X'4C'

  @3480.erpa.news-comes-later
  Scenario Outline: ERPA <erpa> comes as a deferred unit check, after the Read that met its cause is complete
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
