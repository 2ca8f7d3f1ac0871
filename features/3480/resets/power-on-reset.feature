@3480 @operator
Feature: Power-on reset, IML and the switches of the control unit

  Background:
    Given a 2-unit 3480 with a cartridge holding blocks 1 to 20, tape mark
    And path A is grouped as C'FIRST GROUP'
    And path A has assigned the drive

  @3480.power-on.paths
  Scenario: Power-on reset of the control unit clears the path group ID and the assignment
    When the operator sets CU 0 Power to Off
    And the operator sets CU 0 Power to On
    And the host issues Sense Path Group ID (34)
    Then the data read is 12 zero bytes

  @3480.power-on.paths @case:every-path @multipath
  Scenario: Power-on reset of the control unit clears another path's ID and another drive's assignment too
    Given path B is grouped as C'OTHER GROUP' for unit 1
    And path B has issued Assign (B7) with 11 zero bytes to unit 1
    When the operator sets CU 0 Power to Off
    And the operator sets CU 0 Power to On
    And path B issues Sense Path Group ID (34) to unit 1
    Then the data read is 12 zero bytes

  @3480.power-on.sense @case:log
  Scenario: Power-on reset of the control unit clears the sense data and the buffered log
    Given the host chains 20 of Read (02)
    When the host issues Command (FF)
    Then unit check is presented
    When the operator sets CU 0 Power to Off
    And the operator sets CU 0 Power to On
    Then sense bit 0.0 (command reject) is off
    When the host issues Read Buffered Log (24)
    Then sense bits 26.0-3 (blocks read, low-order) are 0

  @3480.power-on.sense @case:allegiance @multipath
  Scenario: Power-on reset of the control unit ends a contingent allegiance
    When path A issues Command (FF)
    Then unit check is presented
    When the operator sets CU 0 Power to Off
    And the operator sets CU 0 Power to On
    Then the drive accepts path B

  @3480.power-on.sense @case:deferred @faults @sequencing
  Scenario: Power-on reset of the control unit clears a deferred unit check
    Given the subsystem suffers a dirty write head
    And the host has issued Write (01)
    And the host waits
    When the operator sets CU 0 Power to Off
    And the operator sets CU 0 Power to On
    Then the buffer is empty

  @3480.power-on.drive @3480.power-on.patches @sequencing
  Scenario: Power-on reset of a drive keeps its grouping and assignment, and it then works again
    When the operator sets Drive Power to Off
    And the operator sets Drive Power to On
    And the host issues Sense Path Group ID (34)
    Then the data read is X'F0' + C'FIRST GROUP'
    When a cartridge holding X is mounted
    # @3480.power-on.patches
    Then the next record is X

  @3480.power-on.drive @case:other-drive
  Scenario: Power-on reset of one drive leaves another reading where it was
    Given the host has issued Read (02)
    When the operator sets Drive Power on unit 1 to Off
    And the operator sets Drive Power on unit 1 to On
    Then the next record on unit 0 is 2

  @3480.switches.release @case:iml
  Scenario: IML clears the drive's assignment and grouping
    When the operator presses CU 0 IML
    Then the assignment status of the host is B'00'
    When the host issues Assign (B7) with C'FIRST GROUP'
    Then unit check is presented

  @3480.switches.release
  Scenario Outline: Setting <switch> to <off> clears the drive's assignment and grouping
    When the operator sets <switch> to <off>
    And the operator sets <switch> to <on>
    Then the assignment status of the host is B'00'
    When the host issues Assign (B7) with C'FIRST GROUP'
    Then unit check is presented

    Examples:
      | switch      | off     | on     |
      | CU 0 Switch | Offline | Online |
      | Channel A   | Disable | Enable |

  @3480.switches.not-operational
  Scenario Outline: With <switch> at <off>, the path gets no status and condition code 3
    When the operator sets <switch> to <off>
    And a blank cartridge is mounted
    Then no status is presented
    When the host issues Sense (04)
    Then the condition code is 3

    Examples:
      | switch      | off     |
      | CU 0 Power  | Off     |
      | CU 0 Switch | Offline |
      | Channel A   | Disable |

  @3480.switches.other-paths @multipath
  Scenario Outline: Path <kept> stays in its group when the operator <action>
    Given a dual-control-unit 5-path 3480 with a blank cartridge
    And paths A, B and E are grouped as C'FIRST GROUP'
    When the operator <action>
    Then the grouping status of path <kept> is B'11'

    Examples:
      | kept | action                    |
      | A    | presses CU 1 IML          |
      | B    | sets Channel A to Disable |
      | E    | sets CU 0 Power to Off    |

  @3480.switches.other-assignments @multipath
  Scenario Outline: Path <kept> keeps the assignment when the operator <action>
    Given a dual-control-unit 5-path 3480 with a blank cartridge
    And paths A, B and E are grouped as C'FIRST GROUP'
    And path A has assigned the drive
    When the operator <action>
    Then the assignment status of path <kept> is B'11'

    Examples:
      | kept | action                    |
      | A    | presses CU 1 IML          |
      | B    | sets Channel A to Disable |
      | E    | sets CU 0 Power to Off    |
